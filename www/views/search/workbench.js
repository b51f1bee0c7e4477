// Preprocessing, drawn: the pattern, a copy of it laid against itself, and what is being measured.

import { arrow, group, path, text, textWidth } from '../../figures/figure.js';
import { firstColumn } from '../../search/sight.js';
import { INDICES_HEIGHT, staircaseScene } from '../../search/staircase.js';

/** @import { Sketch } from '../../algorithms/descriptor.js' */
/** @import { Point, Scene, Shape } from '../../figures/figure.js' */

const [SMALLEST_CELL, LARGEST_CELL] = [24, 84];
/** The height of a measure with its label, and of all that is not a cell. */
const [MEASURE, MARGINS] = [40, 104];
/** The link that skips the preprocessing is in the top corner. */
const LINK = 24;
/** A copy hangs over the pattern's end: this much more is kept in sight. */
const OVERHANG = 1.5;

/**
 * An arrow from one cell to another, or a bracket under them, and its label.
 * @param {NonNullable<Sketch['measure']>} measure @param {(index: number) => number} xOf
 * @param {number} cell @param {number} width
 * @returns {Shape[]}
 */
function measureShapes({ from, to, label, isDistance }, xOf, cell, width) {
  const inset = isDistance ? cell / 2 : 2;
  const inSight = (/** @type {number} */ x) => Math.max(1, Math.min(x, width - 1));
  const [left, right] = [xOf(from) + inset, xOf(to + 1) - inset].map(inSight);
  const paint = /** @type {const} */ ({ stroke: 'accent', thickness: 2 });
  /** @type {Point[]} */
  const points = [
    [left, 0],
    [left, 9],
    [right, 9],
  ];
  const size = Math.min(Math.max(15, 0.34 * cell), width / textWidth(label, 1));
  const half = textWidth(label, size) / 2;
  const x = Math.max(half, Math.min((left + right) / 2, width - half));
  return [
    isDistance ? arrow(points, paint) : path([...points, [right, 0]], paint),
    text(x, 26, label, { size, fill: 'accent', bold: true }),
  ];
}

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {import('../../search/trace.worker.js').Summary} summary
 * @param {Sketch} sketch @param {number} width @param {number} height
 * @returns {Scene}
 */
export function workbenchScene(t, { pattern, cost }, { focus, copy, measure }, width, height) {
  const m = pattern.length;
  const hasCopies = cost.preprocessing.comparisons > 0;
  const fitting = Math.min(
    (width - 2) / (hasCopies ? OVERHANG * m : m + 1),
    hasCopies ? (height - MARGINS) / 2 : height - MARGINS,
  );
  const cell = Math.floor(Math.max(SMALLEST_CELL, Math.min(fitting, LARGEST_CELL)));
  const columns = Math.floor((width - 2) / cell);
  const first = firstColumn(columns, m + 1, {
    from: 0,
    to: m + 1,
    focus: focus ?? measure?.to ?? 0,
  });
  const label = t('picture.pattern');
  const drawn = staircaseScene({
    ...{ label, cell, first, columns, pattern, focus, origin: t.origin, indexed: Boolean(copy) },
    symbolAt: (position) => pattern[position],
    rows: copy ? [copy] : [],
  });
  const xOf = (/** @type {number} */ index) => 1 + (index - first) * cell;
  const under = drawn.height - (copy ? 2 : 6);
  const measured = measure ? measureShapes(measure, xOf, cell, width) : [];
  // The pattern stays where it is from step to step, close to the table under it.
  const tallest = drawn.height + MEASURE + (hasCopies && !copy ? cell + INDICES_HEIGHT : 0);
  const y = Math.max(0, Math.floor(0.7 * (height - tallest)), Math.min(LINK, height - tallest));
  const shapes = [group([...drawn.shapes, group(measured, { y: under })], { y })];
  return { width, height: Math.max(height, tallest), label, shapes };
}
