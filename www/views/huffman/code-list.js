// The code table on the page: one small card for each symbol.

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keepLitInSight } from '../../figures/in-sight.js';

/** @import { HuffmanView } from './view.js' */

/** The table grows by this many symbols. */
const PAGE = 256;

/**
 * A leaf's weight and code, as far as they may be told.
 * @param {HuffmanView} view @param {number} leaf
 */
function entryOf({ t, model, moment, showsOutcome }, leaf) {
  const { codes, method } = model.summary;
  const { stage, node = 0, counts } = moment;
  const isRead =
    stage === 'codes'
      ? model.columns[leaf] <= model.columns[node]
      : !['count', 'merge', 'cut'].includes(stage);
  const weight =
    stage === 'count' && !showsOutcome ? t.number(counts[leaf]) : model.weight(t, leaf);
  const code = showsOutcome || isRead || method === 'given' ? codes[leaf] : '?';
  return html`<code>${model.name(leaf)}</code> <span>${model.isWeighed ? weight : ''}</span>
    <code>${code}</code>`;
}

export class CodeList {
  #shown = PAGE;

  /** @param {HuffmanView} view */
  constructor(view) {
    this.view = view;
  }

  reset() {
    this.#shown = PAGE;
  }

  /** The heaviest first, unless that order would tell what is still to be found. */
  get #leaves() {
    const { model, showsOutcome } = this.view;
    const leaves = showsOutcome ? model.byWeight : [...model.summary.symbols.keys()];
    return leaves.slice(0, this.#shown);
  }

  /**
   * Draws each leaf. Once all is told, a step only changes those that it lights or puts out.
   * @param {(leaf: number, isLit: boolean) => unknown} draw
   */
  #each(draw) {
    const { t, model, moment, showsOutcome, picture, asked, quiz } = this.view;
    const node = picture.pointed ?? picture.moment.node ?? Infinity;
    const lit = node < model.leafCount ? node : undefined;
    const told = [t, model, showsOutcome || moment, picture.pinned, quiz.on, asked];
    /** @param {number} leaf */
    const one = (leaf) => guard([...told, leaf === lit], () => draw(leaf, leaf === lit));
    return guard([...told, this.#shown, lit], () => this.#leaves.map(one));
  }

  get #caption() {
    return this.view.t(`huffman.codes.${this.view.model.isWeighed ? 'weighed' : 'bare'}`);
  }

  /** Under the player, where each card lights its leaf. */
  render() {
    const { view } = this;
    const { t, model, picture } = view;
    const showMore = () => {
      this.#shown += PAGE;
      view.requestUpdate();
    };
    /** @param {number} leaf @param {boolean} isLit */
    const card = (leaf, isLit) => {
      const { onPoint, onPick } = picture.handlers(leaf);
      return html`<li>
        <button
          class=${isLit ? 'lit' : ''}
          aria-pressed=${leaf === picture.pinned}
          @click=${onPick}
          @pointerenter=${() => onPoint?.(true)}
          @pointerleave=${() => onPoint?.(false)}
        >
          ${entryOf(view, leaf)}
        </button>
      </li>`;
    };
    const hidden = model.byWeight.length - this.#shown;
    return html`<figure class="codes">
      <figcaption>${this.#caption}</figcaption>
      <ul .style=${`--bits:${model.depth + (model.hasNames ? 3 : 0)}ch`}>
        ${this.#each(card)}
      </ul>
      ${hidden > 0 ? html`<button class="link" @click=${showMore}>${t('huffman.more', { n: hidden })}</button>` : nothing}
    </figure>`;
  }

  /** Beside the picture, for the projector and for paper. */
  renderKey() {
    const { view } = this;
    const hidden = view.model.byWeight.length - this.#shown;
    return html`<ul
      class="key ${view.model.leafCount > 12 ? 'long' : ''}"
      tabindex="0"
      aria-label=${this.#caption}
      ${keepLitInSight()}
    >
      ${this.#each((leaf, isLit) => html`<li class=${isLit ? 'lit' : ''}>${entryOf(view, leaf)}</li>`)}
      ${hidden > 0 ? html`<li>${view.t('huffman.others', { n: hidden })}</li>` : nothing}
    </ul>`;
  }
}
