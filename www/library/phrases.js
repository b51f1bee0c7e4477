// RLE, LZ77, LZ78 and LZW.

import { EncodedText, decodeTokens } from '#wasm';
import { using, withText } from './handles.js';

/** @import { LoadedText, Unit } from '#wasm' */
/** @import { TextInput } from './prepare.js' */

/**
 * @typedef {object} LzwOptions
 * @property {Unit} [unit]
 * @property {import('#wasm').AlphabetName | readonly (string | number)[]} [alphabet] `'bytes'` by
 *   default.
 * @property {number} [firstCode] The code of the alphabet's first symbol.
 * @property {boolean} [clearCode] Reserves the code after the alphabet, and emits it first. Reading
 *   it empties the dictionary.
 * @property {boolean} [endCode] Reserves the next code, and emits it last.
 * @property {number} [width] The bits of every code. Without it, codes widen as needed.
 */

/**
 * @typedef {object} LzwResult
 * @property {number[]} codes
 * @property {number} bits The sum of their widths.
 * @property {(string | number)[]} alphabet The first entries of the dictionary, to give to `unlzw`.
 */

/** @typedef {{ unit?: Unit, maxRun?: number }} RleOptions A longer run is cut: at 255, by default. */
/** @typedef {{ unit?: Unit, window?: number, maxLength?: number }} Lz77Options By default, 4095 and 15. */
/** @typedef {{ count: number, symbol: string | number }} RleToken */
/** @typedef {{ distance: number, length: number, symbol?: string | number }} Lz77Token */
/** @typedef {{ index: number, symbol?: string | number }} Lz78Token */

/** @param {LoadedText} text @param {string} method @param {object | undefined} options */
const encode = (text, method, options) =>
  using(new EncodedText(text, method, options), (encoded) => ({
    fields: encoded.fields(),
    bits: encoded.bits(),
    alphabet: encoded.alphabet(),
  }));

/**
 * @template {{ symbol?: string | number }} Token
 * @param {ReturnType<typeof encode>} encoded
 * @param {(number: number, length: number, symbol: string | number) => Token} make
 */
function tokensOf({ fields, bits, alphabet }, make) {
  /** @type {Token[]} */
  const tokens = new Array(fields.length / 3);
  for (let k = 0; k < tokens.length; k++) {
    tokens[k] = make(fields[3 * k], fields[3 * k + 1], alphabet[fields[3 * k + 2]]);
  }
  const last = tokens.at(-1);
  if (last && last.symbol === undefined) delete last.symbol;
  return { tokens, bits };
}

/** @param {readonly unknown[]} numbers */
function listOfBytes(numbers) {
  const bytes = Uint8Array.from(numbers, (number) => (typeof number === 'number' ? number : 0));
  if (bytes.every((byte, position) => byte === numbers[position])) return bytes;
  const details = {
    argument: 'text',
    expected: 'a text, or an array of whole numbers from 0 to 255',
  };
  throw Object.assign(new Error(`text must be ${details.expected}`), {
    code: 'bad-argument',
    ...details,
  });
}

/**
 * Cuts a text, or a list of numbers from 0 to 255, into its longest runs.
 * @param {TextInput | readonly number[]} text
 * @param {RleOptions} [options]
 * @returns {{ tokens: RleToken[], bits: number }}
 */
export function rle(text, options) {
  const input = /** @type {TextInput} */ (Array.isArray(text) ? listOfBytes(text) : text);
  const encoded = withText(input, options?.unit, (loaded) => encode(loaded, 'rle', options));
  return tokensOf(encoded, (count, _, symbol) => ({ count, symbol }));
}

/**
 * Encodes a text as copies of what came before. A last token has no symbol if its copy ends the text.
 * @param {TextInput} text
 * @param {Lz77Options} [options]
 * @returns {{ tokens: Lz77Token[], bits: number }}
 */
export function lz77(text, options) {
  const encoded = withText(text, options?.unit, (loaded) => encode(loaded, 'lz77', options));
  return tokensOf(encoded, (distance, length, symbol) => ({ distance, length, symbol }));
}

/**
 * Encodes a text as earlier phrases, each with one more symbol. A last token has none if its
 * phrase ends the text.
 * @param {TextInput} text
 * @param {{ unit?: Unit }} [options]
 * @returns {{ tokens: Lz78Token[], bits: number }}
 */
export function lz78(text, options) {
  const encoded = withText(text, options?.unit, (loaded) => encode(loaded, 'lz78', options));
  return tokensOf(encoded, (index, _, symbol) => ({ index, symbol }));
}

/**
 * Encodes a text by LZW, as it is taught.
 * @param {TextInput} text
 * @param {LzwOptions} [options]
 * @returns {LzwResult}
 */
export function lzw(text, options) {
  const { fields, bits, alphabet } = withText(text, options?.unit, (loaded) =>
    encode(loaded, 'lzw', options),
  );
  // `Array.from` takes several times as long.
  const codes = new Array(fields.length);
  for (let k = 0; k < fields.length; k++) codes[k] = fields[k];
  return { codes, bits, alphabet };
}

/** Gives back the text: a string, or bytes if the symbols are numbers. @param {readonly RleToken[]} tokens */
export const unrle = (tokens) => decodeTokens(tokens, 'rle', undefined);

/** Gives back the text: a string, or bytes if the symbols are numbers. @param {readonly Lz77Token[]} tokens */
export const unlz77 = (tokens) => decodeTokens(tokens, 'lz77', undefined);

/** Gives back the text: a string, or bytes if the symbols are numbers. @param {readonly Lz78Token[]} tokens */
export const unlz78 = (tokens) => decodeTokens(tokens, 'lz78', undefined);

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
  return /** @type {any} */ (decodeTokens(isTyped ? Array.from(codes) : codes, 'lzw', options));
}
