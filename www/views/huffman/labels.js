// A symbol of a code is a character, a byte, or a name such as `EOF`.

import { showSymbol, showSymbols } from '../../text/symbols.js';

/** @import { Sym } from '../../text/symbols.js' */

/** @param {Sym} label @returns {label is string} */
export const isName = (label) => typeof label === 'string' && [...label].length > 1;

/** @param {Sym} label */
export const showLabel = (label) => (isName(label) ? showSymbols(label) : showSymbol(label));

/** Several in a row. Names need something between them. @param {Sym[]} labels @param {string} [gap] */
export const showLabels = (labels, gap = ' ') =>
  labels.some(isName) ? labels.map(showLabel).join(gap) : showSymbols(labels);
