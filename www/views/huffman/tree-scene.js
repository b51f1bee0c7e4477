// The forest, or the tree, at one step.

import { cellText, circle, group, path, rect, text, textWidth } from '../../figures/figure.js';

/** @import { Scene, Shape } from '../../figures/figure.js' */
/** @import { Model, Moment } from './model.js' */

const LEVEL = 52;
const TOP = 26;
/** From a leaf's level down to the foot of its code. */
const BELOW = 50;
const RADIUS = 15;
/** Longer codes would spread the leaves too far: they are read in the strip and the table. */
const LONGEST_CODE = 7;

/**
 * @typedef {object} TreeOptions
 * @property {number[]} [roots] The trees to draw, in order, when they are not the frame's own.
 * @property {[number, number]} [sight] The stretch of x to draw; all of it by default.
 * @property {number} [overview] A height to stretch to, with no text, when it could not be read.
 * @property {number} [pointed] The leaf that the user points at.
 * @property {(leaf: number) => Pick<import('../../figures/figure.js').Group, 'onPick' | 'onPoint'>} [handlers]
 */

/** What stays the same at every step. @param {import('../../i18n/translate.js').Translator} t @param {Model} model */
export function treeMetrics(t, model) {
  const { leafCount, root, byWeight, heights } = model;
  const depth = Math.max(heights[root] ?? 0, leafCount === 1 ? 1 : 0);
  const showsCodes = depth <= LONGEST_CODE;
  const widthOf = (/** @type {number} */ node) => textWidth(model.weight(t, node), 13);
  const widest = byWeight.slice(0, 300).reduce((most, leaf) => Math.max(most, widthOf(leaf)), 0);
  const column =
    10 +
    Math.max(
      leafCount > 8 ? 36 : 52,
      widest + 6,
      showsCodes ? textWidth('0'.repeat(depth), 13) : 0,
    );
  const height = TOP + LEVEL * (heights[root] ?? 0) + BELOW;
  return {
    column,
    boxWidth: Math.max(38, widest + 8),
    showsCodes,
    width: column * Math.max(1, leafCount),
    height,
  };
}

/** @param {Model} model @param {Moment} moment */
export const rootsAt = (model, { stage, queue }) =>
  stage === 'merge' ? queue : model.root < 0 ? [] : [model.root];

/**
 * Where a node is drawn, if it is in the forest.
 * @param {Model} model @param {number} column @param {number[]} roots @param {number} node
 */
export function placeOf(model, column, roots, node) {
  const ancestry = model.ancestry(node);
  let before = 0;
  for (const root of roots) {
    const depth = ancestry.indexOf(root);
    const across = before + model.columns[node] - model.columns[root] + model.centres[node];
    if (depth >= 0) return { x: across * column, y: TOP + depth * LEVEL };
    before += model.spans[root];
  }
}

/** The nodes that a step is about. @param {Model} model @param {Moment} moment */
export function currentNodes(model, { stage, index, node }) {
  if (node === undefined) return [];
  return stage === 'merge' && index % 2 ? model.children(node) : [node];
}

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {Model} model
 * @param {Moment} moment
 * @param {TreeOptions} [options]
 * @returns {Scene}
 */
