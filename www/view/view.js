// What every view is: a session in the engine that follows its state, and a frame to show it in.

import { html, noChange, nothing, unsafeCSS } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { Channel } from '../engine/bridge.js';
import { NARROW } from '../figures/figure.js';
import figuresCss from '../figures/figures.css';
import { PRESETS } from '../settings/presets.js';
import { isOn, words } from '../settings/settings.js';
import { FOLDS } from '../text/folds.js';
import { Keyboard } from '../ui/keyboard.js';
import { describeProblem, fieldOf } from '../ui/problems.js';
import { progressBar } from '../ui/progress.js';
import { Projector } from '../ui/projector.js';
import { baseStyles, themeOf } from '../ui/styles.js';
import { TextInput } from '../ui/text-input/text-input.js';
import { renderTools } from '../ui/tools.js';
import { renderCaption } from './caption.js';
import frameCss from './frame.css';
import { Room } from './room.js';
import { Start } from './start.js';
import { Stateful } from './stateful.js';
import viewCss from './view.css';

/** @import { Session, Task } from '../engine/protocol.js' */
/** @import { Problem } from '../ui/problems.js' */

/**
 * A view's class. It must say which worksheet it prints, if any: there is no default.
 * @typedef {Omit<typeof View, 'prototype'> & (new (element: import('lit').LitElement) => View<any>) & {
 *   worksheet: import('./worksheet.js').WorksheetKind<any> | null
 * }} ViewKind
 */

/** Most results are in before this. The former one stays until then, so that typing does not blink. */
const GRACE_MS = 150;
/** A text of this length costs too little to wait for the reader. */
const SMALL_TEXT = 20_000;

/** @template {Task} T The task that computes what it shows. */
export class View extends Stateful {
  static styles = [...baseStyles, unsafeCSS(figuresCss), unsafeCSS(viewCss), unsafeCSS(frameCss)];

  /** Settings that the caption leaves out: they say nothing of the printed figure, or it tells them itself. @type {string[]} */
  static uncaptioned = [];

  /** The results for the current input, once they are in. @type {Session<T> | undefined} */
  session;
  /** Why there are none. @type {Problem | undefined} */
  problem;
  /** Whether this render has put the problem beside its field. */
  problemShown = false;
  optionsOpen = false;
  start = new Start(this);
  room = new Room(this);
  textInput = new TextInput(this);
  projector = new Projector(this);
  keyboard = new Keyboard(this);

  #channel = new Channel();
  /** The input that the session, the problem or the work under way belongs to. */
  #inputKey = '';
  /** @type {number | undefined} */
  #progress;
  /** Set while the former result may still be seen. @type {ReturnType<typeof setTimeout> | undefined} */
  #grace;
  /** The reader's choice, in an embed. @type {boolean | undefined} */
  #unfolded;

