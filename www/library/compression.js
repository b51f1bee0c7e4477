import { FileJob, lzwOfText, textOfLzw } from '#wasm';
import { finish, using, withText } from './handles.js';

/**
 * @typedef {object} LzwOptions
 * @property {import('#wasm').Unit} [unit]
 * @property {import('#wasm').AlphabetName | readonly (string | number)[]} [alphabet] `'bytes'` by
 *   default.
 * @property {number} [firstCode] The code of the alphabet's first symbol.
 * @property {boolean} [endCode] Reserves the code after the alphabet, and emits it last.
 * @property {number} [width] The bits of every code. Without it, codes widen as needed.
 */

/**
 * Encodes a text by LZW, as it is taught.
 * @param {import('./prepare.js').TextInput} text
 * @param {LzwOptions} [options]
 * @returns {import('#wasm').LzwResult}
 */
export function lzw(text, options) {
  return withText(text, options?.unit, (loaded) => lzwOfText(loaded, options));
}

/**
 * Decodes LZW codes: to a string or, with `unit: 'byte'`, to its bytes.
 * @template {LzwOptions} [Options={}]
 * @param {readonly number[] | Uint16Array | Uint32Array} codes
 * @param {Options} [options] Those of the encoding, with the `alphabet` it returned in place of
 *   `'used'` or `'first-seen'`.
 * @returns {Options extends { unit: 'byte' } ? Uint8Array : string}
 */
export function unlzw(codes, options) {
  const isTyped = codes instanceof Uint16Array || codes instanceof Uint32Array;
  return /** @type {any} */ (textOfLzw(isTyped ? Array.from(codes) : codes, options));
}

/**
 * Compresses any bytes, to our `.huf` format or to Unix `.Z`.
 * @param {Uint8Array} bytes
 * @param {{ format: import('#wasm').FileFormat, maxBits?: number }} options `maxBits` is LZW's
 *   widest code: from 10 to 16, the default.
 * @returns {Uint8Array}
 */
export function compress(bytes, options) {
  return using(FileJob.compress(bytes, options), run);
}

/**
 * Gives back the bytes of a `.huf` or `.Z` file.
 * @param {Uint8Array} bytes
 * @returns {Uint8Array}
 */
export function decompress(bytes) {
  return using(FileJob.decompress(bytes), run);
}

/** @param {FileJob} job */
function run(job) {
  finish(job);
  return job.take();
}
