// The picture that teachers draw: the text, and the pattern under it once per window.

import { arrow, cellText, circle, group, path, rect, text, textWidth } from '../figures/figure.js';
import { showSymbol } from '../text/symbols.js';

/** @import { Colour, Scene, Shape } from '../figures/figure.js' */
/** @import { Sym } from '../text/symbols.js' */
/** @typedef {Partial<import('#wasm').Row> & { window: number }} Row */

/**
 * @typedef {object} Staircase
 * @property {string} label
 * @property {number} cell The side of a cell.
 * @property {number} first The position of the leftmost column.
 * @property {number} columns
 * @property {(position: number) => Sym | undefined} symbolAt The top line.
 * @property {Sym[]} pattern
 * @property {Row[]} rows Oldest first. The last is the current one.
 * @property {number} [focus] The position being read.
 * @property {import('../algorithms/descriptor.js').Descriptor['reads']} [reads]
 * @property {string} [tally] The heading of the column that counts each row's comparisons.
 * @property {Map<number, number>} [states] The automaton's state after each position.
 * @property {boolean} [blank] Leaves the rows empty, to be filled by hand.
 * @property {number} [height]
 * @property {(row: Row) => void} [onPick]
 */

const RULER = 18;
const GAP = 8;
const STATES = 24;
export const TALLY_WIDTH = 46;

/** Earlier windows are drawn lower than the current one, so that more of them fit. @param {number} cell */
const pastPitch = (cell) => Math.min(cell, 26);

/** @param {number} cell @param {number} rows */
export const staircaseHeight = (cell, rows) =>
  RULER + 2 * cell + GAP + 4 + Math.max(0, rows - 1) * pastPitch(cell);

/** @param {Staircase} stairs @returns {Scene} */
export function staircaseScene(stairs) {
  const { cell, first, columns, rows, focus, tally, states } = stairs;
  const top = RULER + cell + GAP + (states ? STATES : 0);
  const yOf = (/** @type {number} */ index) => top + index * pastPitch(cell);
  const width = columns * cell + 2 + (tally ? TALLY_WIDTH : 0);
  const shapes = [];
  if (focus !== undefined && focus >= first && focus < first + columns) {
    const bottom = rows.length > 0 ? yOf(rows.length - 1) + cell + 2 : top - GAP + 3;
    shapes.push(rect(1 + (focus - first) * cell, 0, cell, bottom, { fill: 'mark', radius: 4 }));
  }
  shapes.push(group(topLine(stairs), { x: 1 }));
  rows.forEach((row, index) => {
    const isCurrent = index === rows.length - 1 && !stairs.blank;
    const height = isCurrent ? cell : pastPitch(cell);
    const [y, middle] = [yOf(index), yOf(index) + height / 2];
    // Cells are placed from the first in sight, so that coordinates stay small in a novel.
    const origin = Math.max(row.window, first);
    const onPick = row.done === undefined ? undefined : stairs.onPick?.bind(null, row);
    const cells = rowShapes(stairs, row, origin, height, isCurrent);
    shapes.push(
      group(cells, {
        x: 1 + (origin - first) * cell,
        y,
        key: isCurrent ? 'now' : undefined,
        onPick,
      }),
    );
    shapes.push(...shiftArrow(stairs, rows[index - 1], middle));
    if (tally && row.comparisons) {
      shapes.push(text(width - 4, middle, String(row.comparisons), { anchor: 'end', size: 15 }));
    }
  });
  if (tally)
    shapes.push(text(width - 1, top - 14, tally, { anchor: 'end', size: 12, fill: 'muted' }));
  const height = stairs.height ?? staircaseHeight(cell, rows.length) + (states ? STATES : 0);
  return { width, height, label: stairs.label, shapes };
}

/** @param {Staircase} stairs */
function topLine({ cell, first, columns, symbolAt, pattern, rows, focus, states }) {
  const found = rows.filter((row) => row.found);
  const labelWidth = textWidth(String(first + columns), 12) + 6;
  const every = [1, 2, 5, 10].find((count) => count * cell >= labelWidth) ?? 10;
  /** @type {Shape[]} */
  const shapes = [];
  for (let position = first; position < first + columns; position++) {
    const symbol = symbolAt(position);
    if (symbol === undefined) break;
    const x = (position - first) * cell;
    const isFound = found.some(
      ({ window }) => position >= window && position < window + pattern.length,
    );
    const fill = position === focus ? undefined : isFound ? 'accentWash' : 'wash';
    shapes.push(
      rect(x, RULER, cell, cell, { fill, stroke: 'edge' }),
      cellText(x + cell / 2, RULER + cell / 2, showSymbol(symbol), cell, { bold: isFound }),
    );
    const room = Math.min(x + cell / 2, (first + columns - position - 0.5) * cell);
    if (position % every === 0 && room >= textWidth(String(position), 12) / 2) {
      shapes.push(text(x + cell / 2, RULER / 2, String(position), { size: 12, fill: 'muted' }));
    }
    if (states?.has(position)) {
      const font = /** @type {const} */ ({ size: 15, fill: 'accent', bold: true });
      shapes.push(text(x + cell / 2, RULER + cell + 16, String(states.get(position)), font));
    }
  }
  return shapes;
}

/**
 * Equal is solid, unequal is crossed, known without comparing is dashed.
 * @type {Record<string, { paint: import('../figures/figure.js').Paint, ink: Colour }>}
 */
