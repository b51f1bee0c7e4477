// <algo-search>: one algorithm, step by step, from its tables to its last window.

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
  algorithmMenu,
  describeRule,
  searchOptions,
} from '../../search/options.js';
import { searchWorksheet } from '../../search/worksheet.js';
import { presetNamed } from '../../settings/presets.js';
import { examplesMenu } from '../../ui/fields.js';
import { problemLine } from '../../ui/problems.js';
import { SteppedView } from '../../view/stepped-view.js';
import { MyAnswer } from './answer/panel.js';
import en from './en.json' with { type: 'json' };
import { searchFigures } from './figures.js';
import fr from './fr.json' with { type: 'json' };
import { NOTATION, renderBooks, renderFields, renderWrongNotation } from './inputs.js';
import { MatchList } from './matches.js';
import { SearchPicture } from './picture.js';
import { Questions } from './questions.js';
import { narrate, sentence } from './sentences.js';
import { searchStrides } from './strides.js';
import { Variants } from './variants.js';
import css from './view.css';

/** @import { SearchFrame } from '../../search/trace.worker.js' */
/** @typedef {SearchFrame & { picture: Awaited<ReturnType<SearchPicture['fetch']>> }} Frame */

/** Up to this many pairs of symbols, the conclusion is instant, and comes with the result. */
const INSTANT = 200_000;
/** An embed has one line of fields, which leaves its picture this much more. */
const MORE_PICTURE = 50;
/** A diagram stands beside a table whose columns are about this wide. */
const TABLE_COLUMN = 31;

/** Such a table is set smaller, to leave the picture its room. @param {import('../../figures/figure.js').Table} table */
const isTall = ({ rows }) => rows.length > 5;

/** @extends {SteppedView<typeof import('../../search/trace.worker.js').openSearch, Frame>} */
export class SearchView extends SteppedView {
  static view = 'search';
  static settings = [...SEARCH_SETTINGS, ...Object.keys(NOTATION), 'answer'];
  static example = FIRST_EXAMPLE;
  static settingsFor = settingsFor;
  static messages = merge(searchMessages, MyAnswer.messages, { fr, en });
  static styles = [...SteppedView.styles, unsafeCSS(css), ...MyAnswer.styles];
  static worksheet = searchWorksheet;

