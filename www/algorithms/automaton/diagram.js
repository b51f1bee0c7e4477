// The KMP automaton, drawn. Edges to state 0 are left out, as in the textbooks.

import { arrow, cellText, circle, text } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';

/** @import { Point, Shape } from '../../figures/figure.js' */

const RADIUS = 14;
const [LEAST_PITCH, LARGEST_PITCH] = [46, 96];
const [HEIGHT, AXIS] = [146, 60];

/** Longer patterns get the table alone. @param {number} m @param {number} width */
export const automatonFits = (m, width) => m <= 12 && m * LEAST_PITCH + 2 * RADIUS + 4 <= width;

/**
 * @param {string} label
 * @param {import('#wasm').SymbolEntry[][]} edges By state.
 * @param {number} width
 * @param {{ state?: number, from?: number, to?: number }} lit The current state, and edge.
 * @returns {import('../../figures/figure.js').Scene}
 */
export function automatonScene(label, edges, width, lit) {
  const m = edges.length - 1;
  const pitch = Math.min(LARGEST_PITCH, (width - 2 * RADIUS - 4) / m);
  const xOf = (/** @type {number} */ state) => RADIUS + 2 + state * pitch;

  /** @param {number} from @param {number} to @param {string} shown @returns {Shape[]} */
  function edge(from, to, shown) {
    const isLit = from === lit.from && to === lit.to;
    const paint = /** @type {const} */ ({
      stroke: isLit ? 'accent' : 'edge',
      thickness: isLit ? 2.6 : 1.2,
      dashed: to === 0,
    });
    const font = /** @type {const} */ ({ fill: isLit ? 'accent' : 'ink', bold: isLit });
    const [start, end] = [xOf(from), xOf(to)];
    if (to === from + 1) {
      const line = arrow(
        [
          [start + RADIUS, AXIS],
          [end - RADIUS - 1, AXIS],
        ],
        paint,
      );
      return [line, cellText((start + end) / 2 - 2, AXIS - 13, shown, 28, font)];
    }
    // Most edges go back to state 1: they pass under the line, and the others over it.
    const side = to === 1 && from > 1 ? 1 : -1;
    const depth = from === to ? 24 : 10 + ((side > 0 ? 58 : 30) * (from - to)) / m;
    const [near, far] = [AXIS + side * RADIUS, AXIS + side * (RADIUS + depth / 0.75)];
    const [lean, offset] = from === to ? [18, 8] : [(end - start) / 5, -3];
    /** @type {Point[]} */
    const points = [
      [start + offset, near],
      [start + lean, far],
      [end - lean, far],
      [end - offset, near],
    ];
    const [x, y] = [(start + end) / 2, AXIS + side * (RADIUS + depth)];
    const name = shown ? [circle(x, y, 8, { fill: 'paper' }), cellText(x, y, shown, 26, font)] : [];
    return [arrow(points, { ...paint, curved: true }), ...name];
  }

  const drawn = edges.flatMap((row, from) =>
    row.map(({ symbol, value }) => edge(from, value, showSymbol(symbol))),
  );
  if (lit.to === 0 && lit.from !== undefined) drawn.push(edge(lit.from, 0, ''));
  const states = edges.flatMap((_, state) => {
    const isLit = state === lit.state;
    return [
      circle(xOf(state), AXIS, RADIUS, {
        fill: isLit ? 'mark' : 'paper',
        stroke: 'ink',
        thickness: isLit ? 2.4 : 1.2,
      }),
      ...(state === m ? [circle(xOf(state), AXIS, RADIUS - 3.5, { stroke: 'ink' })] : []),
      text(xOf(state), AXIS, String(state), { bold: isLit }),
    ];
  });
  // Every line first, so that none crosses a label.
  const shapes = [
    ...drawn.map(([line]) => line),
    ...drawn.flatMap(([, ...name]) => name),
    ...states,
  ];
  return { width: xOf(m) + RADIUS + 2, height: HEIGHT, label, shapes };
}
