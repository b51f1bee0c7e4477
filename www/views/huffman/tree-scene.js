// The forest, or the tree, at one step.

import { cellText, circle, group, path, rect, text, textWidth } from '../../figures/figure.js';
import { BELOW, TOP, treeLayout } from './layout.js';
import { currentNodes, rootsAt } from './model.js';

/** @import { Font, Group, Paint, Scene, Shape } from '../../figures/figure.js' */
/** @import { Model, Moment } from './model.js' */

const RADIUS = 15;
const SMALLEST_CODE = 10.5;

/** @typedef {{ left: number, right: number, bottom?: number }} Sight */

/**
 * @typedef {object} TreeOptions
 * @property {import('./layout.js').Layout} [layout]
 * @property {number[]} [roots] The trees to draw, in order, when they are not the frame's own.
 * @property {Sight} [sight] The part to draw; all of it by default.
 * @property {number} [overview] A height to stretch to, with no text, when it could not be read.
 * @property {number} [pointed] The leaf that the user points at.
 * @property {number} [chosen] The tree that a question is about, or that a student has tapped.
 * @property {(node: number) => Pick<Group, 'onPick' | 'onPoint' | 'title'>} [handlers]
 */

/** A code under its leaf, on two lines if need be. Longer ones are read in the table. @param {string} code @param {number} column @param {number} y @param {Font} font */
function codeShapes(code, column, y, font) {
  const sizeFor = (/** @type {string} */ line) => Math.min(13, (column - 2) / textWidth(line, 1));
  const half = Math.ceil(code.length / 2);
  const lines = sizeFor(code) < SMALLEST_CODE ? [code.slice(0, half), code.slice(half)] : [code];
  const size = Math.min(sizeFor(lines[0]), lines.length > 1 ? SMALLEST_CODE : 13);
  if (size < SMALLEST_CODE - 1) return [];
  return lines.map((line, row) => text(0, y + 10.5 * row, line, { size, mono: true, ...font }));
}

/** An edge and its bit, which stands beside an edge too short to carry it. @param {[number, number]} end @param {number} bit @param {number} radius @param {boolean} lit */
function bitShapes([x, y], bit, radius, lit) {
  /** @type {Font} */
  const font = { size: 13, mono: true, bold: lit, fill: lit ? 'accent' : 'ink' };
  const length = Math.hypot(x, y);
  if (length - radius < 24)
    return [text(x + (bit ? 5 : -5), y - 8, String(bit), { ...font, size: 12 })];
  const at = 0.5 + (0.5 * radius) / length;
  return [circle(x * at, y * at, 6.5, { fill: 'paper' }), text(x * at, y * at, String(bit), font)];
}

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {Model} model
 * @param {Moment} moment
 * @param {TreeOptions} [options]
 * @returns {Scene}
 */
