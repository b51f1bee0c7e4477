// What else RLE takes than a text: a list of numbers, or a grid of 0 and 1.

import { readTokens, refusal } from '../tokens.js';

/** @import { Field, TypedToken } from '../tokens.js' */

/** Nobody pastes a longer list, and a text is not worth splitting to find out. */
const LONGEST_LIST = 4_000_000;

/** @param {string} found @param {number} position */
function byteOf(found, position) {
  if (/^\d+$/.test(found) && Number(found) < 256) return Number(found);
  throw refusal('not-a-byte', found, position);
}

/**
 * The numbers that a text lists, if that is all it does. `columns` is the width of a grid.
 * @param {string | Uint8Array} data
 * @returns {{ words: string[], columns?: number } | undefined}
 */
export function listIn(data) {
  if (typeof data !== 'string' || data.length > LONGEST_LIST) return undefined;
  if (/[^\d\s,;|()[\]-]|-(?!\d)|\d-/.test(data)) return undefined;
  const lines = data.split(/[\n\])]/).filter((line) => /\d/.test(line));
  const words = data.match(/-?\d+/g) ?? [];
  // A row of pixels is all in one word, or has one to a word.
  const isRow = (/** @type {string} */ line) => !/\d\d/.test(line) || !/\d\D+\d/.test(line);
  if (lines.length > 1 && !/[2-9-]/.test(data) && lines.every(isRow)) {
    const rows = lines.map((line) => line.replace(/\D/g, ''));
    const columns = rows[0].length;
    const isGrid = columns > 1 && rows.every(({ length }) => length === columns);
    if (isGrid) return { words: [...rows.join('')], columns };
  }
  return words.length > 1 ? { words } : undefined;
}

/** @param {string[]} words */
export const bytesOf = (words) => Uint8Array.from(words, byteOf);

/** The order that is asked for comes first, but `a3 b1` can only be read one way. @param {string} typed @param {Field[]} fields */
function inEitherOrder(typed, fields) {
  // In `2AB3C`, a count of 1 goes without saying.
  const counted = typed.replace(
    fields[0] === 'count' ? /(?<!\d)\p{L}/gu : /\p{L}(?!\d)/gu,
    fields[0] === 'count' ? '1$&' : '$&1',
  );
  /** @type {[string, Field[]][]} */
  const attempts = [
    [typed, fields],
    [typed, [fields[1], fields[0]]],
    [/^\s*[\p{L}\d]+\s*$/u.test(typed) ? counted : typed, fields],
  ];
  let fault;
  for (const attempt of attempts) {
    try {
      return readTokens(...attempt);
    } catch (thrown) {
      // The reading that went furthest names the real fault.
      const error = /** @type {ReturnType<typeof refusal>} */ (thrown);
      if (!fault || error.position > fault.position) fault = error;
    }
  }
  throw fault;
}

/**
 * Values are numbers if one has several digits, or if all are digits and the text is a list.
 * @param {string} typed @param {Field[]} fields @param {boolean} isList
 * @returns {{ tokens: TypedToken[], isNumbers: boolean }}
 */
export function readRuns(typed, fields, isList) {
  const tokens = inEitherOrder(typed, fields);
  const values = tokens.map(({ symbol }) => (typeof symbol === 'string' ? symbol : ''));
  const isNumbers =
    values.some((value) => /^-\d|^\d\d/.test(value)) ||
    (isList && values.every((value) => /^\d$/.test(value)));
  if (isNumbers) tokens.forEach((token, k) => (token.symbol = byteOf(values[k], k)));
  return { tokens, isNumbers };
}
