// A lesson's summary, indexed for drawing and wording.

import { showSymbol, showSymbols } from '../../text/symbols.js';

/** @import { HuffmanFrame, HuffmanStage, HuffmanSummary } from '#wasm' */

/** A frame, and where it stands in its stage. @typedef {HuffmanFrame & { stage: HuffmanStage, index: number, hasFailed: boolean }} Moment */

/** A tree is named by this many of its symbols at most. */
const NAME_SYMBOLS = 5;

/**
 * The final tree. Leaves take consecutive columns and a node stands midway between its children.
 * So every subtree has its own columns: nothing can overlap, and a merge only slides whole trees.
 */
export class Model {
  /** @param {HuffmanSummary} summary */
  constructor(summary) {
    this.summary = summary;
    const { symbols, weights, merges } = summary;
    this.leafCount = symbols.length;
    this.root = weights.length - 1;
    /** By node: its leaves, its height, and its distance from its own first column's edge. */
    this.spans = symbols.map(() => 1);
    this.heights = symbols.map(() => 0);
    this.centres = symbols.map(() => 0.5);
    /** @type {(number | undefined)[]} */
    this.parents = weights.map(() => undefined);
    for (const [left, right] of merges) {
      this.parents[left] = this.parents[right] = this.spans.length;
      this.centres.push((this.centres[left] + this.spans[left] + this.centres[right]) / 2);
      this.heights.push(1 + Math.max(this.heights[left], this.heights[right]));
      this.spans.push(this.spans[left] + this.spans[right]);
    }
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
    this.leaves = symbols.map(() => 0);
    symbols.forEach((_, leaf) => (this.leaves[this.columns[leaf]] = leaf));
    this.byWeight = symbols.map((_, leaf) => leaf).sort((a, b) => weights[b] - weights[a]);
  }

  /** None for a leaf. @param {number} node @returns {number[]} */
  children(node) {
    return this.summary.merges[node - this.leafCount] ?? [];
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
    if (node < this.leafCount) return showSymbol(symbols[node]);
    const [first, span] = [this.columns[node], this.spans[node]];
    const named = this.leaves.slice(first, first + Math.min(span, NAME_SYMBOLS));
    return showSymbols(named.map((leaf) => symbols[leaf])) + (span > NAME_SYMBOLS ? '…' : '');
  }

  /** @param {import('../../i18n/translate.js').Translator} t @param {number} node */
  weight(t, node) {
    const weight = this.summary.weights[node];
    return t.number(weight, weight < 0.001 ? 8 : 4);
  }
}
