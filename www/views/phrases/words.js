// How symbols, words and tokens are written.

import { showSymbol, showSymbols } from '../../text/symbols.js';
import { writeSymbol } from './tokens.js';

/** @import { Phrase, PhraseEntry } from '#wasm' */
/** @import { Sym } from '../../text/symbols.js' */
/** @import { Field } from './tokens.js' */
/** Whether the symbols are the numbers of a list, and not bytes of a text. @typedef {{ isNumbers: boolean }} Notation */

/** @param {Sym} symbol @param {Notation} notation */
export const show = (symbol, { isNumbers }) => (isNumbers ? String(symbol) : showSymbol(symbol));

/**
 * A word longer than `room` keeps its two ends.
 * @param {Omit<PhraseEntry, 'code'> | undefined} word
 * @param {number} [room]
 * @param {Notation} [notation]
 */
export function spell(word, room = 24, notation) {
  if (!word) return '';
  const { symbols, length } = word;
  const write = (/** @type {Sym[]} */ some) =>
    notation?.isNumbers ? some.join(' ') : showSymbols(some);
  if (length <= room && length === symbols.length) return write(symbols);
  const half = Math.floor(Math.min(room - 1, symbols.length) / 2);
  return `${write(symbols.slice(0, half))}…${write(symbols.slice(-half))}`;
}

/** @param {PhraseEntry | undefined} word */
export const withoutLast = (word) =>
  word && { ...word, symbols: word.symbols.slice(0, -1), length: word.length - 1 };

/** Symbols as a text to copy. Bytes are read as UTF-8 if they can be. @param {Sym[]} symbols @param {Notation} notation */
export function plainText(symbols, { isNumbers }) {
  if (isNumbers || typeof symbols[0] !== 'number') return symbols.join(isNumbers ? ' ' : '');
  const bytes = Uint8Array.from(/** @type {number[]} */ (symbols));
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes, { stream: true });
  return text.includes('\ufffd') ? showSymbols(symbols, { spaces: false }) : text;
}

/** One field of a phrase's token; '' for a symbol that it lacks. @param {Phrase} phrase @param {Field} field @param {Notation} notation */
export function fieldOf({ number, length, symbol }, field, notation) {
  if (field === 'symbol') return symbol === undefined ? '' : show(symbol, notation);
  return String(field === 'length' ? length : number);
}

/** The fields that a token has, as they can be typed. @param {Phrase} phrase @param {Field[]} fields @param {Notation} notation */
const typedFields = (phrase, fields, notation) =>
  fields.flatMap((field) => {
    if (field !== 'symbol' || notation.isNumbers) return fieldOf(phrase, field, notation);
    return phrase.symbol === undefined ? [] : writeSymbol(phrase.symbol);
  });

/** `(3, 1, c)`, or a bare code. @param {Phrase} phrase @param {Field[]} fields @param {Notation} notation */
export function writeToken(phrase, fields, notation) {
  const written = typedFields(phrase, fields, notation).join(',\u00a0');
  return fields.length > 1 ? `(${written})` : written;
}

/** Each as it is typed. Runs go without brackets, as in `3a 1b` or `3 4 1 0`. @param {Phrase[]} phrases @param {Field[]} fields @param {Notation} notation */
export function writeTokens(phrases, fields, notation) {
  return phrases.map((phrase) => {
    const parts = typedFields(phrase, fields, notation);
    if (fields.includes('count')) return parts.join(/^\d+$/.test(parts.join('')) ? ' ' : '');
    return fields.length > 1 ? `(${parts.join()})` : parts[0];
  });
}