export function treeScene(t, model, moment, options = {}) {
  const {
    roots = rootsAt(model, moment),
    sight = [0, Infinity],
    overview,
    pointed,
    handlers,
  } = options;
  const { column, boxWidth, showsCodes, width, ...natural } = treeMetrics(t, model);
  const [bare, fullHeight] = [overview !== undefined, Math.max(natural.height, overview ?? 0)];
  const level = (fullHeight - TOP - BELOW) / Math.max(1, model.heights[model.root] ?? 0);
  const height =
    TOP + BELOW + level * roots.reduce((most, root) => Math.max(most, model.heights[root]), 0);
  const { stage, index } = moment;
  const current = currentNodes(model, moment);
  const onPath = new Set(model.ancestry(pointed ?? (stage === 'merge' ? undefined : moment.node)));
  // A tree that is read back has lost its weights, and grows node by node.
  const isRead = stage === 'read';
  const exists = (/** @type {number} */ node) => !isRead || model.ranks[node] <= index;
  const hasCode = (/** @type {number} */ leaf) =>
    showsCodes && stage !== 'merge' && (stage !== 'codes' || model.columns[leaf] <= index);

  /** @param {number} node @returns {import('../../figures/figure.js').Paint} */
  const paint = (node) => ({
    fill: current.includes(node) ? 'mark' : node === pointed ? 'accentWash' : 'paper',
    stroke: current.includes(node) ? 'ink' : onPath.has(node) ? 'accent' : 'edge',
    thickness: current.includes(node) || onPath.has(node) ? 2.2 : 1.2,
  });

  /** @param {number} leaf @returns {Shape[]} */
  function leafShapes(leaf) {
    const box = rect(-boxWidth / 2, -RADIUS, boxWidth, isRead ? 30 : 44, {
      radius: 5,
      ...paint(leaf),
    });
    if (bare) return [box];
    const code = { size: 13, mono: true, bold: true, fill: /** @type {const} */ ('accent') };
    return [
      box,
      cellText(0, 0, model.name(leaf), 32, { bold: true }),
      ...(isRead ? [] : [text(0, 19, model.weight(t, leaf), { size: 13, fill: 'muted' })]),
      ...(hasCode(leaf) ? [text(0, isRead ? 26 : 40, model.summary.codes[leaf], code)] : []),
    ];
  }

  /** @param {number} node @param {number[]} offsets Each child's x, from the node's. @returns {Shape[]} */
  function innerShapes(node, offsets) {
    const edges = model.children(node).flatMap((child, bit) => {
      const [x, y, lit] = [offsets[bit], level - RADIUS, onPath.has(child)];
      const stroke = lit ? 'accent' : 'edge';
      const line = path(
        [
          [0, 0],
          [x, y],
        ],
        { stroke, thickness: lit ? 3 : bare ? 0.8 : 1.3, dashed: !exists(child) },
      );
      if (bare) return [line];
      const at = 0.5 + (0.5 * RADIUS) / Math.hypot(x, y);
      const font = {
        size: 13,
        mono: true,
        bold: lit,
        fill: /** @type {'accent' | 'ink'} */ (lit ? 'accent' : 'ink'),
      };
      return [
        line,
        circle(x * at, y * at, 7, { fill: 'paper' }),
        text(x * at, y * at, String(bit), font),
      ];
    });
    const label = isRead || bare ? '' : model.weight(t, node);
    const half = Math.max(RADIUS, textWidth(label, 13) / 2 + 5);
    const pill = rect(-half, -RADIUS, 2 * half, 2 * RADIUS, { radius: RADIUS, ...paint(node) });
    return [...edges, pill, ...(label ? [text(0, 0, label, { size: 14 })] : [])];
  }

  /** @type {Shape[]} */
  const shapes = [];
  /** @param {number} node @param {number} first Its first column. @param {number} y */
  function draw(node, first, y) {
    const isSeen = first * column < sight[1] && (first + model.spans[node]) * column > sight[0];
    if (!isSeen || !exists(node)) return;
    const place = { key: node, x: (first + model.centres[node]) * column, y };
    const [left, right] = model.children(node);
    if (left === undefined)
      return void shapes.push(group(leafShapes(node), { ...place, ...handlers?.(node) }));
    const half = (model.centres[node] - model.centres[left]) * column;
    shapes.push(group(innerShapes(node, [-half, half]), place));
    draw(left, first, y + level);
    draw(right, first + model.spans[left], y + level);
  }
  roots.reduce((first, root) => (draw(root, first, TOP), first + model.spans[root]), 0);
  // In a fixed order, so that a node keeps its element and slides; children over their edges.
  shapes.sort((a, b) => Number('key' in b && b.key) - Number('key' in a && a.key));

  const label = t(roots.length > 1 ? 'huffman.forest' : 'huffman.tree', { n: roots.length });
  return { width, height, label, shapes };
}