  questions = new Questions(this);
  variants = new Variants(this);
  /** @type {import('./sentences.js').Conclusion | undefined} */
  conclusion;
  #isConcluding = false;
  /** A cell that was clicked at this step, and that no step reads. @type {{ position: number, step: number } | undefined} */
  #unread;
  #picture = new SearchPicture(this);
  #matches = new MatchList(this);
  #myAnswer = new MyAnswer(this);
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
    return /** @type {Frame} */ (this.frame);
  }

  get descriptor() {
    return DESCRIPTORS[this.summary.options.algorithm];
  }

  get length() {
    return this.summary.length;
  }

  get embeddedHeight() {
    return super.embeddedHeight + MORE_PICTURE;
  }

  get layout() {
    return [...super.layout, this.get('table-form'), this.get('answer')];
  }

  /** @param {number} step */
  async fetchFrame(step) {
    const { ask, summary } = this;
    if (!this.hasResult)
      [this.conclusion, this.#isConcluding, this.#unread] = [undefined, false, undefined];
    if (summary.textLength * summary.pattern.length <= INSTANT) await this.#conclude();
    else if (step === summary.length) this.#conclude().catch((problem) => this.fail(problem));
    const frame = await ask('frame', [step, 1, 1]);
    return { ...frame, picture: await this.#picture.fetch(frame) };
  }

  /** @param {Frame} frame */
  async onFrame(frame) {
    this.#picture.pane.follow(this.session, frame.done, frame.picture.shot.isFinished);
    await this.#matches.follow(frame.counts.matches, !this.hasResult);
  }

  async #conclude() {
    if (this.#isConcluding) return;
    this.#isConcluding = true;
    this.conclusion = await this.ask('conclusion', []);
    this.requestUpdate();
  }

  strides() {
    return searchStrides(this);
  }

  get stages() {
    const { tableSteps, length } = this.summary;
    if (tableSteps === 0 || tableSteps === length) return [];
    return [
      { name: 'tables', first: 1, last: tableSteps },
      { name: 'search', first: tableSteps + 1, last: length },
    ];
  }

  /** Goes to the step that reads a symbol of the text, or says that none does. @param {number} position */
  goToReading = async (position) => {
    if (!this.session || position >= this.summary.textLength) return;
    const step = await this.ask('stepsToReading', [position]);
    this.#unread =
      step === undefined && this.showsOutcome ? { position, step: this.step } : undefined;
    if (step === undefined) this.requestUpdate();
    else this.player.jump(step);
  };

  /** @param {number} from */
  nextQuestion(from) {
    return this.questions.next(from);
  }

  /** @param {number} step */
  question(step) {
    return this.questions.make(step);
  }

  /** @returns {import('../../i18n/translate.js').Message[]} */
  sentence() {
    if (this.#unread?.step === this.shownStep) return [['unread', this.#unread]];
    this.#unread = undefined;
    return sentence(this, this.#frame);
  }

  code() {
    const { options, isAscii } = this.summary;
    return {
      listings: this.descriptor.listings(options),
      frenchNames: FRENCH_NAMES,
      fitsBytes: options.unit === 'byte' || isAscii,
      settings: options,
      lit: this.narration?.line,
      variables: this.narration?.variables,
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
      const action = name === 'comparisons' && !cost.transitions && this.#myAnswer.renderLink();
      const label = t(`count.${name}`);
      return total === undefined ? [] : { name, label, total, now, note, action };
    });
  }

  /** With the tables finished. @param {SearchFrame} frame @returns {import('../../algorithms/descriptor.js').Moment} */
  momentAt({ step, before, after, symbol, symbols, start, rows }) {
    const { pattern, options, tables } = this.summary;
    const [row, form] = [rows.at(-1), this.get('table-form')];
    return {
      ...{ t: this.t, pattern, options, tables, step, before, after, row, symbol },
      behind: row && symbols[row.window - 1 - start],
      bothForms: form === 'both',
      prefixForm: form === 'prefix',
    };
  }

  /** With the tables as far as they are built, unless the figure is the finished one. */
  get moment() {
    const moment = this.momentAt(this.#frame);
    const { tables } = this.#frame;
    if (!tables || this.isFinishedFigure) return moment;
    return { ...moment, isBuilding: true, tables: { ...tables, prefix: moment.tables.prefix } };
  }

  get narration() {
    return narrate(this.moment);
  }

  /** @param {string} [field] */
  renderProblem(field) {
    const isEmpty = field === 'text' && this.session?.summary.textLength === 0;
    return isEmpty ? problemLine(this.t('text-empty')) : super.renderProblem(field);
  }

  renderInputs() {
    // A hint says how often the pattern occurs.
    return [renderFields(this), this.reveals ? this.#hints.render() : nothing];
  }

  renderHeading() {
    const isRuleAbove = this.shows('inputs') && !this.projector.on;
    const rule = html`<p class="rule note">${describeRule(this, this.summary.options)}</p>`;
    return [renderWrongNotation(this), isRuleAbove ? nothing : rule, this.#myAnswer.render()];
  }

  /** The width that the tables leave to the diagrams. */
  get #widthBeside() {
    return this.pictureWidth - TABLE_COLUMN * (new Set(this.summary.pattern).size + 3);
  }

  /** A diagram goes beside a lone table, if it fits there. */
  get placesDiagramsBeside() {
    const [{ descriptor }, moment] = [this, { ...this.summary, t: this.t }];
    if (!this.shows('tables') || descriptor.tables(moment).length !== 1) return false;
    return descriptor.diagrams(moment, this.#widthBeside).length > 0;
  }

  /** @param {number} width */
  #renderDiagrams(width) {
    return this.descriptor.diagrams(this.moment, width).map((scene) => drawScene(scene, this.zoom));
  }

  renderPicture() {
    const diagrams = this.placesDiagramsBeside ? nothing : this.#renderDiagrams(this.pictureWidth);
    return [this.#picture.render(this.#frame.picture), diagrams];
  }

  renderMenus() {
    return [algorithmMenu(this), examplesMenu(this, EXAMPLES, CLEARED)];
  }

  renderTables() {
    const { moment, questions } = this;
    // The cell that a question asks for is lit. One that it takes looking up is not.
    const asked = questions.sketch && questions.foretold;
    const step = asked ?? (questions.foretold ? undefined : moment.step);
    return [
      this.descriptor
        .tables({ ...moment, step })
        .map((table) => html`<div class=${isTall(table) ? 'tall' : ''}>${drawTable(table)}</div>`),
      this.placesDiagramsBeside ? this.#renderDiagrams(this.#widthBeside) : nothing,
      renderBooks(this),
      questions.renderOffer(),
    ];
  }

  renderAside() {
    const countsFromZero = this.t.origin > 0 && this.shows('code');
    return [
      countsFromZero ? html`<p class="note">${this.t('origin.code')}</p>` : nothing,
      this.shows('matches') ? this.#matches.render() : nothing,
    ];
  }
}
