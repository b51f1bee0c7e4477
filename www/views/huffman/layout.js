// How far apart a tree's nodes stand: roomy when it can be, and closer when that keeps it whole.

import { textWidth } from '../../figures/figure.js';

/** @import { Model } from './model.js' */

export const TOP = 18;
/** From a leaf's level down to the foot of its code. */
export const BELOW = 54;
/** A small tree is enlarged this much at most. One that fits only below `LEGIBLE` scrolls. */
export const LARGEST_FIT = 1.8;
export const LEGIBLE = 0.6;
const LEVEL = { tight: 29, roomy: 46, natural: 52, most: 62 };
const TIGHT_COLUMN = 30;
/** Longer codes would spread the leaves too far: they take two lines. */
const LONGEST_CODE = 7;

/**
 * @typedef {object} Layout What stays the same at every step.
 * @property {number} column The width that each leaf has to itself.
 * @property {number} level The height between a node and its children.
 * @property {number} boxWidth
 * @property {number} width
 * @property {number} height
 */

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {Model} model
 * @param {{ width: number, height: number }} [room] None on paper.
 * @returns {Layout}
 */
export function treeLayout(t, model, room) {
  const { depth } = model;
  const columns = Math.max(1, model.leafCount);
  /** @param {number} leaf */
  const widthOf = (leaf) =>
    Math.max(
      textWidth(model.weight(t, leaf), 12),
      model.hasNames ? textWidth(model.name(leaf), 16) : 0,
    );
  const widest = Math.max(0, ...model.byWeight.slice(0, 300).map(widthOf));
  const codes = depth <= LONGEST_CODE ? textWidth('0'.repeat(depth), 13) + 8 : 0;
  const roomy = Math.max(columns > 8 ? 46 : 58, widest + 16, codes);
  const heightAt = (/** @type {number} */ level) => TOP + level * depth + BELOW;

  let [column, level] = [roomy, LEVEL.natural];
  if (room) {
    /** @param {number} column @param {number} level */
    const fit = (column, level) =>
      Math.min(room.width / (column * columns), room.height / heightAt(level));
    const tight = fit(Math.max(TIGHT_COLUMN, widest + 6), LEVEL.tight);
    const scale = Math.min(LARGEST_FIT, Math.max(fit(roomy, LEVEL.roomy), Math.min(1, tight)));
    if (scale >= LEGIBLE) {
      column = Math.min(1.4 * roomy, room.width / scale / columns);
      level = Math.min(LEVEL.most, (room.height / scale - heightAt(0)) / Math.max(1, depth));
    }
  }
  const boxWidth = Math.min(column - 3, Math.max(38, widest + 8));
  return { column, level, boxWidth, width: column * columns, height: heightAt(level) };
}

/**
 * Where a node is drawn, if it is in the forest.
 * @param {Model} model @param {Layout} layout @param {number[]} roots @param {number} node
 */
export function placeOf(model, { column, level }, roots, node) {
  const ancestry = model.ancestry(node);
  let before = 0;
  for (const root of roots) {
    const depth = ancestry.indexOf(root);
    const across = before + model.columns[node] - model.columns[root] + model.centres[node];
    if (depth >= 0) return { x: across * column, y: TOP + depth * level };
    before += model.spans[root];
  }
}
