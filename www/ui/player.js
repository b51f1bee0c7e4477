// The one player: play, pause, back, forward, ends, speed, scrubber and their keys.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isOn } from '../settings/settings.js';
import { select, valueOf } from './fields.js';
import { iconButton } from './icons.js';

const SPEEDS = [0.5, 1, 2, 5, 20];
/** At speed 1, time enough to read the sentence's values. */
const STRIDE_MS = 1100;

export class Player {
  playing = false;
  speed = 1;
  #stride = '';
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {unknown} */
  #session;
  #autoplayed = false;
  /** The speed is offered from the first time that it matters. */
  #hasPlayed = false;

  /** @param {import('../view/stepped-view.js').SteppedView<any, any>} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
    view.keyboard.shortcuts.unshift(
      { name: 'forward', keys: ['ArrowRight', 'PageDown'], run: () => this.press(1) },
      { name: 'back', keys: ['ArrowLeft', 'PageUp'], run: () => this.press(-1) },
      { name: 'play', keys: [' '], run: this.toggle },
      { name: 'first', keys: ['Home'], run: () => this.jump(0) },
      { name: 'last', keys: ['End'], run: () => this.jump(Infinity) },
    );
  }

  hostDisconnected() {
    this.pause();
  }

  hostUpdated() {
    const { view } = this;
    if (view.session !== this.#session) this.pause();
    this.#session = view.session;
    const autoplay = isOn(view.get('autoplay'));
    if (autoplay === this.#autoplayed || !view.hasResult || !view.start.wasSeen) return;
    this.#autoplayed = autoplay;
    const welcome = !matchMedia('(prefers-reduced-motion: reduce)').matches;
    if ((autoplay && welcome) !== this.playing) this.toggle();
  }

  pause() {
    clearTimeout(this.#timer);
    if (this.playing) this.view.requestUpdate();
    this.playing = false;
  }

  toggle = () => {
    const { view } = this;
    if (this.playing || !view.session) return this.pause();
    if (view.quiz.on) return this.press(1);
    if (view.step === view.range.last) view.seek(0);
    this.playing = this.#hasPlayed = true;
    view.requestUpdate();
    // The blank figure must be seen before the first step is drawn on it.
    this.#moveAfter(Math.min(500, STRIDE_MS / this.speed));
  };

  /** @param {number} delay */
  #moveAfter(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(async () => {
      await this.#move(1);
      if (!this.view.session || this.view.step === this.view.range.last) this.pause();
      if (this.playing) this.#moveAfter(STRIDE_MS / this.speed);
    }, delay);
  }

  /** @param {number} step */
  jump(step) {
    this.pause();
    this.view.quiz.interrupt();
    if (this.view.session) this.view.seek(step);
  }

  /** @param {1 | -1} direction */
  press(direction) {
    this.pause();
    if (direction < 0) this.view.quiz.interrupt();
    this.#move(direction);
  }

  /** Presses that come while a stride is being worked out. @type {(1 | -1)[]} */
  #queued = [];
  /** @type {unknown} */
  #moving;

  /** @param {1 | -1} direction */
  async #move(direction) {
    const { view } = this;
    if (!view.session) return;
    if (this.#moving === view.session) return void this.#queued.push(direction);
    [this.#moving, this.#queued] = [view.session, [direction]];
    for (let next; view.session && (next = this.#queued.shift());) {
      if (next > 0 && view.quiz.on) await view.quiz.advance();
      else view.seek(await view.strides()[this.#strideName](view.step, next));
    }
    this.#moving = undefined;
  }

  get #strideName() {
    const names = Object.keys(this.view.strides());
    return names.includes(this.#stride) && !this.view.quiz.on ? this.#stride : names[0];
  }

  renderMenus() {
    const { view } = this;
    const { t, quiz, projector } = view;
    const strides = Object.keys(view.strides());
    /** @param {() => void} change */
    const update = (change) => (change(), view.requestUpdate());
    const stride = select(
      {
        label: t('stride'),
        value: this.#strideName,
        onChange: (name) => update(() => (this.#stride = name)),
      },
      strides.map((name) => [name, t(`stride.${name}`)]),
    );
    const speed = select(
      {
        label: t('speed'),
        value: String(this.speed),
        onChange: (value) => update(() => (this.speed = +value)),
      },
      SPEEDS.map((value) => [String(value), `× ${t.number(value)}`]),
    );
    if (quiz.on) return nothing;
    return [
      projector.on && view.stages.length > 1 ? this.renderStages(select) : nothing,
      strides.length > 1 ? stride : nothing,
      this.#hasPlayed ? speed : nothing,
    ];
  }

  /** @param {typeof select | typeof import('./fields.js').segments} control */
  renderStages(control) {
    const { t, stages, shownStep } = this.view;
    const value = stages.find(({ last }) => shownStep <= last)?.name ?? '';
    const onChange = (/** @type {string} */ wanted) =>
      this.jump(stages.find(({ name }) => name === wanted)?.first ?? 0);
    /** @type {[string, string][]} */
    const choices = stages.map(({ name }) => [name, t(`stage.${name}`)]);
    return control({ label: t('stages'), value, onChange }, choices);
  }

  renderToggles() {
    const { t, quiz, projector, reveals, hasQuestions, hasCode, toggleReveal } = this.view;
    return [
      hasQuestions
        ? html`<button aria-pressed=${quiz.on} @click=${quiz.toggle}>${t('quiz')}</button>`
        : nothing,
      iconButton(reveals ? 'shown' : 'hidden', t('does.reveal'), toggleReveal, {
        pressed: !reveals,
      }),
      projector.on && hasCode
        ? iconButton('code', t('code'), projector.toggleCode, { pressed: projector.showsCode })
        : nothing,
    ];
  }

  render() {
    const { view, playing } = this;
    const { t, step, range } = view;
    const [atStart, atEnd] = [
      { idle: step === range.first },
      { idle: step === range.last && !view.quiz.on },
    ];
    const position = t(view.reveals ? 'step-of' : 'step-alone', { step, length: view.length });
    return html`<div class="player" role="group" aria-label=${t('player')}>
      <div class="transport">
        ${iconButton('first', t('does.first'), () => this.jump(0), atStart)}
        ${iconButton('back', t('does.back'), () => this.press(-1), atStart)}
        ${iconButton(playing ? 'pause' : 'play', t(playing ? 'pause' : 'play'), this.toggle, { primary: true })}
        ${iconButton('forward', t('does.forward'), () => this.press(1), atEnd)}
        ${iconButton('last', t('does.last'), () => this.jump(Infinity), atEnd)}
      </div>
      <div class="scrubber">
        <input
          type="range"
          aria-label=${t('scrubber')}
          aria-valuetext=${position}
          min=${range.first}
          max=${range.last}
          .value=${live(String(step))}
          @input=${(/** @type {Event} */ event) => this.jump(Number(valueOf(event)))}
        />
        <span aria-hidden="true">${position}</span>
      </div>
      ${
        view.projector.on
          ? nothing
          : html`<div class="choices">${this.renderMenus()}${this.renderToggles()}</div>`
      }
    </div>`;
  }
}
