// <algo-experiment>: counts and times along a sweep, drawn as they come in.

import { html, nothing, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { runOnce } from '../../engine/bridge.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { merge } from '../../i18n/translate.js';
import { chosenAlgorithms } from '../../search/chosen.js';
import { CLEARED } from '../../search/examples.js';
import { searchMessages } from '../../search/messages.js';
import { algorithmName, searchOptions } from '../../search/options.js';
import { anySearchWorksheet } from '../../search/worksheet.js';
import { kebab, readOptions } from '../../settings/settings.js';
import { segments } from '../../ui/fields.js';
import { download } from '../../ui/output.js';
import { View } from '../../view/view.js';
import en from './en.json' with { type: 'json' };
import { HASH, PLAN, renderFields } from './fields.js';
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
  static example = { text: SAMPLE };
  static messages = merge(searchMessages, { fr, en });
  static styles = [...View.styles, unsafeCSS(css)];
  /** @type {typeof anySearchWorksheet} */
  static worksheet = { ...anySearchWorksheet, example: undefined };

  /** The points so far. They stay on screen when the run is cancelled. @type {Run | undefined} */
  run;
  #runKey = '';
  /** @type {Quantity} */
  #tabled = 'comparisons';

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

  get #chartWidth() {
    return this.width < WIDE ? this.width : Math.floor((this.width - GAP) / 2);
  }

  async figures() {
    const { run } = this;
    if (!run) return [];
    const table = rawTable(this, run);
    const charts = QUANTITIES.map((quantity) =>
      resultFigure(this, run, quantity, this.#chartWidth),
    );
    return [...charts, { name: 'experiment', title: table.caption, table }];
  }

  /** Its cells are numbers and fixed names, so none needs quoting. @param {Run} run */
  #downloadCsv(run) {
    const lines = rawTable(this, run).rows.map((row) => `${row.join(',')}\r\n`);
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

  /** @param {Run} run */
  #renderRun(run) {
    const { t, projector } = this;
    const figures = QUANTITIES.map((quantity) =>
      resultFigure(this, run, quantity, this.#chartWidth),
    );
    const seen = this.shows('tables') && !projector.on ? QUANTITIES.indexOf(this.#tabled) : -1;
    /** @param {string} quantity */
    const onChange = (quantity) => {
      this.#tabled = /** @type {Quantity} */ (quantity);
      this.requestUpdate();
    };
    const choice = segments({ label: t('experiment.table'), value: this.#tabled, onChange }, [
      ['comparisons', t('count.comparisons')],
      ['microseconds', t('experiment.times')],
    ]);
    return html`${this.#notices(run).map((notice) => html`<p class="notice">${notice}</p>`)}
      <div class="charts" data-points=${run.points.length}>
        ${figures.map(({ scene, table }, index) => [
          drawScene(scene, this.zoom),
          index === seen ? nothing : drawTable(table, { unseen: true }),
        ])}
      </div>
      ${
        seen < 0
          ? nothing
          : html`<p class="note">${t('experiment.key')}</p>
              <div class="panel-title">
                ${choice}<button class="link" @click=${() => this.#downloadCsv(run)}>
                  ${t('experiment.csv')}
                </button>
              </div>
              <div class="measures">${drawTable(figures[seen].table)}</div>`
      }`;
  }

  renderResult() {
    const run = /** @type {Run} */ (this.run);
    // Progress is told many times a second, and drawing would take the processor from the timing.
    const look = [
      run,
      this.t,
      this.width,
      this.projector.on,
      this.#tabled,
      this.get('hide'),
      this.get('preset'),
    ];
    return guard(look, () => this.#renderRun(run));
  }
}
