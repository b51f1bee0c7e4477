// A view that is read step by step. `step` counts the steps done: 0 is before the first.

import { html, noChange, nothing, unsafeCSS } from 'lit';
import { wholeNumber } from '../settings/settings.js';
import { renderCode } from '../ui/code-panel.js';
import { renderCounts } from '../ui/counts.js';
import { Player } from '../ui/player.js';
import { Quiz } from '../ui/quiz.js';
import { Frames } from './frames.js';
import steppedCss from './stepped-view.css';
import { View } from './view.js';

/** @import { Message } from '../i18n/translate.js' */

/** From this width on, the counts and the code stand beside the picture. */
const WIDE = 1000;
const ASIDE = 390;
const GAP = 28;
/** The code's share of a projector's width. */
const PROJECTED_CODE = 0.36;
/** In an embed: the height of the picture, and of each part that `hide` can take away. */
const HEIGHTS = { picture: 200, counts: 52, tables: 80, sentence: 70, player: 48 };
/** With its fields hidden, an embed gives part of their room to the picture. */
const FREED_BY_INPUTS = 60;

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
  /** Whether that frame was fetched for the finished figure. */
  isFinishedFigure = false;
  quiz = new Quiz(this);
  player = new Player(this);
  /** @type {Frames<Frame>} */
  #frames = new Frames(this);
  /** The frame that was last rendered. @type {Frame | undefined} */
  #drawn;
  /** Whether this update has only asked for another step's frame. */
  #awaitsStep = false;

  /** @param {import('lit').LitElement} element */
  constructor(element) {
    super(element);
    this.keyboard.shortcuts.push(
      { name: 'reveal', keys: ['r', 'R'], run: this.toggleReveal },
      { name: 'code', keys: ['c', 'C'], run: this.toggleCode },
    );
  }

  // What a view provides, besides those of `View`. Each is called with `session` set, and those
  // that draw or word with `frame` set too.

  /** The number of steps. */
  get length() {
    return 0;
  }

  /**
   * It is asked again when the room or `showsFinished` changes, and for steps that may not be shown.
   * @type {(step: number) => Promise<Frame>}
   */
  fetchFrame(step) {
    throw new TypeError(`a stepped view has a frame for step ${step}`);
  }

  /** Called with the frame that is about to be shown. @param {Frame} _frame */
  async onFrame(_frame) {}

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

  /** A line over the picture. @returns {unknown} */
  renderHeading() {
    return nothing;
  }

  /** At most `pictureWidth` by `room.height`, and of one height at every step. @returns {unknown} */
  renderPicture() {
    return nothing;
  }

  /** The tables that the sentence speaks of. They stay in sight, under the picture. @returns {unknown} */
  renderTables() {
    return nothing;
  }

  /** Under the player: further tables and charts. @returns {unknown} */
  renderDetails() {
    return nothing;
  }

  /** Under the code. @returns {unknown} */
  renderAside() {
    return nothing;
  }

  /** Each is named by the message `stage.<name>`. @returns {{ name: string, first: number, last: number }[]} */
  get stages() {
    return [];
  }

  /**
   * The lengths of stride that the player offers, the default first. Each is named by the message
   * `stride.<name>`, and gives the step that one stride forward (1) or back (-1) leads to.
   * @returns {Record<string, (from: number, direction: 1 | -1) => number | Promise<number>>}
   */
  strides() {
    return { step: (from, direction) => from + direction };
  }

  /** The first step, from this one on, that has a question. @param {number} _from @returns {Promise<number | undefined>} */
  async nextQuestion(_from) {
    return undefined;
  }

  /**
   * What to ask the student before that step is shown. A view that has this offers "Your turn".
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
    return this.#frames.isCurrent;
  }

  // What is shown of it.

  /** When false, nothing may tell what comes after the current step. */
  get reveals() {
    return this.get('reveal') !== 'false' && !this.quiz.on;
  }

  /** Before the first step the figure is the finished one, as in a book. Play starts from a blank one. */
  get showsFinished() {
    return this.step === 0 && this.reveals && !this.player.playing;
  }

  /** Whether the totals, and all else that is known at the end, may be shown. */
  get showsOutcome() {
    return this.reveals || this.shownStep === this.length;
  }

  toggleReveal = () =>
    this.set(this.reveals ? { reveal: 'false' } : { reveal: undefined, quiz: undefined });

  toggleCode = () =>
    this.projector.on ? this.projector.toggleCode() : this.unfold(!this.isUnfolded);

  get hasMore() {
    return ['tables', 'code', 'matches'].some((part) => this.shows(part));
  }

  get embeddedHeight() {
    const parts = Object.entries(HEIGHTS).filter(
      ([part]) => part === 'picture' || this.shows(part),
    );
    const freed = this.shows('inputs') ? 0 : FREED_BY_INPUTS;
    return parts.reduce((sum, [, height]) => sum + height, freed);
  }

  get layout() {
    return [...super.layout, this.quiz.on, this.projector.showsCode];
  }

  /** The width of what stands beside the picture, if anything does. */
  get #asideWidth() {
    const { projector, width } = this;
    if (projector.on) return this.#projectsCode ? Math.floor(PROJECTED_CODE * width) : 0;
    const isWanted = this.isUnfolded && (this.shows('code') || this.shows('matches'));
    return width >= WIDE && isWanted && !this.isEmbedded ? ASIDE : 0;
  }

  get #projectsCode() {
    return this.projector.showsCode && this.hasCode;
  }

  get hasCode() {
    return this.shows('code') && this.code !== SteppedView.prototype.code;
  }

  get pictureWidth() {
    return this.#asideWidth ? this.width - this.#asideWidth - GAP : this.width;
  }

  willUpdate() {
    super.willUpdate();
    const isStepping = this.#frames.refresh() && this.hasResult && this.step !== this.shownStep;
    this.#awaitsStep = isStepping && !this.quiz.on && this.frame === this.#drawn;
  }

  /** Fetches the frame again, after a change to something else that `fetchFrame` reads. */
  refetch() {
    this.#frames.forget();
    this.requestUpdate();
  }

  // Rendering.

  render() {
    // The frame is on its way: drawing the former one again would only delay it.
    if (this.#awaitsStep) return noChange;
    this.#drawn = this.frame;
    return super.render();
  }

  #renderCounts() {
    const counts = this.counts().map(({ now, total, note, ...count }) => ({
      ...count,
      now: this.isFinishedFigure ? undefined : now,
      ...(this.showsOutcome && { total, note }),
    }));
    return renderCounts(this.t, counts);
  }

  #renderNarration() {
    const { t } = this;
    const sentence = this.sentence();
    const spoken = this.player.playing ? '' : sentence.map((message) => t(...message)).join(' ');
    return html`<div class="narration">
      ${
        this.quiz.render() ??
        html`<p class="sentence" ?hidden=${!this.shows('sentence')}>
          ${this.quiz.renderPraise()}${t.sentences(sentence)}
        </p>`
      }
      <p class="unseen" role="status">${spoken}</p>
    </div>`;
  }

  renderBar() {
    const { projector, player } = this;
    if (!this.session || !this.shows('player')) return super.renderBar();
    return projector.renderBar(
      player.render(),
      [this.renderMenus(), player.renderMenus()],
      player.renderToggles(),
    );
  }

  renderResult() {
    const { projector, isUnfolded, zoom } = this;
    const code =
      this.hasCode && (isUnfolded || (projector.on && projector.showsCode)) && this.code();
    const counts = this.shows('counts') ? this.#renderCounts() : nothing;
    const areCountsAside = this.#asideWidth > 0 && !projector.on;
    const details = isUnfolded && this.shows('tables') ? this.renderDetails() : nothing;
    return html`<div
      class="stage ${this.#asideWidth ? 'wide' : ''}"
      data-step=${this.shownStep}
      .style=${`--aside:${this.#asideWidth * zoom}px;--gap:${GAP * zoom}px`}
    >
      <div class="board">
        ${areCountsAside ? nothing : counts}${this.renderHeading()}
        <div class="picture">${this.renderPicture()}</div>
        <div class="tables">${this.shows('tables') ? this.renderTables() : nothing}</div>
        ${this.#renderNarration()}
        ${this.shows('player') && !projector.on ? this.player.render() : nothing}
      </div>
      <div class="details">${details}</div>
      <div class="aside">
        ${areCountsAside ? counts : nothing}${code ? renderCode(this, code) : nothing}${isUnfolded ? this.renderAside() : nothing}
      </div>
    </div>`;
  }
}
