import { decodeBytes } from '#wasm';
import { normalize } from './normalize.js';

/**
 * Reads a text file: UTF-8 or UTF-16, with or without a byte-order mark, or else a code page.
 * @param {Uint8Array} bytes
 * @param {{ encoding?: import('#wasm').Encoding, normalize?: boolean }} [options] `encoding`
 *   replaces the detection; `normalize: false` keeps line ends and accents as they are.
 * @returns {{
 *   text: string,
 *   encoding: import('#wasm').Encoding,
 *   notes: ('bom' | 'line-ends' | 'composed')[],
 *   likelier?: import('#wasm').Encoding,
 * }} `notes` says what was changed. `likelier` is an encoding in which the text reads better.
 */
export function decodeText(bytes, options) {
  const { text: original, bom, ...reading } = decodeBytes(bytes, options);
  const { text, notes } =
    options?.normalize === false ? { text: original, notes: [] } : normalize(original);
  return { text, ...reading, notes: bom ? ['bom', ...notes] : notes };
}
