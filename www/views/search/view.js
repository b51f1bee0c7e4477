// <algo-search>

import { html, nothing, unsafeCSS } from 'lit';
import { FRENCH_NAMES } from '../../algorithms/french-names.js';
import { DESCRIPTORS } from '../../algorithms/index.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { merge } from '../../i18n/translate.js';
import { CLEARED, EXAMPLES, FIRST_EXAMPLE, settingsFor } from '../../search/examples.js';
import { Hints } from '../../search/hints.js';
import { searchMessages } from '../../search/messages.js';
import {
  SEARCH_SETTINGS,
  algorithmField,
  algorithmMenu,
  describeRule,
  optionFields,
  searchOptions,
  optionField,
} from '../../search/options.js';
import { staircaseHeight } from '../../search/staircase.js';
import { searchWorksheet } from '../../search/worksheet.js';
import { presetNamed } from '../../settings/presets.js';
import { choiceField, examplesMenu, foldedOptions, lineField } from '../../ui/fields.js';
import { typedInteger } from '../../ui/quiz.js';
import { SteppedView } from '../../view/stepped-view.js';
import en from './en.json' with { type: 'json' };
import { searchFigures } from './figures.js';
import fr from './fr.json' with { type: 'json' };
import { MatchList } from './matches.js';
import { gridFor, searchScene } from './picture.js';
import { momentOf, narrate, sentence } from './sentences.js';
import css from './view.css';

/** @typedef {import('../../search/trace.worker.js').SearchFrame} SearchFrame */

/** @extends {SteppedView<typeof import('../../search/trace.worker.js').openSearch, SearchFrame>} */
export class SearchView extends SteppedView {
  static view = 'search';
  static settings = [...SEARCH_SETTINGS, 'table-form'];
  static example = FIRST_EXAMPLE;
  static settingsFor = settingsFor;
  static messages = merge(searchMessages, { fr, en });
  static styles = [...SteppedView.styles, unsafeCSS(css)];
  static worksheet = searchWorksheet;

  #matches = new MatchList(this);
  #hints = new Hints(this);

  request() {
    return {
      task: 'search',
      input: { pattern: this.get('pattern') ?? '', options: searchOptions(this) },
    };
  }

  get summary() {
    return /** @type {NonNullable<typeof this.session>} */ (this.session).summary;
  }

  get ask() {
    return /** @type {NonNullable<typeof this.session>} */ (this.session).ask;
  }

