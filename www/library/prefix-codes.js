import { codeOfText, codeOfWeights } from '#wasm';
import { preparedTexts, withText } from './handles.js';

/**
 * @typedef {object} HuffmanOptions
 * @property {import('#wasm').Unit} [unit] For a text.
 * @property {import('#wasm').LeafOrder} [leafOrder] Among leaves of equal weight.
 * @property {import('#wasm').Ties} [ties] Where a merged tree goes among those of its weight.
 * @property {import('#wasm').Lighter} [lighter] The side that the first tree taken goes to.
 */

/** A weight for each character or name. @typedef {Readonly<Record<string, number>> | ReadonlyMap<string, number>} Frequencies */

/**
 * Builds the Huffman code of a text, or of a weight for each symbol.
 * @param {import('./prepare.js').TextInput | Frequencies} source
 * @param {HuffmanOptions} [options]
 * @returns {import('#wasm').HuffmanResult}
 */
export function huffman(source, options) {
  return build(source, options, false);
}

/**
 * Builds the Shannon-Fano code. Nothing is merged, so `ties` and `lighter` change nothing.
 * @param {import('./prepare.js').TextInput | Frequencies} source
 * @param {HuffmanOptions} [options]
 * @returns {import('#wasm').HuffmanResult}
 */
export function shannonFano(source, options) {
  return build(source, options, true);
}

/** @param {import('./prepare.js').TextInput | Frequencies} source @param {HuffmanOptions | undefined} options @param {boolean} byCuts */
function build(source, options, byCuts) {
  if (!isFrequencies(source)) {
    return withText(source, options?.unit, (text) => codeOfText(text, options, byCuts));
  }
  const entries = source instanceof Map ? [...source] : Object.entries(source);
  return codeOfWeights(entries.flat(), options, byCuts);
}

/** @param {any} source @returns {source is Frequencies} */
function isFrequencies(source) {
  const isPlain = Object.prototype.toString.call(source) === '[object Object]';
  return source instanceof Map || (isPlain && !preparedTexts.has(source));
}
