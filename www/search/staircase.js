// The picture that teachers draw: the text, and the pattern under it once per window.

import { group, rect, text, textWidth } from '../figures/figure.js';
import { indexRuler, rowShapes, shiftArrow, smallType, symbolText } from './staircase-row.js';

/** @import { Scene, Shape } from '../figures/figure.js' */
/** @import { Sym } from '../text/symbols.js' */

/**
 * One window: a row of the core, or the same from elsewhere. Only `window` is needed.
 * @typedef {Partial<import('#wasm').Row> & { window: number } & RowExtras} Row
 * @typedef {object} RowExtras
 * @property {{ index: number, equal: boolean }[]} [tests] Comparisons made in any order, in place
 *   of `equal` and `mismatch`.
 * @property {boolean} [marked] Draws the eye to this row.
 * @property {boolean} [loose] The student is moving it.
 */

/** One line for the windows that are out of sight. @typedef {{ label: string, comparisons: number, onPick?: () => void }} Fold */

/**
 * @typedef {object} Staircase
 * @property {string} label
 * @property {number} cell The width of a cell.
 * @property {number} [line] The height of the text and of the current row. By default, `cell`.
 * @property {number} [pitch] The height of the other rows.
 * @property {number} first The position of the leftmost column.
 * @property {number} columns
 * @property {(position: number) => Sym | undefined} symbolAt The top line.
 * @property {Sym[]} pattern
 * @property {Row[]} rows Oldest first. The last is the current one, unless `isFinished`.
 * @property {boolean} [isFinished]
 * @property {Fold} [above]
 * @property {Fold} [below]
 * @property {number} [origin] The number of the first position.
 * @property {boolean} [indexed] Writes the pattern's indices under the last row.
 * @property {number} [focus] The position being read.
 * @property {number} [leaving] The position that a rolling hash lets go of.
 * @property {number[]} [occurrences] By default, those of the rows.
 * @property {(position: number) => boolean} [isUnread] Greys a symbol of the text.
 * @property {import('../algorithms/descriptor.js').Descriptor['reads']} [reads]
 * @property {string} [tally] The heading of the column that counts each row's comparisons.
 * @property {Map<number, number>} [states] The automaton's state after each position.
 * @property {boolean} [blank] Leaves the rows empty, to be filled by hand.
 * @property {number} [height]
 * @property {(row: Row) => void} [onPick] For a row that has a `done`.
 * @property {(position: number) => void} [onPickPosition] For a cell of the text, or of a loose row.
 */

const RULER = 18;
const GAP = 8;
export const STATES_HEIGHT = 24;
export const INDICES_HEIGHT = 14;
export const TALLY_WIDTH = 46;

/** Earlier windows are drawn lower than the current one, so that more of them fit. @param {number} line */
const usualPitch = (line) => Math.min(line, 26);

/** @param {number} line @param {number} rows @param {number} [pitch] */
export const staircaseHeight = (line, rows, pitch = usualPitch(line)) =>
  RULER + 2 * line + GAP + 4 + Math.max(0, rows - 1) * pitch;

