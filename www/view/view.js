// What every element is: a session in the engine that follows its state, and a frame to show it in.

import { html, noChange, nothing, unsafeCSS } from 'lit';
import { Channel } from '../engine/bridge.js';
import { NARROW } from '../figures/figure.js';
import figuresCss from '../figures/figures.css';
import { PRESETS } from '../settings/presets.js';
import { words } from '../settings/settings.js';
import { FOLDS } from '../text/folds.js';
import { Keyboard } from '../ui/keyboard.js';
import { describeProblem, fieldOf } from '../ui/problems.js';
import { progressBar } from '../ui/progress.js';
import { Projector } from '../ui/projector.js';
import { baseStyles } from '../ui/styles.js';
import { TextInput } from '../ui/text-input/text-input.js';
import { renderTools } from '../ui/tools.js';
import { StatefulElement } from './stateful.js';
import viewCss from './view.css';

/** @import { Session, Task } from '../engine/protocol.js' */
/** @import { Problem } from '../ui/problems.js' */

/**
 * A view's class. It must say which worksheet it prints, if any: there is no default.
 * @typedef {Omit<typeof View, 'prototype'> & (new () => View<any>) & {
 *   worksheet: import('./worksheet.js').WorksheetKind<any> | null
 * }} ViewKind
 */

/** Most results are in before this. The former one stays until then, so that typing does not blink. */
const GRACE_MS = 150;

/** @template {Task} T The task that computes what it shows. */
export class View extends StatefulElement {
  static styles = [...baseStyles, unsafeCSS(figuresCss), unsafeCSS(viewCss)];

  /** The results for the current input, once they are in. @type {Session<T> | undefined} */
  session;
  /** Why there are none. @type {Problem | undefined} */
  problem;
  /** Whether this render has put the problem beside its field. */
  problemShown = false;
  optionsOpen = false;
  /** The room for figures, in their own units. */
  width = 0;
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
  #seen = false;
  #resizes = new ResizeObserver(() => this.measure());
  #sightings = new IntersectionObserver((entries) => {
    this.#seen ||= entries.some((entry) => entry.isIntersecting);
    this.requestUpdate();
  });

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

  /** Called only when `hasResult`. @returns {unknown} */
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

  // The session.

  connectedCallback() {
    super.connectedCallback();
    this.#resizes.observe(this);
    this.#sightings.observe(this);
    addEventListener('beforeprint', this.#start);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#sightings.disconnect();
    removeEventListener('beforeprint', this.#start);
    this.#channel.close();
    [this.session, this.#inputKey, this.#seen] = [undefined, '', false];
  }

  #start = () => {
    this.#seen = true;
    this.requestUpdate();
  };

  measure() {
    const room = this.renderRoot.querySelector('.result')?.clientWidth ?? 0;
    const width = Math.floor(room / this.projector.zoom);
    if (width > 0 && width !== this.width) {
      this.width = width;
      this.requestUpdate();
    }
  }

  willUpdate() {
    if (!this.#seen) return;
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
    // Its field may have gone with the algorithm or the tab that it belongs to.
    const stray = fieldOf(problem);
    const isStray = !field && problem.code === 'bad-option' && this.get(stray) !== undefined;
    const canRerun = ['cancelled', 'engine-failed'].includes(problem.code);
    return html`<p class="problem" role="alert">
      ${t.rich(...describeProblem(problem, this.get))}
      ${isStray ? html`<button @click=${() => this.set({ [stray]: undefined })}>${t('reset')}</button>` : nothing}
      ${canRerun ? html`<button @click=${this.rerun}>${t('rerun')}</button>` : nothing}
    </p>`;
  }

  render() {
    this.problemShown = false;
    const showsInputs = this.shows('inputs') && !this.projector.on;
    const inputs = showsInputs ? this.renderInputs() : nothing;
    const ready = this.hasResult && this.width > 0;
    const isBusy = !ready && !this.problem;
    // Until the new result is in, the old one keeps its room, so that the page stays still.
    const result = ready ? this.renderResult() : this.problem ? nothing : noChange;
    return html`<div
      class="root view ${this.projector.on ? 'projector' : ''} ${this.width < NARROW ? 'narrow' : ''}"
      lang=${this.t.language}
      data-theme=${this.get('theme') ?? nothing}
      tabindex="-1"
      @keydown=${this.keyboard}
      @keypress=${this.keyboard}
      @dragover=${this.textInput}
      @drop=${this.textInput}
    >
      <div class="inputs" ?hidden=${!showsInputs}>${inputs}</div>
      ${this.projector.on ? nothing : this.textInput.renderNotices()}
      <div class="status">
        ${this.problemShown ? nothing : this.renderProblem()}
        ${progressBar(this.t, this.#progress, () => this.fail({ code: 'cancelled' }))}
      </div>
      <div class="result ${isBusy && !this.#grace ? 'stale' : ''}" aria-busy=${isBusy}>
        ${result}
      </div>
      ${renderTools(this)}${this.keyboard.renderHelp()}
    </div>`;
  }

  updated() {
    if (this.width === 0) this.measure();
  }
}
