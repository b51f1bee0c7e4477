// A lesson's summary, indexed for drawing and wording.

import { isName, showLabel, showLabels } from './labels.js';

/** @import { HuffmanFrame, HuffmanStage } from '#wasm' */

/** A frame, and where it stands in its stage. @typedef {HuffmanFrame & { stage: HuffmanStage, index: number, hasFailed: boolean }} Moment */

/** The moment at which the tree is whole and nothing is lit. */
export const FINISHED = /** @type {Moment} */ ({ stage: 'given' });

/**
 * The final tree. Leaves take consecutive columns and a node stands midway between its children.
 * So every subtree has its own columns: nothing can overlap, and a merge only slides whole trees.
 * The places that an incomplete code leaves vacant count as leaves.
 */
export class Model {
  /** @param {import('./huffman.worker.js').Summary} summary */
  constructor(summary) {
    this.summary = summary;
    const { symbols, codes, weights, merges } = summary;
    this.leafCount = codes.length;
    this.root = weights.length - 1;
    this.hasNames = symbols.some(isName);
    /** A given code has no weights until it has a text or frequencies. */
    this.isWeighed = weights[this.root] > 0;
    /** By node: its leaves, its height, and its distance from its own first column's edge. */
    this.spans = codes.map(() => 1);
    this.heights = codes.map(() => 0);
    this.centres = codes.map(() => 0.5);
    /** @type {(number | undefined)[]} */
    this.parents = weights.map(() => undefined);
    for (const [left, right] of merges) {
      this.parents[left] = this.parents[right] = this.spans.length;
      this.centres.push((this.centres[left] + this.spans[left] + this.centres[right]) / 2);
      this.heights.push(1 + Math.max(this.heights[left], this.heights[right]));
      this.spans.push(this.spans[left] + this.spans[right]);
    }
    this.depth = this.heights[this.root] ?? 0;
    /** By node: its first column, and its rank in preorder. */
    this.columns = weights.map(() => 0);
    this.ranks = weights.map(() => 0);
    for (let node = this.root; node >= this.leafCount; node--) {
      const [left, right] = this.children(node);
      this.columns[left] = this.columns[node];
      this.columns[right] = this.columns[node] + this.spans[left];
      this.ranks[left] = this.ranks[node] + 1;
      this.ranks[right] = this.ranks[node] + 2 * this.spans[left];
    }
    /** The leaves, from left to right. @type {number[]} */
    this.leaves = codes.map(() => 0);
    codes.forEach((_, leaf) => (this.leaves[this.columns[leaf]] = leaf));
    this.byWeight = [...symbols.keys()].sort((a, b) => weights[b] - weights[a]);
  }

  /** None for a leaf. @param {number} node @returns {number[]} */
  children(node) {
    return this.summary.merges[node - this.leafCount] ?? [];
  }

  /** Its children, in the order that they left the queue. @param {number} node */
  taken(node) {
    const [left, right] = this.children(node);
    return this.summary.isRightFirst ? [right, left] : [left, right];
  }

  /** @param {number} node */
  isVacant(node) {
    return node >= this.summary.symbols.length && node < this.leafCount;
  }

  /** Whether `node` is in the tree whose root is `root`. @param {number} root @param {number} node */
  holds(root, node) {
    const after = this.ranks[node] - this.ranks[root];
    return after >= 0 && after < 2 * this.spans[root] - 1;
  }

  /** From left to right. @param {number} node @param {number} [most] */
  leavesOf(node, most = Infinity) {
    const first = this.columns[node];
    return this.leaves.slice(first, first + Math.min(most, this.spans[node]));
  }

  /** A node and all that is above it. @param {number | undefined} node */
  ancestry(node) {
    const nodes = [];
    for (let next = node; next !== undefined; next = this.parents[next]) nodes.push(next);
    return nodes;
  }

  /** A leaf's symbol, or the first symbols under a node. @param {number} node */
  name(node) {
    const { symbols } = this.summary;
    if (node < symbols.length) return showLabel(symbols[node]);
    const most = this.hasNames ? 2 : 5;
    const named = this.leavesOf(node, most).flatMap((leaf) => symbols[leaf] ?? []);
    return showLabels(named, '+') + (this.spans[node] > most ? '…' : '');
  }

  /** @param {import('../../i18n/translate.js').Translator} t @param {number} node */
  weight(t, node) {
    return showWeight(t, this.summary.weights[node]);
  }
}

/** @param {import('../../i18n/translate.js').Translator} t @param {number} weight */
export const showWeight = (t, weight) => t.number(weight, weight < 0.001 ? 8 : 4);

/** @param {Model} model @param {Moment} moment */
export const rootsAt = (model, { stage, queue }) =>
  stage === 'merge' ? queue : model.root < 0 ? [] : [model.root];

/** The nodes that a step is about. @param {Model} model @param {Moment} moment */
export function currentNodes(model, { stage, index, node }) {
  if (node === undefined) return [];
  return stage === 'cut' || (stage === 'merge' && index % 2) ? model.children(node) : [node];
}
