// The sizes as rows, and what they come to.

import { decimalsFor, ratioInWords } from '../../compress/ratio.js';
import { METHODS } from './methods.js';

/** @import { Translator } from '../../i18n/translate.js' */
/** @typedef {import('../../engine/protocol.js').SummaryOf<typeof import('./sizes.worker.js').openSizes>} Summary */

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {string} label
 * @property {string} note What its figure leaves out.
 * @property {number | undefined} bits None while gzip is at work.
 * @property {number} tree What a decoder needs besides.
 * @property {import('./methods.js').Method} [method] None for a size that is there to compare with.
 * @property {boolean} isBest
 */

/** A prefix code is of no use without its tree. @param {{ bits?: number, tree?: number }} size */
export const wholeSize = ({ bits = 0, tree = 0 }) => bits + tree;

/** @param {Translator} t @param {Summary} summary @param {number | undefined} gzip @returns {Row[]} */
export function rowsOf(t, { original, entropy, sizes }, gzip) {
  const least = Math.min(...Object.values(sizes).map(wholeSize));
  /** @param {string} name @param {{ bits?: number, tree?: number }} size @param {Row['method']} [method] */
  const row = (name, { bits, tree = 0 }, method) => ({
    ...{ name, bits, tree, method },
    label: t(`sizes.${name}`),
    note: t(tree > 0 ? 'sizes.tree.note' : `sizes.${name}.note`, {
      tree,
      whole: figuresOf(t, { bits: wholeSize({ bits, tree }) }, original)[1],
    }),
    isBest: method !== undefined && wholeSize({ bits, tree }) === least && least < original,
  });
  return [
    row('original', { bits: original }),
    ...METHODS.map((method) => row(method.name, sizes[method.name], method)),
    row('entropy', { bits: entropy }),
    row('gzip', { bits: gzip }),
  ];
}

/** A row's bits, and their share of the original. @param {Translator} t @param {Pick<Row, 'bits'>} row @param {number} original */
export function figuresOf(t, { bits }, original) {
  if (bits === undefined) return ['…', ''];
  const share = (100 * bits) / original;
  return [t.number(bits, 0), t('sizes.share', { share: t.number(share, decimalsFor(share)) })];
}

/** Who wins, in a sentence. @param {Translator} t @param {Row[]} rows */
export function verdict(t, rows) {
  const best = rows.filter(({ isBest }) => isBest);
  if (best.length === 0) return t('sizes.none');
  const names = t.list(best.map(({ label }) => label));
  const ratio = ratioInWords(t, wholeSize(best[0]), wholeSize(rows[0]));
  const hasTree = best.some(({ tree }) => tree > 0);
  return t(hasTree ? 'sizes.best.tree' : 'sizes.best', { names, ratio, n: best.length });
}
