// The size of a staircase's cells, from the room that it has.

import { INDICES_HEIGHT, TALLY_WIDTH, staircaseHeight } from './staircase.js';

/**
 * @typedef {object} Grid
 * @property {number} cell
 * @property {number} line
 * @property {number} pitch
 * @property {number} length The number of columns that there are to see.
 * @property {number} columns Those that are in sight.
 * @property {number} lines How many rows, or sums of rows, there is room for.
 * @property {number} height
 */

const [SMALLEST_CELL, USUAL_CELL, LARGEST_CELL] = [19, 28, 52];
/** Rows are squeezed this far if that shows them all. If not, they are left easier to read. */
const [LEAST_PITCH, USUAL_PITCH] = [15, 19];
/** With height to spare, a cell is this much taller than wide. */
const TALLEST = 1.5;
/** A phone shows this many columns of a long text. */
const LEAST_COLUMNS = 13;

/**
 * A short text is shown whole; a longer one in cells of the usual size.
 * @param {{ length: number, rows: number, tallied?: boolean }} content `length` is in columns.
 * @param {number} width @param {number} height
 * @returns {Grid}
 */
export function gridFor({ length, rows, tallied = true }, width, height) {
  const across = width - 2 - (tallied ? TALLY_WIDTH : 0);
  const whole = Math.floor(across / length);
  const widest =
    whole < SMALLEST_CELL
      ? Math.min(USUAL_CELL, Math.floor(across / LEAST_COLUMNS))
      : Math.min(whole, LARGEST_CELL);

  // The text and the current row are `line` high, and the other rows share what is left.
  const down = height - INDICES_HEIGHT - staircaseHeight(0, 1);
  const even = Math.floor(down / (Math.max(1, rows) + 1));
  const line = Math.min(
    Math.max(even, Math.min(widest, USUAL_CELL)),
    Math.floor(TALLEST * widest),
    LARGEST_CELL,
  );
  const left = down - 2 * line;
  const squeezed = Math.min(line, Math.floor(left / Math.max(1, rows - 1)));
  const pitch = squeezed >= LEAST_PITCH ? squeezed : USUAL_PITCH;
  const lines = Math.min(Math.max(1, rows), Math.max(3, 1 + Math.floor(left / pitch)));

  const cell = Math.min(widest, Math.floor(1.25 * line));
  return {
    ...{ cell, line, pitch, length, lines },
    // After a short text, room for what is written beside a row.
    columns: Math.max(1, Math.min(length + 3, Math.floor(across / cell))),
    height: staircaseHeight(line, lines, pitch) + INDICES_HEIGHT,
  };
}
