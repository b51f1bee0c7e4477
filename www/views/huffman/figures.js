// What is exported: the tree, the code table, the merges or the cuts, and the sizes.

import { rangeNote } from '../../compress/range.js';
import { sizesTable } from '../../compress/sizes.js';
import { mono } from '../../figures/figure.js';
import { treeLayout } from './layout.js';
import { areCounts } from './results.js';
import { treeScene } from './tree-scene.js';

/** @import { Cell, Table } from '../../figures/figure.js' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @import { Model } from './model.js' */

/** An exported table stops after this many rows and a tree after as many leaves, and each says so. */
const ROWS = 256;

/** @param {Translator} t @param {string} name @param {string[]} columns @param {Cell[][]} rows @param {number} total */
function table(t, name, columns, rows, total) {
  const heading = columns.map((column) => t(`huffman.column.${column}`));
  return { caption: t(name) + rangeNote(t, rows.length, total), rows: [heading, ...rows] };
}

/** The heaviest symbols first. @param {Translator} t @param {Model} model @returns {Table} */
function codeTable(t, model) {
  const { codes } = model.summary;
  const rows = model.byWeight
    .slice(0, ROWS)
    .map((leaf) => [
      mono(model.name(leaf)),
      ...(model.isWeighed ? [model.weight(t, leaf)] : []),
      mono(codes[leaf]),
      String(codes[leaf].length),
    ]);
  const columns = ['symbol', ...(model.isWeighed ? ['weight'] : []), 'code', 'length'];
  return table(t, 'huffman.codes', columns, rows, model.byWeight.length);
}

/** The merges or the cuts, in the order they are made. @param {Translator} t @param {Model} model @param {'merge' | 'cut'} kind @returns {Table} */
function buildTable(t, model, kind) {
  const nodes = model.summary.merges.map((_, merge) => model.leafCount + merge);
  if (kind === 'cut') nodes.sort((a, b) => model.ranks[a] - model.ranks[b]);
  const rows = nodes
    .slice(0, ROWS)
    .map((node, index) => [
      String(index + 1),
      ...model.children(node).flatMap((tree) => [mono(model.name(tree)), model.weight(t, tree)]),
      model.weight(t, node),
    ]);
  const columns = [kind, 'left', 'weight', 'right', 'weight', 'sum'];
  return table(t, `huffman.${kind}s`, columns, rows, nodes.length);
}

/** @param {Translator} t @param {Model} model @returns {import('../../compress/sizes.js').Size[]} */
export function sizesOf(t, model) {
  const { sizes, method, optimum } = model.summary;
  const { original, fixed, fixedWidth, huffman: bits, entropy, tree } = sizes;
  const name = t(`method.${method}`);
  const withTree = {
    label: t('huffman.size.with-tree', { name }),
    bits: bits + tree,
    isWhole: true,
  };
  return [
    { label: t('compression.original'), bits: original },
    { label: t('huffman.size.fixed', { n: fixedWidth }), bits: fixed },
    { label: name, bits, isOurs: true },
    ...(optimum ? [{ label: t('method.huffman'), bits: optimum.bits }] : []),
    { label: t('huffman.size.entropy'), bits: entropy },
    ...(areCounts(model) ? [withTree] : []),
  ];
}

/** @param {Translator} t @param {Model} model @param {import('./model.js').Moment} moment @returns {import('../../figures/figure.js').Figure[]} */
export function figuresOf(t, model, moment) {
  const { method, sizes } = model.summary;
  const width = treeLayout(t, model).column * Math.min(ROWS, model.leafCount);
  const scene = { ...treeScene(t, model, moment, { sight: { left: 0, right: width } }), width };
  const kind = method === 'huffman' ? 'merge' : 'cut';
  const tables = {
    codes: codeTable(t, model),
    ...(method !== 'given' && { [`${kind}s`]: buildTable(t, model, kind) }),
    ...(model.isWeighed && { sizes: sizesTable(t, sizesOf(t, model), sizes.symbols) }),
  };
  const stem = method === 'given' ? 'code' : method;
  return [
    { name: `${stem}-tree`, title: scene.label + rangeNote(t, ROWS, model.leafCount), scene },
    ...Object.entries(tables).map(([name, table]) => ({
      name: `${stem}-${name}`,
      title: table.caption,
      table,
    })),
  ];
}
