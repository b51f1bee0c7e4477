// <algo-hash>: Rabin-Karp's hashes and collisions. Step `k` is the moment after `k` windows.

import { html, nothing, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { quote, raised } from '../../algorithms/steps.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { merge } from '../../i18n/translate.js';
import { settingsFor } from '../../search/examples.js';
import { hashMenu } from '../../search/hash-menu.js';
import { Hints } from '../../search/hints.js';
import { searchMessages } from '../../search/messages.js';
import { searchOptions } from '../../search/options.js';
import { searchWorksheet } from '../../search/worksheet.js';
import { examplesMenu } from '../../ui/fields.js';
import { SteppedView } from '../../view/stepped-view.js';
import { collisionsFigure, renderCollisions, toldCollisions } from './collisions.js';
import en from './en.json' with { type: 'json' };
import { CLEARED, EXAMPLES, FIRST_EXAMPLE } from './examples.js';
import { renderFields } from './fields.js';
import { Forge } from './forge.js';
import fr from './fr.json' with { type: 'json' };
import { Many } from './many.js';
import { moduliFigure } from './moduli.js';
import { code, question, sentence } from './narrate.js';
import { plotFigure, windowsPlotted } from './plot.js';
import { cardLayout, renderCards, stagesAt } from './rolling.js';
import { STRIP_HEIGHT, positionsInSight, stripScene } from './strip.js';
import css from './view.css';

/** @typedef {typeof import('./hash.worker.js').openHashes} Task */
/** @typedef {import('../../engine/protocol.js').Outcome<ReturnType<Task>>} Opened */
/** @typedef {Opened['summary']} Summary */
/** @typedef {ReturnType<Opened['queries']['frame']>} Frame */

/** On a long text the sweep of moduli is long too, so it waits for a pause in the typing. */
const PAUSE_MS = 250;
/** The plot's height. Where it cannot have the least, and the page cannot scroll, it is left out. */
const PLOT = { least: 84, onAPage: 130, exported: 230, most: 420 };
/** Around the cards. */
const MARGINS = 12;
/** On a projector this wide, the collisions stand beside the plot. */
const ROOMY = 700;
const COLLISIONS_WIDTH = 290;

/** @extends {SteppedView<Task, Frame>} */
export class HashView extends SteppedView {
  static view = 'hash';
  static settings = ['pattern', 'patterns', 'unit', 'base', 'modulus', 'digits', 'verify'];
  static uncaptioned = ['patterns', 'base', 'modulus'];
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

  /** It outlasts its session, so that the line about the hash does not blink at each key. @type {Summary | undefined} */
  latest;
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
    const { session } = this;
    this.latest = session?.summary;
    this.#moduli = this.#swept = undefined;
    if (this.isSmall) this.#sweep();
    else setTimeout(() => session === this.session && this.#sweep(), PAUSE_MS);
  }

  #sweep() {
    return (this.#swept ??= this.session?.ask('moduli', []).then(
      (moduli) => {
        this.#moduli = moduli;
        this.requestUpdate();
      },
      (problem) => this.fail(problem),
    ));
  }

  get embeddedHeight() {
    // It has no table, and its picture is in three parts.
    return super.embeddedHeight + (this.shows('tables') ? 44 : 124);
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

  sentence() {
    return sentence(...this.#moment);
  }

  /** The first hash is not rolled. @param {number} from */
  async nextQuestion(from) {
    return Math.max(2, from);
  }

  /** @param {number} step */
  async question(step) {
    const [summary, roll] = [this.#moment[1], await this.session?.ask('roll', [step - 1])];
    return roll && question(this, summary, roll, step - 1);
  }

  /** The page keeps its side for the collisions, unless a link names a language. */
  code() {
    const isWanted = this.hasFixedHeight || this.get('code') !== undefined;
    return isWanted ? code(...this.#moment) : undefined;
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
    await this.#sweep();
    const { t, pictureWidth: width } = this;
    const [, summary, frame, step] = this.#moment;
    const heading = [t('roll.stage'), t('roll'), t('roll.result')];
    const rows = [heading, ...stagesAt(t, summary, frame, step)];
    const scene = stripScene(...this.#moment);
    return [
      ...(this.length > 0 ? [plotFigure(...this.#moment, { width, height: PLOT.exported })] : []),
      { name: 'window', title: scene.label, scene },
      {
        name: 'rolling-hash',
        title: t('roll'),
        table: { caption: t('roll'), rows, rowHeadings: true },
      },
      ...(toldCollisions(this, frame).length > 0 ? [collisionsFigure(this, summary, frame)] : []),
      ...(this.length > 0 && this.#moduli
        ? [moduliFigure(this, summary, this.#moduli, this.pictureWidth)]
        : []),
      ...this.#many.figures(),
    ];
  }

  renderInputs() {
    return [renderFields(this), this.#hints.render()];
  }

  renderMenus() {
    return [examplesMenu(this, EXAMPLES, CLEARED), hashMenu(this)];
  }

  /** What preprocessing gives, which every step uses. */
  renderHeading() {
    const { t } = this;
    const { pattern, target, base, modulus, power } = this.#moment[1];
    const values = { x: quote(pattern), target, base, modulus, power };
    const exponent = raised(pattern.length - 1);
    return html`<p class="given">
      <span>${t.rich('hash.given.pattern', values)}</span>
      ${base === 1 ? nothing : html`<span>${t.rich('hash.given.power', { ...values, exponent })}</span>`}
    </p>`;
  }

  /** @param {number} room What the strip and the cards leave. */
  #renderPlot(room) {
    const { zoom, pictureWidth, hasFixedHeight } = this;
    const [, summary, frame] = this.#moment;
    if (this.length === 0 || (hasFixedHeight && room < PLOT.least)) return nothing;
    const height = Math.min(PLOT.most, hasFixedHeight ? room : Math.max(PLOT.onAPage, room));
    const hasTable = this.projector.on && this.shows('matches') && pictureWidth >= ROOMY;
    const width = pictureWidth - (hasTable ? COLLISIONS_WIDTH : 0);
    const { scene, table } = plotFigure(...this.#moment, { width, height });
    return html`<div class="plot" .style=${`--plot:${height * zoom}px`}>
      ${drawScene(scene, zoom)}${drawTable(table, { unseen: true })}
      ${hasTable ? renderCollisions(this, summary, frame) : nothing}
    </div>`;
  }

  renderPicture() {
    const [{ t, zoom }, [, summary, frame, step]] = [this, this.#moment];
    const cards = cardLayout(summary, this.pictureWidth);
    return [
      drawScene(stripScene(...this.#moment), zoom),
      renderCards(stagesAt(t, summary, frame, step), cards, zoom),
      this.#renderPlot(this.room.height - STRIP_HEIGHT - cards.height - MARGINS),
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
      ${drawScene(scene, this.zoom)}${drawTable(table, { unseen: true })}
      <p class="note">${t('moduli.key')}</p>
    </figure>`;
  }

  renderDetails() {
    if (!this.showsOutcome) return nothing;
    const look = [this.session, this.#moduli, this.t, this.pictureWidth, this.zoom];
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