  get #frame() {
    return /** @type {SearchFrame} */ (this.frame);
  }

  get descriptor() {
    return DESCRIPTORS[this.summary.options.algorithm];
  }

  get length() {
    return this.summary.length;
  }

  /** The picture is as tall as leaves the sentence, the player and the tables on the first screen. */
  get #grid() {
    return gridFor(this.summary, this.pictureWidth, this.room.height);
  }

  /** @param {number} step */
  async fetchFrame(step) {
    const { rows, columns } = this.#grid;
    const isNew = !this.hasResult;
    const frame = await this.ask('frame', [step, Math.max(rows, columns), columns]);
    await this.#matches.follow(frame.counts.matches, isNew);
    return frame;
  }

  strides() {
    /** The step that ends window `k`: the one before the next begins. @param {number} k */
    const endOfWindow = async (k) =>
      k < 0 ? 0 : ((await this.ask('stepsTo', ['windows', k + 1])) ?? this.length + 1) - 1;
    /** @param {number} k */
    const match = async (k) =>
      k < 1 ? 0 : ((await this.ask('stepsTo', ['matches', k])) ?? this.length);
    /**
     * Goes to the nearest of the steps that `stop` numbers.
     * @param {'windows' | 'matches'} count @param {(k: number) => Promise<number>} stop
     */
    const between =
      (count, stop) => async (/** @type {number} */ from, /** @type {1 | -1} */ direction) => {
        const k = (await this.ask('frame', [from, 1, 0])).counts[count];
        const here = await stop(k);
        return (here - from) * direction > 0 ? here : stop(k + direction);
      };
    return {
      comparison: (/** @type {number} */ from, /** @type {number} */ direction) => from + direction,
      window: between('windows', endOfWindow),
      match: between('matches', match),
    };
  }

  /** @param {number} from */
  async nextQuestion(from) {
    return this.session?.ask('nextQuestion', [from]);
  }

  /** @param {number} step */
  async question(step) {
    const [question, frame] = await Promise.all([
      this.ask('question', [step]),
      this.ask('frame', [step, 1, 1]),
    ]);
    const { asks, says } = narrate(momentOf(this.t, this.summary, frame)) ?? {};
    if (!question || !asks) return undefined;
    // A wrong answer gets that step's own explanation.
    const check = (/** @type {string} */ typed) =>
      typedInteger(typed) === question.answer ? undefined : { hint: [], reason: says ?? [] };
    return { prompt: asks, check };
  }

  sentence() {
    return sentence(this.t, this.summary, this.#frame);
  }

  code() {
    const { options, isAscii } = this.summary;
    return {
      listings: this.descriptor.listings(options),
      frenchNames: FRENCH_NAMES,
      fitsBytes: options.unit === 'byte' || isAscii,
      settings: options,
      lit: narrate(this.moment)?.line,
    };
  }

  figures() {
    return searchFigures(this);
  }

  counts() {
    const { t, summary } = this;
    const { cost, matchCount, options, tableSteps } = summary;
    const { cost: now, counts, done } = this.#frame;
    const isLabProgram = presetNamed(this.get('preset'))?.labPrograms?.includes(options.algorithm);
    const printsOneMore = isLabProgram && options.stop === 'first' && matchCount > 0;
    /** @type {[string, number | undefined, number | undefined][]} */
    const all = [
      ['transitions', cost.transitions, now.transitions],
      ['comparisons', cost.comparisons, now.comparisons],
      ['windows', cost.transitions === undefined ? cost.windows : undefined, now.windows],
      ['collisions', cost.collisions, now.collisions],
      ['matches', matchCount, counts.matches],
      ['preprocessing', tableSteps || undefined, Math.min(done, tableSteps)],
    ];
    return all.flatMap(([name, total, now]) => {
      const note =
        name === 'comparisons' && printsOneMore
          ? t('count.lab', { n: cost.comparisons + 1 })
          : undefined;
      return total === undefined ? [] : { name, label: t(`count.${name}`), total, now, note };
    });
  }

  /** Before the first step the tables are shown finished, unless the student is to fill them. */
  get moment() {
    const { tables, done } = this.#frame;
    return {
      ...momentOf(this.t, this.summary, this.#frame),
      ...((done > 0 || this.quiz.on) && tables && { tables }),
      bothForms: this.get('table-form') === 'both',
    };
  }

  renderInputs() {
    const { t, session } = this;
    const options = searchOptions(this);
    const [m, n] = [session?.summary.pattern.length ?? 0, session?.summary.textLength ?? 0];
    const tooLong =
      m > n ? html`<p class="problem" role="alert">${t('pattern-longer', { m, n })}</p>` : nothing;
    const hasForms = DESCRIPTORS[options.algorithm]?.hasTwoForms;
    return html`<div class="fields">
        ${this.textInput.render(examplesMenu(this, EXAMPLES, CLEARED))}
        ${lineField(this, 'pattern', tooLong)} ${algorithmField(this)} ${optionField(this, 'stop')}
      </div>
      ${foldedOptions(this, describeRule(this, options), () => [
        optionFields(this, [options.algorithm]),
        hasForms ? choiceField(this, 'table-form', ['plain', 'both']) : nothing,
      ])}
      ${session?.summary.compositeModulus ? html`<p class="notice">${t('composite-modulus', { modulus: options.modulus })}</p>` : nothing}
      ${this.#hints.render()}`;
  }

  renderPicture() {
    const { t, summary, projector, pictureWidth } = this;
    const [frame, grid] = [this.#frame, this.#grid];
    const onPick = (/** @type {{ done?: number }} */ row) => this.player.jump(row.done ?? 0);
    const height = staircaseHeight(grid.cell, grid.rows);
    const stairs = drawScene(searchScene(t, summary, frame, grid, { height, onPick }), this.zoom);
    const rule =
      this.shows('inputs') && !projector.on
        ? nothing
        : html`<p class="rule note">${describeRule(this, summary.options)}</p>`;
    const diagrams = this.descriptor.diagrams(this.moment, pictureWidth);
    return [rule, stairs, diagrams.map((scene) => drawScene(scene, this.zoom))];
  }

  renderMenus() {
    return [algorithmMenu(this), examplesMenu(this, EXAMPLES, CLEARED)];
  }

  renderTables() {
    return this.descriptor.tables(this.moment).map((table) => drawTable(table));
  }

  renderAside() {
    return this.shows('matches') ? this.#matches.render() : nothing;
  }
}
