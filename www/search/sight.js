// Which part of a staircase is in sight. What is not is summed up, so that the counts add up.

/** @import { Row } from './staircase.js' */

/**
 * The rows of a search, which may be millions.
 * @typedef {object} Windows
 * @property {number} count
 * @property {number} comparisons In all.
 * @property {number} span The number of columns in a row.
 * @property {(from: number, to: number) => { rows: Row[], before: number }} slice With the
 *   comparisons of the rows before.
 * @property {(position: number) => number} rowAt The first row that gets to this position.
 */

/**
 * Where to look: from a row on, from a column on, or at the last row, with the columns `from` to
 * `to` in sight, or at least `focus`.
 * @typedef {{ row: number } | { column: number } | { from: number, to: number, focus: number }} Aim
 */

/** `length` is the number of columns that there are to see. A sum takes a line, as a row does. @typedef {{ length: number, columns: number, lines: number }} Room */
/** @typedef {{ windows: number, comparisons: number }} Rest */
/** @typedef {ReturnType<typeof inSight>} Sight */

/** @param {number} value @param {number} most */
export const within = (value, most) => Math.max(0, Math.min(value, most));

/** @param {Row[]} rows */
const comparisonsOf = (rows) => rows.reduce((sum, row) => sum + (row.comparisons ?? 0), 0);

/**
 * The leftmost position in sight. It moves by pages, so that mostly the pattern is seen to slide.
 * @param {number} columns @param {number} length @param {{ from: number, to: number, focus: number }} wanted
 * @param {number} [span] Sizes a page. If it changed from step to step, the text would go to and fro.
 */
export function firstColumn(columns, length, { from, to, focus }, span = to - from) {
  if (to - from > columns) [from, to, span] = [focus - 1, focus + 2, 3];
  const page = Math.max(1, Math.floor((columns - span) / 2));
  return within(Math.min(from, Math.ceil((to - columns) / page) * page), length - columns);
}

/**
 * @param {Windows} windows
 * @param {Room} room
 * @param {Aim} aim
 */
export function inSight(windows, { length, columns, lines }, aim) {
  const { count, span } = windows;
  const wanted = 'row' in aim ? aim.row : 'column' in aim ? windows.rowAt(aim.column) : count;
  const anchor = within(wanted, count - 1);
  const from = count <= lines ? 0 : Math.min(anchor, count - Math.max(1, lines - 1));
  const free = lines - Number(from > 0);
  const to = from + free >= count ? count : from + Math.max(1, free - 1);
  const { rows: near, before } = windows.slice(from, to);

  const leftmost = 'column' in aim ? aim.column : anchor && (near[anchor - from]?.window ?? 0);
  const first =
    'focus' in aim ? firstColumn(columns, length, aim, span) : within(leftmost, length - columns);
  const isSeen = (/** @type {Row} */ { window }) =>
    window + span > first && window < first + columns;
  const start = near.some(isSeen) ? near.findIndex(isSeen) : near.length;
  const rows = near.slice(start, near.findLastIndex(isSeen) + 1);

  /** @type {Rest} */
  const above = {
    windows: from + start,
    comparisons: before + comparisonsOf(near.slice(0, start)),
  };
  /** @type {Rest} */
  const below = {
    windows: count - above.windows - rows.length,
    comparisons: windows.comparisons - above.comparisons - comparisonsOf(rows),
  };
  return { first, rows, above, below, anchor: 'row' in aim ? anchor : above.windows };
}

/** Rows that are all at hand. @param {Row[]} rows @param {number} span @returns {Windows} */
export const windowsOf = (rows, span) => ({
  count: rows.length,
  comparisons: comparisonsOf(rows),
  span,
  slice: (from, to) => ({ rows: rows.slice(from, to), before: comparisonsOf(rows.slice(0, from)) }),
  rowAt(position) {
    const row = rows.findIndex(({ window }) => window + span > position);
    return row < 0 ? rows.length : row;
  },
});
