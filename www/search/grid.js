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
/** Seen as a whole, a figure may have cells this small, in pixels. */
const OVERVIEW = { cell: 10, pitch: 12 };
/** With height to spare, a cell is this much taller than wide. */
const TALLEST = 1.5;
/** A phone shows this many columns of a long text. */
const LEAST_COLUMNS = 13;

/**
 * A short text is shown whole; a longer one in cells of the usual size.
 * @param {{ length: number, rows: number, tallied?: boolean, overviewZoom?: number }} content `length` is
 *   in columns. With `overviewZoom`, being whole matters more than being large.
 * @param {number} width @param {number} height
 * @returns {Grid}
 */
export function gridFor({ length, rows, tallied = true, overviewZoom }, width, height) {
  const leastCell = overviewZoom ? OVERVIEW.cell : SMALLEST_CELL;
  const leastPitch = overviewZoom ? OVERVIEW.pitch / overviewZoom : LEAST_PITCH;
  const across = width - 2 - (tallied ? TALLY_WIDTH : 0);
  const whole = Math.floor(across / length);
  const widest =
    whole < leastCell
      ? Math.min(USUAL_CELL, Math.floor(across / LEAST_COLUMNS))
      : Math.min(whole, LARGEST_CELL);

  // The text and the current row are `line` high, and the other rows share what is left.
  const down = height - INDICES_HEIGHT - staircaseHeight(0, 1);
  const even = Math.floor(down / (Math.max(1, rows) + 1));
  const line = Math.min(
    Math.max(even, USUAL_PITCH, Math.min(widest, USUAL_CELL)),
    Math.floor(TALLEST * Math.max(widest, LEAST_PITCH)),
    LARGEST_CELL,
  );
  const left = down - 2 * line;
  const squeezed = Math.min(line, Math.floor((4 * left) / Math.max(1, rows - 1)) / 4);
  const pitch = rows <= 1 ? line : squeezed >= leastPitch ? squeezed : USUAL_PITCH;
  const lines = Math.min(Math.max(1, rows), Math.max(3, 1 + Math.floor(left / pitch)));
  if (overviewZoom && lines < rows) return gridFor({ length, rows, tallied }, width, height);

  const cell = Math.min(widest, Math.floor(1.25 * line));
  return {
    ...{ cell, line, pitch, length, lines },
    // After a short text, room for what is written beside a row.
    columns: Math.max(1, Math.min(length + 3, Math.floor(across / cell))),
    height: staircaseHeight(line, lines, pitch) + INDICES_HEIGHT,
  };
}
