// The inputs of the record. Changing one would void what was recorded from it.

export const utf8 = (text) => new TextEncoder().encode(text);

/** The same letters at each run. */
export function drawn(letters, length) {
  const symbols = [...letters];
  let state = 1;
  const draw = () => symbols[(state = (state * 48271) % 2147483647) % symbols.length];
  return Array.from({ length }, draw).join('');
}

/** Each algorithm of the release, with the options that it follows. */
export const VARIANTS = {
  naive: [],
  'morris-pratt': [],
  kmp: [],
  automaton: [],
  horspool: [{ afterMatch: 'one' }, { afterMatch: 'table' }],
  'bad-character': [
    { badCharacter: 'except-last' },
    { badCharacter: 'whole-pattern' },
    { badCharacter: 'before-mismatch' },
  ],
  'boyer-moore': [
    { goodSuffix: 'strong', galil: false },
    { goodSuffix: 'weak' },
    { galil: true },
    { badCharacter: 'whole-pattern' },
    { badCharacter: 'before-mismatch', goodSuffix: 'weak', galil: true },
  ],
  'rabin-karp': [
    { digits: 'code', modulus: 11, verify: true },
    { modulus: 11, verify: false },
    { digits: 'letters', base: 26, modulus: 17 },
    { base: 2 ** 32 - 1, modulus: 2 ** 32 - 1 },
  ],
};

const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const phrase = utf8('un gigot, une cigogne gigogne, été 😀\r\n');

/** What each of the files in `files/` holds, and the options that wrote it. */
export const FILES = {
  'empty.huf': [utf8(''), { format: 'huffman' }],
  'one-value.huf': [utf8('a'.repeat(20)), { format: 'huffman' }],
  'phrase.huf': [phrase, { format: 'huffman' }],
  'every-byte.huf': [everyByte, { format: 'huffman' }],
  'long-codes.huf': [
    utf8([...'abcdefghijklmn'].map((letter, k) => letter.repeat(1.7 ** k)).join('')),
    { format: 'huffman' },
  ],
  'empty.Z': [utf8(''), { format: 'lzw' }],
  'one-value.Z': [utf8('a'.repeat(20)), { format: 'lzw' }],
  'phrase.Z': [phrase, { format: 'lzw' }],
  'every-byte.Z': [everyByte, { format: 'lzw' }],
  'widening.Z': [utf8(drawn('acgt', 4000)), { format: 'lzw' }],
  // The dictionary fills, the ratio falls when the letters change, and CLEAR is sent.
  'cleared.Z': [utf8(drawn('ab', 19_500) + drawn('xy', 2000)), { format: 'lzw', maxBits: 10 }],
};
