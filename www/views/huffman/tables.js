// The code table, the merges and the sizes, as data.

import { rangeNote } from '../../compress/range.js';
import { mono } from '../../figures/figure.js';

/** @import { Cell, Table } from '../../figures/figure.js' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @import { Model } from './model.js' */

/** An exported table stops after this many rows, and says so. */
const ROWS = 256;

/** @param {Translator} t @param {string} name @param {string[]} columns @param {Cell[][]} rows @param {number} total */
function table(t, name, columns, rows, total) {
  const heading = columns.map((column) => t(`huffman.column.${column}`));
  return { caption: t(name) + rangeNote(t, rows.length, total), rows: [heading, ...rows] };
}

/** The heaviest symbols first. @param {Translator} t @param {Model} model @returns {Table} */
export function codeTable(t, model) {
  const { codes } = model.summary;
  const rows = model.byWeight
    .slice(0, ROWS)
    .map((leaf) => [
      mono(model.name(leaf)),
      model.weight(t, leaf),
      mono(codes[leaf]),
      String(codes[leaf].length),
    ]);
  return table(t, 'huffman.codes', ['symbol', 'weight', 'code', 'length'], rows, model.leafCount);
}

/** @param {Translator} t @param {Model} model @returns {Table} */
export function mergeTable(t, model) {
  const { merges } = model.summary;
  const rows = merges
    .slice(0, ROWS)
    .map((trees, merge) => [
      String(merge + 1),
      ...trees.flatMap((tree) => [mono(model.name(tree)), model.weight(t, tree)]),
      model.weight(t, model.leafCount + merge),
    ]);
  const columns = ['merge', 'left', 'weight', 'right', 'weight', 'sum'];
  return table(t, 'huffman.merges', columns, rows, merges.length);
}

/**
 * Weights that add up to 1 are shares of a text of unknown length, to which no tree can be added.
 * @param {Translator} t
 * @param {import('#wasm').HuffmanSummary} summary
 * @returns {import('../../compress/sizes.js').Size[]}
 */
export function sizesOf(t, { sizes, weights }) {
  const { original, fixed, fixedWidth, huffman, entropy, tree } = sizes;
  const withTree = { label: t('huffman.size.with-tree'), bits: huffman + tree, isWhole: true };
  return [
    { label: t('compression.original'), bits: original },
    { label: t('huffman.size.fixed', { n: fixedWidth }), bits: fixed },
    { label: 'Huffman', bits: huffman, isOurs: true },
    { label: t('huffman.size.entropy'), bits: entropy },
    ...(weights.every(Number.isInteger) ? [withTree] : []),
  ];
}
