// <algo-compare>: every algorithm on the same text and pattern. Its steps are the race's ticks.

import { html, nothing, unsafeCSS } from 'lit';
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
import { examplesMenu, foldedOptions, lineField, segments, select } from '../../ui/fields.js';
import { SteppedView } from '../../view/stepped-view.js';
import { Counts } from './counts.js';
import en from './en.json' with { type: 'json' };
import { EXTREME_SETTINGS, renderExtremes } from './extremes.js';
import fr from './fr.json' with { type: 'json' };
import { raceFigure, raceSentence } from './race.js';
import css from './view.css';

/** @import { Algorithm } from '#wasm' */
/** @import { Lane } from './race.js' */
/** @import { Summary } from './rows.js' */

/** @typedef {{ tick: number, lanes: Lane[] }} Race */

/** A longer race goes by hundredths unless asked otherwise. */
const SHORT_RACE = 300;
/** In an embed: the height of the rows, and of each part that `hide` can take away. */
const HEIGHTS = { picture: 385, sentence: 70, player: 36 };

/** @extends {SteppedView<typeof import('./compare.worker.js').openComparison, Race>} */
export class CompareView extends SteppedView {
  static view = 'compare';
  static settings = [...SEARCH_SETTINGS, ...EXTREME_SETTINGS, 'panel', 'racers', 'further'];
  static uncaptioned = EXTREME_SETTINGS;
  static example = FIRST_EXAMPLE;
  static settingsFor = settingsFor;
  static messages = merge(searchMessages, { fr, en });
  static styles = [...SteppedView.styles, unsafeCSS(css)];
  static worksheet = anySearchWorksheet;

  /** The half of the table that a projector shows in place of the bars. @type {string | undefined} */
  #projected;
  /** The racers that the frame was fetched for. */
  #entered = '';
  #counts = new Counts(this);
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

  get summary() {
    return /** @type {Summary} */ (this.session?.summary);
  }

  get #isRace() {
    return this.get('panel') === 'race';
  }

  get #racers() {
    const chosen = chosenAlgorithms(this, 'racers');
    const racers = this.summary.costs.filter(({ algorithm }) => chosen.includes(algorithm));
    return racers.length > 0 ? racers : this.summary.costs;
  }

  get embeddedHeight() {
    const { picture, sentence, player } = HEIGHTS;
    return picture + (this.shows('sentence') ? sentence : 0) + (this.shows('player') ? player : 0);
  }

  get layout() {
    return [...super.layout, this.#isRace, this.reveals];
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
    this.#counts.start();
  }

  willUpdate() {
    const entered = this.#isRace ? chosenAlgorithms(this, 'racers').join() : '';
    if (entered !== this.#entered) this.refetch();
    this.#entered = entered;
    super.willUpdate();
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

  /** Only a race in sight is worth its traces. @param {number} step */
  fetchFrame(step) {
    return this.#fetchLanes(!this.#isRace ? 0 : this.showsFinished ? this.length : step);
  }

  /** @param {number} tick */
  async #fetchLanes(tick) {
    const lanes = this.#racers.map(async (cost) => {
      const lane = tick > 0 ? await this.session?.ask('lane', [cost.algorithm, tick]) : undefined;
      return { cost, step: 0, matches: 0, ...lane };
    });
    return { tick, lanes: await Promise.all(lanes) };
  }

  strides() {
    /** @param {number} size @returns {(from: number, direction: number) => number} */
    const by = (size) => (from, direction) => from + direction * size;
    /** @type {ReturnType<SteppedView<any, any>['strides']>} */
    const long = this.length > SHORT_RACE ? { hundredth: by(Math.ceil(this.length / 100)) } : {};
    return { ...long, operation: by(1) };
  }

  sentence() {
    return raceSentence(this, /** @type {Race} */ (this.frame).lanes, this.shownStep);
  }

  get pictureWidth() {
    return this.width;
  }

  /** @param {Race} race */
  #draw({ lanes, tick }) {
    return raceFigure(this, this.summary, lanes, tick, this.width);
  }

  renderPicture() {
    const { scene, table, lead } = this.#draw(/** @type {Race} */ (this.frame));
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
    const counts = await this.#counts.figures();
    const race = this.#draw(await this.#fetchLanes(this.showsFinished ? this.length : this.step));
    return this.#isRace ? [race, ...counts] : [...counts, race];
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

  #renderRacers() {
    return algorithmBoxes(this, 'racers', this.t('race.racers'), this.#algorithms);
  }

  /** An embed folds away all but the text and the pattern. */
  renderInputs() {
    const { isEmbedded } = this;
    const rule = html`<span class="screen-only">${this.t('compare.rule')}</span>`;
    return html`<div class="fields">
        ${this.textInput.render(examplesMenu(this, EXAMPLES, CLEARED))}
        ${lineField(this, 'pattern')} ${isEmbedded ? nothing : optionField(this, 'stop')}
      </div>
      ${foldedOptions(this, rule, () => [
        isEmbedded && this.#isRace ? this.#renderRacers() : nothing,
        isEmbedded ? optionField(this, 'stop') : nothing,
        optionFields(this, this.#algorithms),
        this.#renderFurther(),
      ])}
      ${this.#hints.render()}`;
  }

  get #panel() {
    if (this.#isRace) return 'race';
    return (this.projector.on && this.showsOutcome && this.#projected) || 'counts';
  }

  /** @param {typeof select | typeof segments} control @param {string[]} panels */
  #renderPanels(control, panels) {
    /** @param {string} panel */
    const onChange = (panel) => {
      this.#projected = panel === 'race' ? undefined : panel;
      this.set({ panel: panel === 'race' ? panel : 'counts' });
    };
    /** @type {[string, string][]} */
    const choices = panels.map((panel) => [panel, this.t(`panel.${panel}`)]);
    return control({ label: this.t('compare.panel'), value: this.#panel, onChange }, choices);
  }

  renderMenus() {
    const tables = this.shows('tables') && this.reveals ? ['measures', 'bounds'] : [];
    return [
      this.#renderPanels(select, ['counts', ...tables, 'race']),
      examplesMenu(this, EXAMPLES, CLEARED),
    ];
  }

  #renderPanel() {
    const panel = this.#panel;
    if (panel === 'race') return super.renderResult();
    return panel === 'counts'
      ? this.#counts.render()
      : this.#counts.renderTable(panel === 'bounds');
  }

  /** What some algorithm must say of these sizes. */
  #renderRemarks() {
    const { length, pattern, costs } = this.summary;
    return costs.map(({ algorithm }) => {
      const remark = DESCRIPTORS[algorithm].remark?.(length, pattern.length);
      return remark ? html`<p class="notice">${this.t.rich(...remark)}</p>` : nothing;
    });
  }

  renderResult() {
    const { t } = this;
    const { length: n, pattern } = this.summary;
    const hasInputs = this.shows('inputs');
    const panels = html`<div class="panels screen-only">
      ${this.#renderPanels(segments, ['counts', 'race'])}
      ${this.#isRace && hasInputs && !this.isEmbedded ? this.#renderRacers() : nothing}
    </div>`;
    return html`${pattern.length > n ? html`<p class="notice">${t('pattern-longer', { m: pattern.length, n })}</p>` : nothing}
    ${renderWrongNames(this, 'further')}
    ${this.#isRace ? renderWrongNames(this, 'racers') : nothing}
    ${this.shows('player') && !this.projector.on ? panels : nothing} ${this.#renderPanel()}
    ${this.projector.on ? nothing : this.#renderRemarks()}
    ${hasInputs && this.isUnfolded ? renderExtremes(this) : nothing}`;
  }
}
