// <algo-hash>: Rabin-Karp's hashes and collisions. Step `k` is the moment after `k` windows.

import { html, nothing, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { merge } from '../../i18n/translate.js';
import { settingsFor } from '../../search/examples.js';
import { Hints } from '../../search/hints.js';
import { searchMessages } from '../../search/messages.js';
import { searchOptions } from '../../search/options.js';
import { searchWorksheet } from '../../search/worksheet.js';
import { SteppedView } from '../../view/stepped-view.js';
import { collisionsFigure, renderCollisions, twoWords } from './collisions.js';
import en from './en.json' with { type: 'json' };
import { FIRST_EXAMPLE } from './examples.js';
import { renderFields } from './fields.js';
import { Forge } from './forge.js';
import fr from './fr.json' with { type: 'json' };
import { Many } from './many.js';
import { moduliFigure } from './moduli.js';
import { outcomeOf, plotFigure, windowsPlotted } from './plot.js';
import { arithmetic, positionsInSight, raised, renderArithmetic, windowScene } from './rolling.js';
import css from './view.css';

/** @typedef {typeof import('./hash.worker.js').openHashes} Task */
/** @typedef {import('../../engine/protocol.js').Outcome<ReturnType<Task>>} Opened */
/** @typedef {Opened['summary']} Summary */
/** @typedef {ReturnType<Opened['queries']['frame']>} Frame */

/** @extends {SteppedView<Task, Frame>} */
export class HashView extends SteppedView {
  static view = 'hash';
  static settings = ['pattern', 'patterns', 'unit', 'base', 'modulus', 'digits', 'verify'];
  static example = FIRST_EXAMPLE;
  static settingsFor = settingsFor;
  static messages = merge(searchMessages, { fr, en });
  static styles = [...SteppedView.styles, unsafeCSS(css)];
  /** @type {typeof searchWorksheet} */
  static worksheet = {
    ...searchWorksheet,
    options: (view) => searchWorksheet.options(view, 'rabin-karp'),
    example: (view) => searchWorksheet.example?.(view, 'rabin-karp') ?? {},
  };

  #forge = new Forge(this);
  #many = new Many(this);
  #hints = new Hints(this);
  /** @type {import('#wasm').ModulusPoint[] | undefined} */
  #moduli;
  /** @type {Promise<unknown> | undefined} */
  #swept;

  /** With only a list of patterns, the steps follow the first. @param {string} name */
  implied = (name) =>
    name === 'pattern' ? this.get('patterns')?.match(/[^\r\n]+/)?.[0] : undefined;

  /** @returns {import('../../algorithms/descriptor.js').Options} */
  get options() {
    return { ...searchOptions(this), algorithm: 'rabin-karp', stop: 'all' };
  }

  /** What every figure of the step is made from. @returns {[HashView, Summary, Frame, number]} */
  get #moment() {
    const summary = /** @type {Summary} */ (this.session?.summary);
    return [this, summary, /** @type {Frame} */ (this.frame), this.shownStep];
  }

  request() {
    return { task: 'hash', input: { pattern: this.get('pattern') ?? '', options: this.options } };
  }

  async onSession() {
    this.#moduli = undefined;
    this.#swept = this.session?.ask('moduli', []).then(
      (moduli) => {
        this.#moduli = moduli;
        this.requestUpdate();
      },
      (problem) => this.fail(problem),
    );
  }

  get length() {
    return this.session?.summary.windows ?? 0;
  }

  /** @param {number} step */
  async fetchFrame(step) {
    const { session, pictureWidth: width } = this;
    const positions = positionsInSight(this.#moment[1], Math.max(0, step - 1), width);
    return /** @type {Frame} */ (
      await session?.ask('frame', [step, positions, windowsPlotted(width)])
    );
  }

  strides() {
    /** @param {'collisions' | 'matches'} measure @returns {(from: number, direction: 1 | -1) => Promise<number>} */
    const to = (measure) => async (from, direction) =>
      (await this.session?.ask('stride', [measure, from, direction])) ?? from;
    return { window: super.strides().step, collisions: to('collisions'), match: to('matches') };
  }

  /** @param {number} number From 1. */
  async seekCollision(number) {
    this.seek((await this.session?.ask('stepOf', ['collisions', number])) ?? 0);
  }

  /** @returns {import('../../i18n/translate.js').Message[]} */
  sentence() {
    const [, { pattern, length, target, base, modulus, power }, frame, step] = this.#moment;
    if (pattern.length > length) return [['pattern-longer', { m: pattern.length, n: length }]];
    const row = frame.windows.find(({ window }) => window === step - 1);
    if (!row)
      return [
        ['hash.says.start', { target, base, modulus, power, exponent: raised(pattern.length - 1) }],
      ];
    const collision = frame.collisions.find(({ window }) => window === row.window);
    const [word, wanted] = collision ? twoWords(collision, pattern) : [];
    const outcome =
      row.found && !row.collision && !this.options.verify ? 'unverified' : outcomeOf(row);
    const { window, hash, comparisons: n } = row;
    return [[`hash.says.${outcome}`, { window, hash, target, n, word, pattern: wanted }]];
  }

  counts() {
    const [, summary, { counts }] = this.#moment;
    const names = /** @type {const} */ (['collisions', 'windows', 'matches', 'comparisons']);
    const all = names.map((name) => ({
      name,
      label: this.t(`count.${name}`),
      now: counts[name],
      total: summary[name] ?? 0,
    }));
    const [collisions, windows, matches] = all;
    const falseMatches = {
      ...collisions,
      name: 'false-matches',
      label: this.t('hash.count.false-matches'),
    };
    return this.options.verify ? all : [collisions, windows, matches, falseMatches];
  }

  async figures() {
    await this.#swept;
    const { t } = this;
    const [, summary, frame] = this.#moment;
    const rows = [[t('roll.stage'), t('roll'), t('roll.result')], ...arithmetic(...this.#moment)];
    const scene = windowScene(...this.#moment);
    return [
      ...(this.length > 0 ? [plotFigure(...this.#moment)] : []),
      { name: 'window', title: scene.label, scene },
      {
        name: 'rolling-hash',
        title: t('roll'),
        table: { caption: t('roll'), rows, rowHeadings: true },
      },
      ...(frame.collisions.length > 0 ? [collisionsFigure(this, summary, frame)] : []),
      ...(this.length > 0 && this.#moduli
        ? [moduliFigure(this, summary, this.#moduli, this.pictureWidth)]
        : []),
      ...this.#many.figures(),
    ];
  }

  renderInputs() {
    return [renderFields(this), this.#hints.render()];
  }

  renderPicture() {
    const { zoom } = this;
    const plot = this.length > 0 ? plotFigure(...this.#moment) : undefined;
    return [
      drawScene(windowScene(...this.#moment), zoom),
      renderArithmetic(arithmetic(...this.#moment), this.options.modulus),
      plot && [drawScene(plot.scene, zoom), drawTable(plot.table, { unseen: true })],
    ];
  }

  #renderModuli() {
    const { t } = this;
    if (this.length === 0) return nothing;
    if (!this.#moduli) return html`<p class="moduli note">${t('working')}…</p>`;
    const { title, scene, table } = moduliFigure(
      this,
      this.#moment[1],
      this.#moduli,
      this.pictureWidth,
    );
    return html`<figure class="moduli">
      <figcaption>${title}</figcaption>
      ${drawScene(scene)}${drawTable(table, { unseen: true })}
      <p class="note">${t('moduli.key')}</p>
    </figure>`;
  }

  renderDetails() {
    const look = [this.session, this.#moduli, this.t, this.pictureWidth];
    return [guard(look, () => this.#renderModuli()), this.#many.render()];
  }

  renderAside() {
    if (!this.shows('matches')) return nothing;
    const [, summary, frame] = this.#moment;
    const showSearch = () =>
      this.goTo('search', { algorithm: 'rabin-karp', stop: 'all', step: String(frame.traceStep) });
    return html`${this.length > 0 ? renderCollisions(this, summary, frame) : nothing}${this.#forge.render(summary)}
      <p><button class="link" @click=${showSearch}>${this.t('hash.in-search')}</button></p>`;
  }
}
