// What the three figures of the comparison share: a row per algorithm, under its name.

import { ticks as roundValues } from 'd3-array';
import { cellText, group, path, text } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';

/** @import { Shape } from '../../figures/figure.js' */
/** @typedef {import('../../engine/protocol.js').SummaryOf<typeof import('./compare.worker.js').openComparison>} Summary */
/** @typedef {Summary['costs'][number]} Cost */

export const TOP = 26;
export const HEADING = 18;
export const SIZE = 13;
/** Under this, a symbol cannot be read: the figure scrolls instead. */
const LEAST_CELL = 12;
const LARGEST_CELL = 44;
const LARGEST_SYMBOL = 32;

/** The room of a figure, and the height of each of its rows. @typedef {{ width: number, pitch: number }} Grid */

/** Where the band of row `index` starts. @param {number} index @param {number} pitch */
export const bandTop = (index, pitch) => TOP + index * pitch + HEADING;

/** What a row leaves under its name. @param {number} pitch */
export const bandOf = (pitch) => pitch - HEADING - 3;

/** Some algorithms, for a sentence. @param {import('./view.js').CompareView} view @param {Cost[]} costs */
export const named = (view, costs) => ({
  names: view.t.list(costs.map(({ algorithm }) => view.nameOf(algorithm))),
  count: costs.length,
});

/** A row's name, and a remark at the other end. @param {number} y @param {number} width @param {string} name @param {string} [remark] */
export const rowHeading = (y, width, name, remark = '') => [
  text(0, y - 9, name, { size: SIZE, anchor: 'start', bold: true }),
  text(width, y - 9, remark, { size: SIZE, anchor: 'end', fill: 'muted' }),
];

/**
 * The text along the top of a figure: its symbols when it is short, else a ruler of positions.
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {Summary} summary
 * @param {number} room
 * @returns {{ cell: number, width: number, shapes: Shape[] }} `cell` is the width of one symbol.
 */
export function textAxis(t, { symbols, length }, room) {
  const fitting = (room - 2) / Math.max(1, length);
  const cell = symbols ? Math.max(LEAST_CELL, Math.min(LARGEST_CELL, fitting)) : fitting;
  const width = Math.max(Math.min(room, 320), length * cell + 2);
  if (symbols) {
    const size = Math.min(LARGEST_SYMBOL, 1.6 * cell);
    const shapes = symbols.map((symbol, at) =>
      cellText((at + 0.5) * cell + 1, 11, showSymbol(symbol), size),
    );
    return { cell, width, shapes };
  }
  return { cell, width, shapes: ruler(t, length, cell, width) };
}

/**
 * An axis along the top, from 0 to `most`.
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {number} most @param {number} unit The length of 1. @param {number} width
 */
export function ruler(t, most, unit, width) {
  const room = 7 * t.number(most).length;
  const ticks = roundValues(0, most, Math.min(6, (most * unit) / (room + 60)));
  const marks = ticks.filter((tick) => Number.isInteger(tick) && tick * unit + room / 2 <= width);
  return [
    path(
      [
        [1, 21],
        [most * unit + 1, 21],
      ],
      { stroke: 'edge' },
    ),
    ...marks.map((tick) =>
      group(
        [
          path(
            [
              [0, 17],
              [0, 21],
            ],
            { stroke: 'edge' },
          ),
          text(0, 8, t.number(tick), {
            size: 12,
            fill: 'muted',
            anchor: tick ? 'middle' : 'start',
          }),
        ],
        { x: tick * unit + 1 },
      ),
    ),
  ];
}