  /** @param {import('lit').LitElement} element */
  constructor(element) {
    super(element);
    this.addController({
      hostDisconnected: () => {
        this.#channel.close();
        [this.session, this.#inputKey] = [undefined, ''];
      },
    });
  }

  // What a view provides.

  /** The task to run. It runs again whenever this changes. @returns {{ task: string, input: unknown }} */
  request() {
    throw new TypeError('a view has a request');
  }

  /** Called with `session` set; the result is shown once it resolves. */
  async onSession() {}

  /** Receives what the task yields before it ends. @type {((partial: any) => void) | undefined} */
  onPartial;

  /** @returns {unknown} */
  renderInputs() {
    return nothing;
  }

  /** The menus of the projector's bar: what a teacher changes during a lesson. @returns {unknown} */
  renderMenus() {
    return nothing;
  }

  /**
   * Called only when `hasResult`. What must be in sight together goes in a `.board`, whose
   * `.picture` then has `room.height`. The rest waits for `isUnfolded`.
   * @returns {unknown}
   */
  renderResult() {
    return nothing;
  }

  /** What the Share dialog can export. @returns {Promise<import('../figures/figure.js').Figure[]>} */
  async figures() {
    return [];
  }

  /** Whether there is something to show for the current input. */
  get hasResult() {
    return this.session !== undefined;
  }

  /** Whether the former result is still on screen, for a moment, while the next is worked out. */
  get isBetweenResults() {
    return this.#grace !== undefined && !this.hasResult && !this.problem;
  }

  /** Whether it may start before it is seen. */
  get isSmall() {
    return this.source.data.length <= SMALL_TEXT;
  }

  /** Whether an embed has anything to unfold. */
  get hasMore() {
    return this.shows('tables');
  }

  /** The height of its result in an embed. It depends on attributes alone, so the page never jumps. */
  get embeddedHeight() {
    return 440;
  }

  /** What the picture's height may grow again for. @returns {unknown[]} */
  get layout() {
    return [this.session, this.projector.on, this.t, this.get('hide')];
  }

  // Where it is.

  get isInPlayground() {
    return this.element.hasAttribute('data-in-playground');
  }

  /** Whether it is a figure in somebody's page, as an element or in a frame. */
  get isEmbedded() {
    return !this.isInPlayground || isOn(this.get('embed'));
  }

  /** In front of a class, the next algorithm is taught from its start. */
  get staysAtEnd() {
    return !this.projector.on;
  }

  get hasFixedHeight() {
    return this.isEmbedded || this.projector.on;
  }

  /** Whether further tables and charts are shown. A page that names a `code` wants it seen. */
  get isUnfolded() {
    if (!this.hasFixedHeight) return true;
    return !this.projector.on && (this.#unfolded ?? this.get('code') !== undefined);
  }

  /** @param {boolean} unfolded */
  unfold(unfolded) {
    this.#unfolded = unfolded;
    this.requestUpdate();
  }

  /** The room across, in the figures' own units. */
  get width() {
    return this.room.width;
  }

  /** What to pass to `drawScene`. */
  get zoom() {
    return this.room.zoom;
  }

  /** @param {string} selector */
  focus(selector) {
    const target = /** @type {HTMLElement | null} */ (this.renderRoot.querySelector(selector));
    target?.focus({ preventScroll: true });
  }

  // The session.

  willUpdate() {
    if (!this.start.isDone) return;
    const { task, input } = this.request();
    const key = JSON.stringify([task, input, this.source.id, this.reading, this.#wrongSetting()]);
    if (key !== this.#inputKey) this.#open(task, input);
    this.#inputKey = key;
  }

  /** The page's own settings are checked as the core checks its options. */
  #wrongSetting() {
    const allowed = { preset: Object.keys(PRESETS), fold: Object.keys(FOLDS) };
    const wrong = Object.entries(allowed).find(([name, values]) =>
      words(this.get(name)).some((value) => !values.includes(value)),
    );
    return wrong && { code: 'bad-option', option: wrong[0], choices: wrong[1] };
  }

  /** @param {string} task @param {unknown} input */
  async #open(task, input) {
    if (this.hasResult) this.#startGrace();
    this.session = this.#progress = undefined;
    if ((this.problem = this.#wrongSetting())) return this.#channel.close();
    /** @type {import('../engine/protocol.js').OnProgress} */
    const onProgress = (progress, partial) => {
      this.#progress = progress;
      if (partial !== undefined) this.onPartial?.(partial);
      this.requestUpdate();
    };
    try {
      const options = { reading: this.reading, onProgress };
      this.session = await this.#channel.open(task, this.source, input, options);
      this.#progress = undefined;
      await this.onSession();
      this.requestUpdate();
    } catch (problem) {
      this.fail(problem);
    }
  }

  #startGrace() {
    clearTimeout(this.#grace);
    this.#grace = setTimeout(() => {
      this.#grace = undefined;
      if (!this.hasResult) this.requestUpdate();
    }, GRACE_MS);
  }

  /** Ends the session and shows why. @param {unknown} problem */
  fail(problem) {
    if (problem instanceof Error) throw problem;
    this.#channel.close();
    this.session = this.#progress = undefined;
    this.problem = /** @type {Problem} */ (problem);
    this.requestUpdate();
  }

  /** Runs the same request again. */
  rerun() {
    this.#inputKey = '';
    this.requestUpdate();
  }

  // Rendering.

  /** The problem, if it is about `field`. @param {string} [field] Any, when absent. */
  renderProblem(field) {
    const { problem, t } = this;
    if (!problem || (field && fieldOf(problem) !== field)) return nothing;
    this.problemShown = true;
    // Its field may have gone with the algorithm or the view that it belongs to.
    const stray = fieldOf(problem);
    const isStray = !field && problem.code === 'bad-option' && this.get(stray) !== undefined;
    const canRerun = ['cancelled', 'engine-failed'].includes(problem.code);
    return html`<p class="problem" role="alert">
      ${t.rich(...describeProblem(problem, this.get))}
      ${isStray ? html`<button @click=${() => this.set({ [stray]: undefined })}>${t('reset')}</button>` : nothing}
      ${canRerun ? html`<button @click=${this.rerun}>${t('rerun')}</button>` : nothing}
    </p>`;
  }

  renderBar() {
    return this.projector.renderBar(nothing, this.renderMenus(), nothing);
  }

  /** @returns {unknown} */
  render() {
    this.problemShown = false;
    const showsInputs = this.shows('inputs') && !this.projector.on;
    const inputs = showsInputs ? this.renderInputs() : nothing;
    const ready = this.hasResult && this.width > 0;
    const isBusy = !ready && !this.problem;
    // Until the new result is in, the old one keeps its room, so that the page stays still.
    const result = ready ? this.renderResult() : this.problem ? nothing : noChange;
    const { projector } = this;
    const classes = {
      projector: projector.on,
      embedded: this.isEmbedded && !projector.on,
      narrow: this.width > 0 && this.width < NARROW,
    };
    return html`<div
      class="root view ${classMap(classes)}"
      lang=${this.t.language}
      data-theme=${themeOf(this.element, this.get('theme')) ?? nothing}
      tabindex="-1"
      .style=${`--zoom:${this.zoom};--height:${this.embeddedHeight}px`}
      @keydown=${this.keyboard}
      @keypress=${this.keyboard}
      @keyup=${this.keyboard}
      @dragover=${this.textInput}
      @drop=${this.textInput}
      @pointermove=${projector.wake}
      @pointerdown=${projector.wake}
    >
      ${renderCaption(this)}
      <div class="inputs" ?hidden=${!showsInputs}>${inputs}</div>
      ${this.projector.on ? nothing : this.textInput.renderNotices()}
      <div class="status">
        ${this.problemShown ? nothing : this.renderProblem()}
        ${progressBar(this.t, this.#progress, () => this.fail({ code: 'cancelled' }))}
      </div>
      <div class="result ${isBusy && !this.#grace ? 'stale' : ''}" aria-busy=${isBusy}>
        ${result}
      </div>
      ${projector.on ? this.renderBar() : nothing}${renderTools(this)}${this.keyboard.renderHelp()}
    </div>`;
  }
}