export function treeScene(t, model, moment, options = {}) {
  const { layout = treeLayout(t, model), roots = rootsAt(model, moment) } = options;
  const { sight, overview, pointed, chosen, handlers } = options;
  const { left = 0, right = Infinity, bottom = Infinity } = sight ?? {};
  const { column, boxWidth, width } = layout;
  const bare = overview !== undefined;
  const level = Math.max(layout.level, ((overview ?? 0) - TOP - BELOW) / Math.max(1, model.depth));
  const radius = level < 40 ? 12 : RADIUS;
  const height =
    TOP + BELOW + level * roots.reduce((most, root) => Math.max(most, model.heights[root]), 0);
  const { stage, index } = moment;
  const isBuilding = stage === 'merge' || stage === 'cut';
  const current = currentNodes(model, moment);
  const onPath = new Set(model.ancestry(pointed ?? (isBuilding ? undefined : moment.node)));
  // A tree that is read back has lost its weights, and grows node by node.
  const isWeighed = model.isWeighed && stage !== 'read';
  /** @param {number} node */
  const exists = (node) => stage !== 'read' || model.ranks[node] <= index;
  /** A group that is still to be cut. @param {number} node */
  const isUncut = (node) =>
    stage === 'cut' &&
    node >= model.leafCount &&
    !(model.ranks[node] <= model.ranks[moment.node ?? -1]);
  /** @param {number} node */
  const centreOf = (node) => (isUncut(node) ? model.spans[node] / 2 : model.centres[node]);
  /** @param {number} leaf */
  const hasCode = (leaf) =>
    !isBuilding && (stage !== 'codes' || model.columns[leaf] <= model.columns[moment.node ?? 0]);

  /** @param {number} node @returns {Paint} */
  function paint(node) {
    const isChosen = chosen !== undefined && model.holds(chosen, node);
    if (isChosen || node === pointed)
      return { fill: 'accentWash', stroke: 'accent', thickness: 2.2 };
    if (current.includes(node)) return { fill: 'mark', stroke: 'ink', thickness: 2.2 };
    const isLit = onPath.has(node);
    return { fill: 'paper', stroke: isLit ? 'accent' : 'edge', thickness: isLit ? 2.2 : 1.2 };
  }

  /** @param {number} leaf @returns {Shape[]} */
  function leafShapes(leaf) {
    const isVacant = model.isVacant(leaf);
    const foot = isWeighed ? 28 : RADIUS;
    const box = rect(-boxWidth / 2, -radius, boxWidth, radius + foot, {
      radius: 5,
      dashed: isVacant,
      ...paint(leaf),
    });
    if (bare) return [box];
    const font = isVacant ? { fill: 'muted' } : { fill: 'accent', bold: true };
    const code = hasCode(leaf)
      ? codeShapes(model.summary.codes[leaf], column, foot + 9, /** @type {Font} */ (font))
      : [];
    if (isVacant) return [box, ...code];
    const name = model.name(leaf);
    return [
      box,
      model.hasNames
        ? text(0, 1, name, {
            mono: true,
            bold: true,
            size: Math.min(16, (boxWidth - 2) / textWidth(name, 1)),
          })
        : cellText(0, 1, name, Math.min(32, boxWidth + 3), { bold: true }),
      ...(isWeighed ? [text(0, 19, model.weight(t, leaf), { size: 12, fill: 'muted' })] : []),
      ...code,
    ];
  }

  /** @param {number} node @returns {Shape[]} */
  const edgeShapes = (node) =>
    model.children(node).flatMap((child, bit) => {
      const across = model.columns[child] - model.columns[node] + centreOf(child) - centreOf(node);
      /** @type {[number, number]} */
      const end = [across * column, level - radius];
      const lit = onPath.has(child);
      const line = path([[0, 0], end], {
        stroke: lit ? 'accent' : 'edge',
        thickness: lit ? 3 : bare ? 0.8 : 1.3,
        dashed: !exists(child) || model.isVacant(child),
      });
      return bare ? [line] : [line, ...bitShapes(end, bit, radius, lit)];
    });

  /** A brace from a group's sum to the row of its symbols. @param {number} node @returns {Shape[]} */
  function braceShapes(node) {
    const [half, y] = [(model.spans[node] * column - column + boxWidth) / 2, level - radius - 5];
    /** @type {Paint} */
    const stroke = { stroke: node === chosen ? 'accent' : 'edge', thickness: 1.3 };
    return [
      path(
        [
          [0, 0],
          [0, y],
        ],
        stroke,
      ),
      path(
        [
          [-half, y + 4],
          [-half, y],
          [half, y],
          [half, y + 4],
        ],
        stroke,
      ),
    ];
  }

  /** @param {number} node @returns {Shape[]} */
  function innerShapes(node) {
    const label = isWeighed && !bare ? model.weight(t, node) : '';
    const half = Math.max(radius, textWidth(label, 13) / 2 + 4);
    return [
      ...(isUncut(node) ? braceShapes(node) : edgeShapes(node)),
      rect(-half, -radius, 2 * half, 2 * radius, { radius, ...paint(node) }),
      ...(label ? [text(0, 0, label, { size: 13.5 })] : []),
    ];
  }

  /** @type {Group[]} */
  const shapes = [];
  /** @param {number} node @param {number} first Its first column. @param {number} y */
  function draw(node, first, y) {
    const span = model.spans[node];
    const isInSight = first * column < right && (first + span) * column > left && y < bottom;
    if (!isInSight || !exists(node)) return;
    const content = node < model.leafCount ? leafShapes(node) : innerShapes(node);
    const x = (first + centreOf(node)) * column;
    shapes.push(group(content, { key: node, x, y, ...handlers?.(node) }));
    for (const child of isUncut(node) ? model.leavesOf(node) : model.children(node))
      draw(child, first + model.columns[child] - model.columns[node], y + level);
  }
  roots.reduce((first, root) => (draw(root, first, TOP), first + model.spans[root]), 0);
  // In a fixed order, so that a node keeps its element and slides; children over their edges.
  shapes.sort((a, b) => Number(b.key) - Number(a.key));

  const name = roots.length > 1 ? 'forest' : `tree.${model.summary.method}`;
  return { width, height, label: t(`huffman.${name}`, { n: roots.length }), shapes };
}
