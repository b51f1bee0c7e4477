// What exported pictures have in common.

import { PALETTE } from '../palette.js';

export const MARGIN = 10;

export const FONTS = {
  sans: 'Helvetica, Arial, DejaVu Sans, sans-serif',
  mono: 'Menlo, Consolas, DejaVu Sans Mono, monospace',
};

/** Paper is white whatever the page's theme. @param {import('../palette.js').Colour} colour */
export const inkOf = (colour) => PALETTE[colour][0];
