// The examples that teachers already use. Each is named by the message `example.<key>`.

import { SEARCH_SETTINGS } from './options.js';

const run = (/** @type {number} */ length) => 'a'.repeat(length);

/** @type {Record<string, import('../settings/settings.js').Settings>} */
export const EXAMPLES = {
  needle: { algorithm: 'horspool', pattern: 'NEEDLE', text: 'FINDINAHAYSTACKNEEDLE' },
  aababab: { algorithm: 'horspool', pattern: 'aababab', text: 'aabbbababacaabbaba' },
  dna: { algorithm: 'bad-character', pattern: 'CGGCAG', text: 'CAATGTCTGTACGGCAG' },
  gigogne: {
    algorithm: 'boyer-moore',
    pattern: 'gigogne',
    text: 'gigantesque gigolo gigotant dans le lit gigogne',
  },
  grigou: { algorithm: 'kmp', pattern: 'grigou', text: 'grisettegrignotanteetgrigou' },
  arar: {
    algorithm: 'rabin-karp',
    pattern: 'aa',
    text: 'ar'.repeat(8),
    digits: 'letters',
    base: '26',
    modulus: '17',
  },
  // The comma and the letter l have the same code modulo 64.
  'false-positive': { algorithm: 'python-find', pattern: 'balle', text: 'Alice, elle, a la balle' },
  'worst-naive': { algorithm: 'naive', pattern: `${run(4)}b`, text: run(12) },
  'worst-horspool': { algorithm: 'horspool', pattern: `b${run(4)}`, text: run(12) },
  'worst-boyer-moore': { algorithm: 'boyer-moore', pattern: run(5), text: run(12), stop: 'all' },
};

/** What a view that searches shows first. */
export const FIRST_EXAMPLE = { pattern: 'gigogne', text: 'un gigot, une cigogne gigogne' };

/** An example starts from the default options. */
export const CLEARED = Object.fromEntries(
  [...SEARCH_SETTINGS, 'fold'].map((name) => [name, undefined]),
);

/** A text typed in another view comes with no pattern: its last few letters make one. @param {import('../engine/bridge.js').Source} source */
export function settingsFor({ data }) {
  const start = typeof data === 'string' ? data.slice(0, 200) : '';
  const word = start.match(/[\p{L}\p{N}]{2,}/gu)?.at(-1) ?? start.match(/[^\s\p{Cs}]/u)?.[0];
  return { pattern: word ? [...word].slice(-4).join('') : FIRST_EXAMPLE.pattern };
}
