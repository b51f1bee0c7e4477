// The mask, drawn: a cell for each bit. One that is set holds a symbol that set it.

import { cellText, rect, text } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';

/** @import { Scene, Shape } from '../../figures/figure.js' */

const BITS = 64;
/** In four rows it leaves room for the tables beside it. */
const [SMALL_CELL, LARGE_CELL] = [20, 26];
const TITLE_HEIGHT = 24;

/**
 * @param {{ title: string, label: string }} words
 * @param {import('#wasm').SymbolEntry[]} entries The bit of each symbol.
 * @param {number} width
 * @param {{ bit: number, isFalsePositive: boolean }} [lit] The bit that is being set or read.
 * @returns {Scene}
 */
export function maskScene({ title, label }, entries, width, lit) {
  const columns = width > (BITS / 2) * SMALL_CELL + 4 ? BITS / 2 : BITS / 4;
  const largest = columns === BITS / 2 ? LARGE_CELL : SMALL_CELL;
  const cell = Math.min(largest, Math.floor((width - 4) / columns));
  /** @param {number} bit */
  const corner = (bit) => [
    2 + (bit % columns) * cell,
    TITLE_HEIGHT + Math.floor(bit / columns) * cell,
  ];

  /** @type {Shape[]} */
  const shapes = [text(2, 11, title, { anchor: 'start', size: 13, fill: 'muted' })];
  for (let bit = 0; bit < BITS; bit++) {
    const [x, y] = corner(bit);
    const [middleX, middleY] = [x + cell / 2, y + cell / 2];
    const owner = entries.find(({ value }) => value === bit);
    const fill = bit === lit?.bit ? 'mark' : owner ? 'accentSoft' : 'paper';
    shapes.push(
      rect(x, y, cell, cell, { fill, stroke: 'line' }),
      owner
        ? cellText(middleX, middleY, showSymbol(owner.symbol), 1.15 * cell, { bold: true })
        : text(middleX, middleY, String(bit), { size: 0.52 * cell, fill: 'muted' }),
    );
  }
  if (lit) {
    const [x, y] = corner(lit.bit);
    const dashed = lit.isFalsePositive;
    shapes.push(
      rect(x, y, cell, cell, { stroke: dashed ? 'miss' : 'ink', thickness: 2.4, dashed }),
    );
  }
  const height = TITLE_HEIGHT + (BITS / columns) * cell + 2;
  return { width: columns * cell + 4, height, label, shapes };
}
