// An example for each method to win, and one for all to lose.

const ALPHABET = 'abcdefghijklmnop';
/** Enough for every byte to come about as often as the others. */
const NOISE_BYTES = 1 << 15;

/** A picture of a bar, row by row. */
const ROWS = ['.'.repeat(60), '#'.repeat(60), '.'.repeat(60)];

/** @type {Record<string, import('../../settings/settings.js').Settings>} */
export const EXAMPLES = {
  'sizes-rle': { text: ROWS.join('\n') },
  'sizes-lz77': {
    text: 'Frère Jacques, Frère Jacques, dormez-vous ? dormez-vous ? Sonnez les matines, Sonnez les matines, ding, daing, dong ! ding, daing, dong ! '.repeat(
      2,
    ),
  },
  'sizes-lz78': { text: [...ALPHABET].map((_, k) => ALPHABET.slice(0, k + 1)).join('') },
  'sizes-lzw': { text: 'abc'.repeat(300) },
  'sizes-huffman': { text: 'un chasseur sachant chasser sans son chien est un bon chasseur' },
  // No prefix code beats Huffman's, so a draw is the best that this one can do.
  'sizes-shannon-fano': { text: 'GATTACAGGCTAACGTCCATGAGTTCGCAATCTGGACTTAGC' },
  /** Drawn anew each time. Its text is bytes, as a file's is. */
  get 'sizes-noise'() {
    return { text: /** @type {any} */ (crypto.getRandomValues(new Uint8Array(NOISE_BYTES))) };
  },
};
