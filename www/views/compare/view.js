// <algo-compare>: every algorithm on the same text and pattern. Its steps are the race's ticks.

import { html, noChange, nothing, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ALGORITHMS, DESCRIPTORS, algorithmsAt } from '../../algorithms/index.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { keepLitInSight } from '../../figures/in-sight.js';
import { merge } from '../../i18n/translate.js';
import {
  algorithmBoxes,
  checkBoxes,
  chosenAlgorithms,
  renderWrongNames,
  toggling,
} from '../../search/chosen.js';
import { CLEARED, EXAMPLES, FIRST_EXAMPLE, settingsFor } from '../../search/examples.js';
import { Hints } from '../../search/hints.js';
import { searchMessages } from '../../search/messages.js';
import {
  SEARCH_SETTINGS,
  algorithmName,
  optionFields,
  searchOptions,
  optionField,
} from '../../search/options.js';
import { anySearchWorksheet } from '../../search/worksheet.js';
import { words } from '../../settings/settings.js';
import { examplesMenu, foldedOptions, lineField, segments } from '../../ui/fields.js';
import { SteppedView } from '../../view/stepped-view.js';
import { barsFigure, costsFigure } from './costs.js';
import en from './en.json' with { type: 'json' };
import { EXTREME_SETTINGS, renderExtremes } from './extremes.js';
import fr from './fr.json' with { type: 'json' };
import { heatDigest, heatFigure, heatParts, heatTitle } from './heat.js';
import { raceFigure, raceSentence } from './race.js';
import css from './view.css';

/** @import { Algorithm, Heat } from '#wasm' */
/** @import { Lane } from './race.js' */
/** @import { Summary } from './rows.js' */

/** From this width on, the bars and the strips stand side by side. */
const WIDE = 900;
const GAP = 40;
/** A longer race goes by hundredths unless asked otherwise. */
const SHORT_RACE = 300;
const PAINT_MS = 50;

/** The page's views share one engine, which is warmed up once. */
let isWarm = false;

/** @extends {SteppedView<typeof import('./compare.worker.js').openComparison, Lane[]>} */
export class CompareView extends SteppedView {
  static view = 'compare';
  static settings = [...SEARCH_SETTINGS, ...EXTREME_SETTINGS, 'panel', 'racers', 'further'];
  static example = FIRST_EXAMPLE;
  static settingsFor = settingsFor;
  static messages = merge(searchMessages, { fr, en });
  static styles = [...SteppedView.styles, unsafeCSS(css)];
  static worksheet = anySearchWorksheet;

  /** The strips that are in, in the order of the algorithms. @type {(Heat | undefined)[]} */
  #heats = [];
  /** The same, once they all are. @type {Promise<unknown> | undefined} */
  #heated;
  /** Set for the moment in which the counts of a long text are painted alone. */
  #stripsWait = false;

  #hints = new Hints(this);

  /** @param {import('lit').LitElement} element */
  constructor(element) {
    super(element);
    // A tick has no sentence to read, only a move to watch.
    this.player.speed = 5;
  }

  get options() {
    return { ...searchOptions(this), algorithm: ALGORITHMS[0] };
  }

