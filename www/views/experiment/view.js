// <algo-experiment>: counts and times along a sweep, drawn as they come in.

import { html, nothing, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { DESCRIPTORS } from '../../algorithms/index.js';
import { runOnce } from '../../engine/bridge.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { merge } from '../../i18n/translate.js';
import { chosenAlgorithms } from '../../search/chosen.js';
import { CLEARED } from '../../search/examples.js';
import { searchMessages } from '../../search/messages.js';
import { algorithmName, searchOptions } from '../../search/options.js';
import { anySearchWorksheet } from '../../search/worksheet.js';
import { kebab, readOptions } from '../../settings/settings.js';
import { segments, select } from '../../ui/fields.js';
import { download } from '../../ui/output.js';
import { View } from '../../view/view.js';
import en from './en.json' with { type: 'json' };
import { HASH, PLAN, renderFields, renderPlanMenus } from './fields.js';
import fr from './fr.json' with { type: 'json' };
import { rawTable, resultFigure } from './results.js';
import { SAMPLE } from './sample.js';
import css from './view.css';

/** @import { Quantity } from './results.js' */
/** @import { Run } from './experiment.worker.js' */

/** @type {Quantity[]} */
const QUANTITIES = ['comparisons', 'microseconds'];
/** From this width on, the two charts stand side by side. */
const WIDE = 900;
const GAP = 24;
const HEIGHT = { usual: 300, most: 480 };
const FAIR_SAMPLE = 5000;

/** @extends {View<typeof import('./experiment.worker.js').openExperiment>} */
export class ExperimentView extends View {
  static view = 'experiment';
  static settings = [
    ...Object.keys(PLAN).map(kebab),
    'algorithms',
    'after-match',
    'bad-character',
    'good-suffix',
    'galil',
  ];
  static uncaptioned = ['sweep', 'from', 'to', 'text-length', 'pattern-length', 'trials', 'seed'];
  static example = { text: SAMPLE };
  static messages = merge(searchMessages, { fr, en });
  static styles = [...View.styles, unsafeCSS(css)];
  /** @type {typeof anySearchWorksheet} */
  static worksheet = { ...anySearchWorksheet, example: undefined };

  /** The points so far. They stay on screen when the run is cancelled. @type {Run | undefined} */
  run;
  #runKey = '';
  /** The table shown, and the chart where there is room for one only. @type {Quantity} */
  #quantity = 'comparisons';
  /** Whether a projector shows that table in place of its chart. */
  #projectsTable = false;

  /** So that a printed figure says what was searched. @param {string} name */
  implied = (name) => {
    if (name === 'source' && this.sweep !== 'alphabet-size') return 'french';
    return name === 'pattern-kind' ? 'absent' : undefined;
  };

  get sweep() {
    return this.get('sweep') ?? 'pattern-length';
  }

  /** @returns {import('#wasm').Algorithm[]} */
  get algorithms() {
    return chosenAlgorithms(this, 'algorithms');
  }

  get readsText() {
    return this.sweep !== 'alphabet-size' && ['bigrams', 'text'].includes(this.get('source') ?? '');
  }

  get isSmall() {
    return false;
  }

  get hasResult() {
    return this.run !== undefined;
  }

  /** @param {string} algorithm */
  nameOf(algorithm) {
    return algorithmName(this, algorithm);
  }

  request() {
    // The shift rules are the course's; the rest is the textbook's, whatever other views use.
    const { afterMatch, badCharacter, goodSuffix, galil } = searchOptions(this);
    const rules = { afterMatch, badCharacter, goodSuffix, galil, ...HASH };
    const algorithms = this.algorithms.map((algorithm) => ({ ...rules, algorithm }));
    return { task: 'experiment', input: { plan: readOptions(PLAN, this.get), algorithms } };
  }

  willUpdate() {
    const key = JSON.stringify([this.request(), this.source.id, this.reading]);
    if (key !== this.#runKey) this.run = undefined;
    this.#runKey = key;
    super.willUpdate();
  }

  /** The core calls each of the `algorithms` an `algorithm`. @param {any} problem */
  fail(problem) {
    super.fail(problem.option === 'algorithm' ? { ...problem, option: 'algorithms' } : problem);
  }

  /** @param {Run} run */
  onPartial = (run) => {
    this.run = run;
  };

  async onSession() {
    this.run = this.session?.summary;
  }

  /** Opens the text and first pattern of a point in the comparison. @param {number} value */
  async showInput(value) {
    const { plan, algorithms } = this.request().input;
    const input = await runOnce('experimentInput', this.source, { plan, value }, this.reading);
    const rules = Object.entries(algorithms[0]).map(([name, rule]) => [kebab(name), String(rule)]);
    const options = {
      ...CLEARED,
      ...Object.fromEntries(rules),
      stop: 'all',
      unit: 'char',
      panel: undefined,
    };
    this.goTo('compare', { ...options, ...input });
  }

  /** Whether both charts are in sight. */
  get #isPair() {
    return !this.projector.on && this.width >= WIDE;
  }

  get #chartSize() {
    const { width, room, hasFixedHeight } = this;
    const height = Math.min(HEIGHT.most, Math.max(HEIGHT.usual, room.height));
    return {
      width: this.#isPair ? Math.floor((width - GAP) / 2) : width,
      height: hasFixedHeight ? room.height : height,
    };
  }

  get embeddedHeight() {
    return 470;
  }

  get layout() {
    return [...super.layout, this.#quantity];
  }

  async figures() {
    const { run } = this;
    if (!run) return [];
    const table = rawTable(this, run);
    const charts = QUANTITIES.map((quantity) =>
      resultFigure(this, run, quantity, { ...this.#chartSize, height: HEIGHT.usual }),
    );
    return [...charts, { name: 'experiment', title: table.caption, table }];
  }

  /**
   * Its cells are numbers and fixed names, so none needs quoting. A French spreadsheet expects
   * decimal commas, and so semicolons between cells.
   * @param {Run} run
   */
  #downloadCsv(run) {
    const isFrench = this.t.language === 'fr';
    const lines = rawTable(this, run).rows.map(
      (row) => `${isFrench ? row.join(';').replaceAll('.', ',') : row.join(',')}\r\n`,
    );
    download('experiment.csv', new Blob(lines, { type: 'text/csv' }));
  }

  renderInputs() {
    return renderFields(this);
  }

  /** Why some values have no measure, or the measures are of little worth. @param {Run} run */
  #notices({ points }) {
    const { t, source } = this;
    const obstacles = ['no-absent-pattern', 'text-too-short'].flatMap((obstacle) => {
      const values = points
        .filter((point) => point.obstacle === obstacle)
        .map(({ value }) => t.number(value));
      return values.length > 0 ? t(`experiment.${obstacle}`, { values: t.list(values) }) : [];
    });
    const isSmall = this.readsText && source.data.length < FAIR_SAMPLE;
    return isSmall
      ? [t('experiment.small-sample', { n: [...source.data].length }), ...obstacles]
      : obstacles;
  }

  /** How to read a chart. @param {Run} run @param {Quantity} quantity */
  #legend({ points }, quantity) {
    const { t } = this;
    if (quantity === 'comparisons') {
      const works = this.algorithms.map((algorithm) => DESCRIPTORS[algorithm].work);
      const others = ['hashes', 'transitions'].filter((work) => works.some((one) => one === work));
      return [...others, 'ideal'].map((name) => t(`experiment.key.${name}`)).join(' ');
    }
    const n = points.filter(({ disturbed }) => disturbed).length;
    if (n === 0) return t('experiment.key.times');
    return html`<strong class="disturbed">${t('experiment.disturbed', { n })}</strong>
      <button class="link screen-only" @click=${() => this.rerun()}>${t('rerun')}</button>`;
  }

  /** @param {Quantity} quantity @param {boolean} isTable */
  #choose(quantity, isTable) {
    [this.#quantity, this.#projectsTable] = [quantity, isTable];
    this.requestUpdate();
  }

  renderMenus() {
    const { t } = this;
    const forms = this.shows('tables') ? ['chart', 'table'] : ['chart'];
    const choices = forms.flatMap((form) =>
      QUANTITIES.map((quantity) => {
        const value = `${form}.${quantity}`;
        return /** @type {[string, string]} */ ([value, t(`experiment.${value}`)]);
      }),
    );
    /** @param {string} value */
    const onChange = (value) => {
      const [form, quantity] = value.split('.');
      this.#choose(/** @type {Quantity} */ (quantity), form === 'table');
    };
    const value = `${this.#projectsTable ? 'table' : 'chart'}.${this.#quantity}`;
    return [
      select({ label: t('experiment.shown'), value, onChange }, choices),
      renderPlanMenus(this),
    ];
  }

  #renderChoice() {
    const { t } = this;
    const onChange = (/** @type {string} */ name) =>
      this.#choose(/** @type {Quantity} */ (name), false);
    return segments(
      { label: t('experiment.shown'), value: this.#quantity, onChange },
      QUANTITIES.map((name) => [name, t(`experiment.chart.${name}`)]),
    );
  }

  /** @param {Run} run */
  #renderRun(run) {
    const { t, projector } = this;
    const shown = this.#isPair ? QUANTITIES : [this.#quantity];
    const figures = shown.map((quantity) => resultFigure(this, run, quantity, this.#chartSize));
    const { table } = figures[shown.indexOf(this.#quantity)];
    const isTabled = this.isUnfolded && this.shows('tables');
    const measures = html`<div class="measures">${drawTable(table)}</div>`;
    const charts = figures.map((figure) => [
      drawScene(figure.scene, this.zoom),
      isTabled && figure.table === table ? nothing : drawTable(figure.table, { unseen: true }),
    ]);
    const details = html`<div class="panel-title screen-only">
        <div>${this.#isPair ? this.#renderChoice() : nothing}</div>
        <button class="link" @click=${() => this.#downloadCsv(run)}>${t('experiment.csv')}</button>
      </div>
      ${measures}
      <p class="note screen-only">${t('experiment.key', HASH)}</p>`;
    return html`<div class="board" data-points=${run.points.length}>
        ${this.#isPair || projector.on ? nothing : html`<div class="choice screen-only">${this.#renderChoice()}</div>`}
        ${this.#notices(run).map((notice) => html`<p class="notice">${notice}</p>`)}
        <div class="picture">
          ${projector.on && this.#projectsTable ? measures : html`<div class="charts">${charts}</div>`}
        </div>
        <div class="charts legends">
          ${shown.map((quantity) => html`<p class="note">${this.#legend(run, quantity)}</p>`)}
        </div>
      </div>
      ${isTabled ? details : nothing}`;
  }

  renderResult() {
    const run = /** @type {Run} */ (this.run);
    // Progress is told many times a second, and drawing would take the processor from the timing.
    const look = [
      ...[run, ...this.layout, this.width, this.room.height, this.zoom],
      ...[this.isUnfolded, this.#projectsTable, this.get('preset')],
    ];
    return guard(look, () => this.#renderRun(run));
  }
}
