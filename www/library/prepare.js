import { LoadedText } from '#wasm';
import { preparedTexts } from './handles.js';

/**
 * A text loaded once, and accepted wherever a text is.
 * @typedef {object} PreparedText
 * @property {number} length The number of symbols.
 * @property {import('#wasm').Unit} unit
 * @property {() => void} free Gives its memory back. It cannot be used afterwards.
 */

/** @typedef {string | Uint8Array | PreparedText} TextInput */

/**
 * Loads a text for many searches.
 * @param {string | Uint8Array} text
 * @param {{ unit?: import('#wasm').Unit }} [options] By default, the characters of a string or
 *   the bytes of an array.
 * @returns {PreparedText}
 */
export function prepare(text, options) {
  const loaded = new LoadedText(text, options);
  const prepared = Object.freeze({
    length: loaded.length,
    unit: loaded.unit,
    free() {
      preparedTexts.get(prepared)?.free();
      preparedTexts.set(prepared, null);
    },
  });
  preparedTexts.set(prepared, loaded);
  return prepared;
}