const LOOKS = {
  equal: { paint: { fill: 'accent', stroke: 'accent' }, ink: 'paper' },
  unequal: { paint: { fill: 'missWash', stroke: 'miss', thickness: 1.5 }, ink: 'miss' },
  known: { paint: { fill: 'accentWash', stroke: 'accent', dashed: true }, ink: 'accent' },
  waiting: { paint: { fill: 'paper', stroke: 'ink' }, ink: 'ink' },
  unread: { paint: { fill: 'paper', stroke: 'line' }, ink: 'muted' },
};

/** @param {Staircase} stairs @param {Row} row @param {number} j @param {boolean} isCurrent */
function lookOf({ reads }, { equal, mismatch, found, state, hash }, j, isCurrent) {
  if (j === mismatch) return 'unequal';
  if (equal && j >= equal[0] && j <= equal[1]) return 'equal';
  const known = state ?? (reads === 'rest-of-window' ? (equal?.[0] ?? mismatch ?? 0) : 0);
  if (j < known || (found && hash === undefined)) return 'known';
  return isCurrent ? 'waiting' : 'unread';
}

/** @param {Staircase} stairs @param {Row} row @param {number} origin @param {number} height @param {boolean} isCurrent */
function rowShapes(stairs, row, origin, height, isCurrent) {
  const { cell, first, columns, pattern } = stairs;
  let end = stairs.blank ? first + columns : Math.min(row.window + pattern.length, first + columns);
  /** @type {Shape[]} */
  const shapes = [];
  for (let position = origin; position < end; position++) {
    const [j, x] = [position - row.window, (position - origin) * cell];
    const look = lookOf(stairs, row, j, isCurrent);
    const { paint, ink } = LOOKS[look];
    shapes.push(rect(x + 1, 1.5, cell - 2, height - 3, { ...paint, radius: 4 }));
    if (stairs.blank) continue;
    if (look === 'unequal') shapes.push(...crossedCorners(x + 1, cell - 2, height));
    const font = { fill: ink, bold: look === 'equal' || look === 'unequal' };
    shapes.push(
      cellText(
        x + cell / 2,
        height / 2,
        showSymbol(pattern[j]),
        Math.min(cell, height * 1.1),
        font,
      ),
    );
  }
  const hasLookedAhead = stairs.reads === 'window-and-next' && row.shift !== undefined;
  if (hasLookedAhead && end >= origin && end < first + columns) {
    shapes.push(...lookAhead(stairs, end, (end - origin) * cell, height));
    end++;
  }
  const marks = [
    row.hash !== undefined && `h = ${row.hash}`,
    row.collision ? '✗' : row.found && '✓',
  ];
  const note = marks.filter(Boolean).join(' ');
  if (!note || end <= origin) return shapes;
  const font = /** @type {const} */ ({
    fill: row.collision ? 'miss' : row.found ? 'accent' : 'muted',
    bold: row.found || row.collision,
  });
  const needed = textWidth(note, 14) + 8;
  if ((first + columns - end) * cell >= needed) {
    shapes.push(text((end - origin) * cell + 6, height / 2, note, { ...font, anchor: 'start' }));
  } else if (row.hash !== undefined && (origin - first) * cell >= needed) {
    shapes.push(text(-6, height / 2, note, { ...font, anchor: 'end' }));
  }
  return shapes;
}

/** The text's symbol after a window, read and not compared: it has a round frame. @param {Staircase} stairs @param {number} position @param {number} x @param {number} height */
function lookAhead({ cell, symbolAt }, position, x, height) {
  const side = Math.min(cell, height);
  return [
    circle(x + cell / 2, height / 2, side / 2 - 1.5, { fill: 'mark', stroke: 'ink' }),
    cellText(x + cell / 2, height / 2, showSymbol(symbolAt(position) ?? ' '), side),
  ];
}

/** From where the window was, on the row it moved to. @param {Staircase} stairs @param {Row | undefined} former @param {number} y */
function shiftArrow({ cell, first, columns }, former, y) {
  if (!former?.shift) return [];
  const from = Math.max(0, former.window - first) * cell + 3;
  const to = Math.min(columns, former.window + former.shift - first) * cell - 2;
  const label = `+${former.shift}`;
  const start = from + textWidth(label, 14) + 3;
  if (to - start < 12) {
    const fits = to - from >= textWidth(label, 11);
    return fits ? [text((from + to) / 2, y, label, { size: 11, fill: 'muted' })] : [];
  }
  return [
    text(from, y, label, { anchor: 'start', fill: 'muted' }),
    arrow(
      [
        [start, y],
        [to, y],
      ],
      { stroke: 'edge' },
    ),
  ];
}

/** The four tips of a cross, which leave the symbol legible. @param {number} left @param {number} width @param {number} height */
function crossedCorners(left, width, height) {
  const [x, y, dx, dy] = [left + width / 2, height / 2, width / 2 - 1.5, height / 2 - 3];
  return [-1, 1].flatMap((side) =>
    [-1, 1].map((end) =>
      path(
        [
          [x + side * dx, y + end * dy],
          [x + 0.62 * side * dx, y + 0.62 * end * dy],
        ],
        { stroke: 'miss', thickness: 1.8 },
      ),
    ),
  );
}
