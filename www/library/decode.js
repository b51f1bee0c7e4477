import { decodeBytes } from '#wasm';
import { normalize } from './normalize.js';

/**
 * Reads a text file: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
 * @param {Uint8Array} bytes
 * @param {{ encoding?: import('#wasm').Encoding, normalize?: boolean }} [options] `encoding`
 *   replaces the detection; `normalize: false` keeps line ends and accents as they are.
 * @returns {{
 *   text: string,
 *   encoding: import('#wasm').Encoding,
 *   notes: ('bom' | 'line-ends' | 'composed')[],
 * }} `notes` says what was changed.
 */
export function decodeText(bytes, options) {
  const { text: original, encoding, bom } = decodeBytes(bytes, options);
  const { text, notes } =
    options?.normalize === false ? { text: original, notes: [] } : normalize(original);
  return { text, encoding, notes: bom ? ['bom', ...notes] : notes };
}
