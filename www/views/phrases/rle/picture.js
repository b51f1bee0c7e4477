// A grid of 0 and 1 as the picture that it is, with the current run outlined.

import { path, rect } from '../../../figures/figure.js';

/** @import { Shape } from '../../../figures/figure.js' */

/** Smaller pixels have no lines between them. */
const RULED = 7;

/** @type {NonNullable<import('../descriptor.js').Descriptor['inset']>} */
export function pictureScene(t, { message, isDecoding, position, phrase }, width, height) {
  const { columns = 1, pixels = [] } = message.grid ?? {};
  const rows = Math.ceil(pixels.length / columns);
  const size = Math.min((width - 4) / columns, (height - 4) / rows);
  const edge = (/** @type {number} */ cells) => 2 + cells * size;

  /** Some pixels, as a rectangle for each row. @param {number} from @param {number} to @param {import('../../../figures/figure.js').Paint} paint */
  function band(from, to, paint) {
    const shapes = [];
    for (let start = from, cells; start < to; start += cells) {
      cells = Math.min(to - start, columns - (start % columns));
      shapes.push(
        rect(edge(start % columns), edge(Math.floor(start / columns)), cells * size, size, paint),
      );
    }
    return shapes;
  }

  const known = isDecoding ? position : pixels.length;
  /** @type {Shape[]} */
  const shapes = [
    ...band(0, known, { fill: 'paper' }),
    ...band(known, pixels.length, { fill: 'line' }),
  ];
  for (const { index = 0, 0: run } of pixels.slice(0, known).join('').matchAll(/1+/g)) {
    shapes.push(...band(index, index + run.length, { fill: 'ink' }));
  }
  const rule = (/** @type {number[]} */ [x, y, toX, toY]) =>
    path(
      [
        [edge(x), edge(y)],
        [edge(toX), edge(toY)],
      ],
      { stroke: 'edge', thickness: 0.6 },
    );
  for (let x = 1; size >= RULED && x < columns; x++) shapes.push(rule([x, 0, x, rows]));
  for (let y = 1; size >= RULED && y < rows; y++) shapes.push(rule([0, y, columns, y]));
  shapes.push(rect(2, 2, columns * size, rows * size, { stroke: 'edge' }));
  if (phrase) {
    const fill = pixels[phrase.start] ? 'accent' : 'accentWash';
    shapes.push(...band(phrase.start, phrase.end, { fill, stroke: 'accent', thickness: 3 }));
  }
  return {
    width: edge(columns) + 2,
    height: edge(rows) + 2,
    label: t('rle.picture', { columns, rows }),
    shapes,
  };
}