  /** Those of the course, and the others that `further` or the race asks for. */
  get #algorithms() {
    const named = [...words(this.get('further')), ...words(this.get('racers'))];
    return ALGORITHMS.filter(
      (name) => DESCRIPTORS[name].level === 'course' || named.includes(name),
    );
  }

  get #summary() {
    return /** @type {Summary} */ (this.session?.summary);
  }

  get #isRace() {
    return this.get('panel') === 'race';
  }

  get #racers() {
    const chosen = chosenAlgorithms(this, 'racers');
    const racers = this.#summary.costs.filter(({ algorithm }) => chosen.includes(algorithm));
    return racers.length > 0 ? racers : this.#summary.costs;
  }

  /** The widths of the bars and of the strips. */
  get #widths() {
    const bars = Math.floor(0.34 * this.width);
    return this.width < WIDE ? [this.width, this.width] : [bars, this.width - bars - GAP];
  }

  /** @param {Algorithm | string} algorithm */
  nameOf(algorithm) {
    return algorithmName(this, algorithm);
  }

  request() {
    const input = {
      pattern: this.get('pattern') ?? '',
      algorithms: this.#algorithms,
      options: this.options,
    };
    return { task: 'compare', input };
  }

  async onSession() {
    this.#heats = this.#summary.heats;
    this.#heated = this.#fetchHeats().catch((problem) => this.fail(problem));
  }

  /** Those that did not come with the counts, the quickest first. */
  async #fetchHeats() {
    const { session } = this;
    const missing = this.#summary.costs.filter((_, index) => !this.#heats[index]);
    // The counts are painted first: even to clear the former strips would hold them up.
    this.#stripsWait = missing.length > 0 && this.renderRoot.querySelector('.strips') !== null;
    await new Promise((resolve) => setTimeout(resolve, PAINT_MS));
    if (this.#stripsWait) this.requestUpdate();
    this.#stripsWait = false;
    for (const { algorithm } of missing.sort((a, b) => a.operations - b.operations)) {
      const heat = await session?.ask('heat', [algorithm]);
      this.#heats = this.#summary.costs.map((cost, index) =>
        cost.algorithm === algorithm ? heat : this.#heats[index],
      );
      this.requestUpdate();
    }
    if (!isWarm)
      session?.ask('warmUp', []).then(
        () => (isWarm = true),
        () => {},
      );
  }

  /** @param {Algorithm} algorithm @param {number | 'end'} step */
  showSearch(algorithm, step) {
    this.goTo('search', { algorithm, step: String(step) });
  }

  /** @param {Algorithm} algorithm @param {number} position */
  async showPosition(algorithm, position) {
    this.showSearch(algorithm, (await this.session?.ask('stepAt', [algorithm, position])) ?? 0);
  }

  // The race.

  get length() {
    return Math.max(...this.#racers.map(({ operations }) => operations));
  }

  /** Moving in the race brings it into sight. @param {number} step */
  seek(step) {
    if (!this.#isRace) this.set({ panel: 'race' });
    super.seek(step);
  }

  /** Every algorithm has a lane, so that a frame holds whichever are chosen. @param {number} tick */
  fetchFrame(tick) {
    const lanes = this.#summary.costs.map(async (cost) => {
      const lane = tick > 0 ? await this.session?.ask('lane', [cost.algorithm, tick]) : undefined;
      return { cost, step: 0, matches: 0, ...lane };
    });
    return Promise.all(lanes);
  }

  get #lanes() {
    return (this.frame ?? []).filter(({ cost }) => this.#racers.includes(cost));
  }

  strides() {
    /** @param {number} size @returns {(from: number, direction: number) => number} */
    const by = (size) => (from, direction) => from + direction * size;
    /** @type {ReturnType<SteppedView<any, any>['strides']>} */
    const long = this.length > SHORT_RACE ? { hundredth: by(Math.ceil(this.length / 100)) } : {};
    return { ...long, operation: by(1) };
  }

  sentence() {
    return raceSentence(this, this.#lanes, this.shownStep);
  }

  get pictureWidth() {
    return this.width;
  }

  get #race() {
    return raceFigure(this, this.#summary, this.#lanes, this.shownStep, this.width);
  }

  renderPicture() {
    const { scene, table, lead } = this.#race;
    const { zoom } = this;
    // On a narrow screen, the picture scrolls to follow the leader.
    return html`<div class="scroll" tabindex="0" ${keepLitInSight()}>
        ${drawScene(scene, zoom)}
        <div class="lit" .style=${`width:0;margin-left:${lead * zoom}px`}></div>
      </div>
      ${drawTable(table, { unseen: true })}`;
  }

  // Rendering.

  async figures() {
    await this.#heated;
    const [summary, [bars, strips]] = [this.#summary, this.#widths];
    const counts = [
      barsFigure(this, summary, bars),
      costsFigure(this, summary),
      heatFigure(this, summary, /** @type {Heat[]} */ (this.#heats), strips),
    ];
    return this.#isRace ? [this.#race, ...counts] : [...counts, this.#race];
  }

  #renderFurther() {
    const chosen = this.#algorithms.filter((name) => DESCRIPTORS[name].level === 'further');
    /** One that leaves the comparison leaves the race too. @param {Algorithm} name */
    const toggle = (name) => {
      const racers = words(this.get('racers')).filter((racer) => racer !== name);
      this.set({
        further: toggling(chosen, name) || undefined,
        racers: racers.join(' ') || undefined,
      });
    };
    return html`<div class="fields boxes" role="group" aria-labelledby="further">
      <span id="further" class="label">${this.t('further')}</span>
      ${checkBoxes(this, algorithmsAt('further'), chosen, toggle)}
    </div>`;
  }

  renderInputs() {
    return html`<div class="fields">
        ${this.textInput.render(examplesMenu(this, EXAMPLES, CLEARED))}
        ${lineField(this, 'pattern')} ${optionField(this, 'stop')}
      </div>
      ${foldedOptions(this, this.t('compare.rule'), () => [optionFields(this, this.#algorithms), this.#renderFurther()])}
      ${this.#hints.render()}`;
  }

  #renderStrips() {
    const { t } = this;
    const [summary, heats] = [this.#summary, this.#heats];
    const look = [summary, t, this.get('preset'), this.width, this.zoom];
    const strips = heatParts(this, summary, heats, this.#widths[1]).map(({ heat, scene }) =>
      guard([...look, heat], () => drawScene(scene(), this.zoom)),
    );
    return html`<figcaption>${heatTitle(this, summary)}</figcaption>
      <div class="scroll" tabindex="0">${strips}</div>
      ${drawTable(heatDigest(this, summary, heats), { unseen: true })}`;
  }

  #renderCounts() {
    const { t, projector } = this;
    const [summary, heats, widths] = [this.#summary, this.#heats, this.#widths];
    const bars = barsFigure(this, summary, widths[0]);
    const costs = costsFigure(this, summary).table;
    return html`<div
        class="pair"
        .style=${`--gap:${GAP * this.zoom}px`}
        data-strips=${heats.filter(Boolean).length}
      >
        <figure .style=${`width:${widths[0] * this.zoom}px`}>
          <figcaption>${bars.title}</figcaption>
          ${drawScene(bars.scene, this.zoom)}
        </figure>
        <figure class="strips">${this.#stripsWait ? noChange : this.#renderStrips()}</figure>
      </div>
      ${
        this.shows('tables') && !projector.on
          ? html`<div class="costs">
              ${drawTable(costs)}
              <p class="note">${t('compare.key')}</p>
            </div>`
          : drawTable(costs, { unseen: true })
      }`;
  }

  renderResult() {
    const { t } = this;
    const { length: n, pattern } = this.#summary;
    const hasInputs = this.shows('inputs') && !this.projector.on;
    const onChange = (/** @type {string} */ panel) => this.set({ panel });
    const panels = segments(
      { label: t('compare.panel'), value: this.#isRace ? 'race' : 'counts', onChange },
      [
        ['counts', t('compare.counts')],
        ['race', t('race')],
      ],
    );
    return html`${pattern.length > n ? html`<p class="notice">${t('pattern-longer', { m: pattern.length, n })}</p>` : nothing}
      ${renderWrongNames(this, 'further')}
      ${this.#isRace ? renderWrongNames(this, 'racers') : nothing}
      <div class="panels">
        ${this.shows('player') ? panels : nothing}
        ${this.#isRace && hasInputs ? algorithmBoxes(this, 'racers', t('race.racers'), this.#algorithms) : nothing}
      </div>
      ${this.#isRace ? super.renderResult() : this.#renderCounts()}
      ${hasInputs ? renderExtremes(this) : nothing}`;
  }
}
