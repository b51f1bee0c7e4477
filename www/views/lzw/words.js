// How a word of the dictionary is written.

import { showSymbols } from '../../text/symbols.js';

/** A frame, its stage, and the latest entries. @typedef {import('#wasm').LzwFrame & { isDecoding: boolean, entries: import('#wasm').LzwEntry[] }} Moment */

/**
 * A word longer than `room` keeps its two ends.
 * @param {import('#wasm').LzwEntry | undefined} word
 * @param {number} [room]
 */
export function spell(word, room = 24) {
  if (!word) return '';
  const { symbols, length } = word;
  if (length <= room && length === symbols.length) return showSymbols(symbols);
  const half = Math.floor(Math.min(room - 1, symbols.length) / 2);
  return `${showSymbols(symbols.slice(0, half))}…${showSymbols(symbols.slice(-half))}`;
}

/** The symbol that an encoding step reads. @param {import('#wasm').LzwFrame} frame */
export const symbolRead = ({ symbols, start, position }) =>
  showSymbols([symbols[position - 1 - start]]);