/** @param {Staircase} stairs @returns {Scene} */
export function staircaseScene(stairs) {
  const { cell, line = cell, first, columns, rows, focus, tally, states, above, below } = stairs;
  const { pitch = usualPitch(line) } = stairs;
  const top = RULER + line + GAP + (states ? STATES_HEIGHT : 0);
  const width = columns * cell + 2 + (tally ? TALLY_WIDTH : 0);
  /** @type {Shape[]} */
  const shapes = [group(topLine(stairs, line), { x: 1, name: 'text' })];
  let y = top;

  /** @param {number | undefined} comparisons @param {number} middle */
  const count = (comparisons, middle) =>
    tally && comparisons
      ? [
          text(width - 4, middle, String(comparisons), {
            anchor: 'end',
            size: smallType(pitch + 1, 15),
          }),
        ]
      : [];
  /** @param {Fold | undefined} fold */
  const addFold = (fold) => {
    if (!fold) return;
    const band = [
      rect(1, 1.5, width - 2, pitch - 3, { fill: 'wash', radius: 4 }),
      text(8, pitch / 2, fold.label, { anchor: 'start', size: 13, fill: 'muted' }),
      ...count(fold.comparisons, pitch / 2),
    ];
    shapes.push(group(band, { y, onPick: fold.onPick }));
    y += pitch;
  };

  addFold(above);
  rows.forEach((row, index) => {
    const isLast = index === rows.length - 1;
    const isCurrent = isLast && !stairs.blank && !stairs.isFinished && !below;
    const height = isCurrent ? line : pitch;
    // Cells are placed from the first in sight, so that coordinates stay small in a novel.
    const start = Math.max(row.window, first);
    const cells = rowShapes(stairs, row, start, height, isCurrent);
    if (isLast && stairs.indexed) cells.push(...indexRuler(stairs, row, start, height));
    if (row.marked) shapes.push(rect(0, y, width, height, { fill: 'mark', radius: 4 }));
    if (row.loose) shapes.push(group(slots(stairs, height), { x: 1, y }));
    const beside = [
      ...shiftArrow(stairs, rows[index - 1], height / 2),
      ...count(row.comparisons, height / 2),
    ];
    const name = row.done && !isCurrent ? `row ${row.done}` : undefined;
    shapes.push(
      group(cells, {
        x: 1 + (start - first) * cell,
        y,
        name,
        key: isCurrent && !row.loose ? 'now' : undefined,
        onPick: row.done === undefined ? undefined : stairs.onPick?.bind(null, row),
      }),
      group(beside, { y, name: name && `beside ${name}` }),
    );
    if (row.loose) shapes.push(group(targets(stairs, 0, height + INDICES_HEIGHT), { x: 1, y }));
    y += height;
  });
  const isFocusInSight = focus !== undefined && focus >= first && focus < first + columns;
  if (isFocusInSight) {
    shapes.unshift(rect(1 + (focus - first) * cell, 0, cell, y + 2, { fill: 'mark', radius: 4 }));
  }
  if (stairs.indexed) y += INDICES_HEIGHT;
  addFold(below);
  if (tally)
    shapes.push(text(width - 1, top - 14, tally, { anchor: 'end', size: 12, fill: 'muted' }));
  const height = stairs.height ?? y + 4 + (stairs.blank ? line - pitch : 0);
  return { width, height, label: stairs.label, shapes };
}

/** The places where a loose row may be put. @param {Staircase} stairs @param {number} height */
const slots = ({ cell, columns }, height) =>
  Array.from({ length: columns }, (_, column) =>
    rect(column * cell + 2, 3, cell - 4, height - 6, { stroke: 'line', dashed: true, radius: 4 }),
  );

/** Over each column, an area that takes a tap. @param {Staircase} stairs @param {number} y @param {number} height */
function targets({ cell, first, columns, onPickPosition }, y, height) {
  if (!onPickPosition) return [];
  return Array.from({ length: columns }, (_, column) =>
    group([rect(column * cell, y, cell, height, {})], {
      onPick: () => onPickPosition(first + column),
    }),
  );
}

/** @param {Staircase} stairs @param {number} line */
function topLine(stairs, line) {
  const { cell, first, columns, symbolAt, pattern, rows, focus, states, origin = 0 } = stairs;
  const { occurrences = rows.filter((row) => row.found).map((row) => row.window) } = stairs;
  const labelWidth = textWidth(String(first + columns), 12) + 4;
  const every = [1, 2, 5, 10].find((count) => count * cell >= labelWidth) ?? 10;
  /** Kept apart, so that each cell keeps its elements when the text scrolls. @type {Shape[][]} */
  const [cells, numbers] = [[], []];
  for (let position = first; position < first + columns; position++) {
    const symbol = symbolAt(position);
    if (symbol === undefined) break;
    const x = (position - first) * cell;
    const isFound = occurrences.some((i) => position >= i && position < i + pattern.length);
    const isFaint = stairs.isUnread?.(position) || position === stairs.leaving;
    const wash = isFound ? 'accentWash' : isFaint ? 'paper' : 'wash';
    cells.push(
      rect(x, RULER, cell, line, { fill: position === focus ? undefined : wash, stroke: 'edge' }),
      symbolText(x, RULER, symbol, cell, line, { bold: isFound, fill: isFaint ? 'edge' : 'ink' }),
    );
    const number = String(position + origin);
    const room = Math.min(x + cell / 2, (first + columns - position - 0.5) * cell);
    if ((position + origin) % every === 0 && room >= textWidth(number, 12) / 2) {
      numbers.push(
        text(x + cell / 2, RULER / 2, number, { size: cell < 24 ? 10.5 : 12, fill: 'muted' }),
      );
    }
    if (states?.has(position)) {
      const font = /** @type {const} */ ({
        size: smallType(1.2 * cell, 15),
        fill: 'accent',
        bold: true,
      });
      numbers.push(text(x + cell / 2, RULER + line + 16, String(states.get(position)), font));
    }
  }
  return [group(cells), group(numbers), group(targets(stairs, 0, RULER + line))];
}
