// An alphabet as a course writes it: `ACGT`, `A, C, G, T`, `A C G T`, `{'0', '1'}` or `a-z`.

import { readSymbol } from '../tokens.js';

const ITEM = /'\\?.'|"\\?."|[^\s,;]+/gu;
const RANGE = /([a-z])(?:-|–|\.\.)([a-z])|([A-Z])(?:-|–|\.\.)([A-Z])|(\d)(?:-|–|\.\.)(\d)/g;

/** `a-e` is `abcde`. @param {string} typed */
const withRanges = (typed) =>
  typed.replace(RANGE, (range) => {
    const [first, last] = [range.charCodeAt(0), range.charCodeAt(range.length - 1)];
    if (first >= last) return range;
    return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, k) => first + k));
  });

/** One symbol, or a range. Anything else is no item of a list. @param {string} item */
function symbolsOf(item) {
  const symbol = [...item].length === 1 && item !== '␣' ? item : readSymbol(item);
  if (typeof symbol === 'string' && [...symbol].length === 1) return [symbol];
  return withRanges(item) === item ? undefined : [...withRanges(item)];
}

/** The symbols of a list, or else each character with its ranges written out. @param {string} typed */
export function readAlphabet(typed) {
  const items =
    typed
      .trim()
      .replace(/^[[({]\|?(.*?)\|?[\])}]$/s, '$1')
      .match(ITEM) ?? [];
  const listed = items.map(symbolsOf);
  // While a list is being typed, it ends with a comma.
  const isList = (items.length > 1 || /^\S,\s*$/u.test(typed)) && !listed.includes(undefined);
  if (isList) return /** @type {string[]} */ (listed.flat());
  return [...withRanges(typed)].map((symbol) => (symbol === '␣' ? ' ' : symbol));
}

/** A spelling that has only one reading. @param {string[]} symbols @param {string[]} names Those that it must not spell. */
export function writeAlphabet(symbols, names) {
  const plain = symbols.join('');
  if (readAlphabet(plain).join('') === plain && !names.includes(plain)) return plain;
  return symbols
    .map((symbol) => `'${symbol.replace(/['\\]/, '\\$&').replace('\n', '\\n')}'`)
    .join(', ');
}
