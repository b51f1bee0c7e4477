// A view that is read step by step. `step` counts the steps done: 0 is before the first.

import { html, nothing, unsafeCSS } from 'lit';
import { wholeNumber } from '../settings/settings.js';
import { renderCode } from '../ui/code-panel.js';
import { renderCounts } from '../ui/counts.js';
import { Player } from '../ui/player.js';
import { Quiz } from '../ui/quiz.js';
import steppedCss from './stepped-view.css';
import { View } from './view.js';

/** @import { Message } from '../i18n/translate.js' */

/** From this width on, the counts and the code stand beside the picture. */
const WIDE = 1000;
const ASIDE = 390;
const GAP = 28;

/**
 * @template {import('../engine/protocol.js').Task} T
 * @template Frame What is drawn of one step.
 * @extends {View<T>}
 */
export class SteppedView extends View {
  static styles = [...View.styles, unsafeCSS(steppedCss)];

  /** The frame on screen, which is that of step `shownStep`. @type {Frame | undefined} */
  frame;
  shownStep = 0;
  quiz = new Quiz(this);
  player = new Player(this);
  #frameKey = '';
  /** The session that `frame` came from, and the one being asked for the next. @type {unknown} */
  #framed;
  /** @type {unknown} */
  #fetching;

  // What a view provides, besides those of `View`. Each is called with `session` set, and those
  // that draw or word with `frame` set too.

  /** The number of steps. */
  get length() {
    return 0;
  }

  /** It is asked again when the width changes. @type {(step: number) => Promise<Frame>} */
  fetchFrame(step) {
    throw new TypeError(`a stepped view has a frame for step ${step}`);
  }

  /** What the step did, with its real values. @returns {Message[]} */
  sentence() {
    return [];
  }

  /** @returns {import('../ui/counts.js').Count[]} */
  counts() {
    return [];
  }

  /** @returns {import('../listings/languages.js').Code | undefined} */
  code() {
    return undefined;
  }

  /** At most `pictureWidth` wide. @returns {unknown} */
  renderPicture() {
    return nothing;
  }

  /** Under the player: tables and the like. @returns {unknown} */
  renderDetails() {
    return nothing;
  }

  /** Under the code. @returns {unknown} */
  renderAside() {
    return nothing;
  }

  /**
   * The lengths of stride that the player offers, the default first. Each is named by the message
   * `stride.<name>`, and gives the step that one stride forward (1) or back (-1) leads to.
   * @returns {Record<string, (from: number, direction: 1 | -1) => number | Promise<number>>}
   */
  strides() {
    return { step: (from, direction) => from + direction };
  }

  /**
   * What to ask the student before `step` is shown, if anything. A view that has this offers
   * "Your turn".
   * @param {number} _step
   * @returns {Promise<import('../ui/quiz.js').Question | undefined>}
   */
  async question(_step) {
    return undefined;
  }

  get hasQuestions() {
    return this.question !== SteppedView.prototype.question;
  }

  // The step.

  /** The steps that the player may show. */
  get range() {
    const last = Math.min(this.length, wholeNumber(this.get('max-step')) ?? Infinity);
    return { first: Math.min(last, wholeNumber(this.get('min-step')) ?? 0), last };
  }

  /** The step asked for, which is on screen a moment later. */
  get step() {
    const { first, last } = this.range;
    const wanted = this.get('step') === 'end' ? last : (wholeNumber(this.get('step')) ?? first);
    return Math.max(first, Math.min(last, wanted));
  }

  /** @param {number} step */
  seek(step) {
    const { first, last } = this.range;
    this.set({ step: step >= last ? 'end' : step <= first ? undefined : String(step) });
  }

  get hasResult() {
    return this.session !== undefined && this.#framed === this.session;
  }

  get #hasAside() {
    const isWanted = this.shows('code') || this.shows('matches');
    return this.width >= WIDE && !this.projector.on && isWanted;
  }

  get pictureWidth() {
    return this.#hasAside ? this.width - ASIDE - GAP : this.width;
  }

  willUpdate() {
    super.willUpdate();
    if (this.session && this.width > 0 && this.#fetching !== this.session) this.#refreshFrame();
  }

  /** One request at a time: a dragged scrubber skips the frames it has already passed. */
  async #refreshFrame() {
    const { session, step } = this;
    const key = `${step} ${this.pictureWidth} ${this.projector.on}`;
    if (this.#framed === session && key === this.#frameKey) return;
    this.#fetching = session;
    try {
      this.frame = await this.fetchFrame(step);
    } catch (problem) {
      return this.fail(problem);
    }
    [this.#framed, this.#fetching, this.#frameKey] = [session, undefined, key];
    this.shownStep = step;
    this.requestUpdate();
  }

  renderResult() {
    const { t } = this;
    const sentence = this.sentence();
    const code = this.shows('code') && this.code();
    const spoken = this.player.playing ? '' : sentence.map((message) => t(...message)).join(' ');
    const panels = html`<div class="details">
        ${this.shows('tables') ? this.renderDetails() : nothing}
      </div>
      <div class="aside">${code ? renderCode(this, code) : nothing}${this.renderAside()}</div>`;
    return html`<div
      class="stage ${this.#hasAside ? 'wide' : ''}"
      data-step=${this.shownStep}
      .style=${`--aside:${ASIDE}px;--gap:${GAP}px`}
    >
      ${this.shows('counts') ? renderCounts(t, this.counts()) : nothing}
      <div class="picture">${this.renderPicture()}</div>
      <div class="narration">
        ${
          this.quiz.render() ??
          html`<p class="sentence" ?hidden=${!this.shows('sentence')}>
            ${this.quiz.renderPraise()}${sentence.map((message) => [t.rich(...message), ' '])}
          </p>`
        }
        <p class="unseen" role="status">${spoken}</p>
      </div>
      ${this.shows('player') ? this.player.render() : nothing}
      ${this.projector.on ? nothing : panels}
    </div>`;
  }
}
