// <algo-huffman>: a prefix code, built by Huffman's merges or Shannon and Fano's cuts, or given.

import { nothing, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { CompressionView } from '../../compress/compression-view.js';
import { renderSizes } from '../../compress/sizes.js';
import { createSource } from '../../engine/bridge.js';
import { merge } from '../../i18n/translate.js';
import { readOptions } from '../../settings/settings.js';
import { CodeList } from './code-list.js';
import en from './en.json' with { type: 'json' };
import { EXAMPLES } from './examples.js';
import { figuresOf, sizesOf } from './figures.js';
import fr from './fr.json' with { type: 'json' };
import { renderInputs, renderMenus } from './inputs.js';
import { FINISHED, Model } from './model.js';
import { conclude, introduce, narrate } from './narrate.js';
import { Picture } from './picture.js';
import { huffmanCode } from './programs.js';
import { questionAt } from './questions.js';
import { countsOf, linesOf } from './results.js';
import css from './view.css';
import { worksheet } from './worksheet.js';

/** @import { Source } from '../../engine/bridge.js' */
/** @import { Moment } from './model.js' */

/** @type {import('../../settings/settings.js').OptionKinds} */
const OPTIONS = { method: 'text', leafOrder: 'text', ties: 'text', lighter: 'text' };
/** Its own settings that make the tree. */
const TREE_SETTINGS = [
  'frequencies',
  'codebook',
  'method',
  'unit',
  'leaf-order',
  'ties',
  'lighter',
];
/** All those that void a student's choices. */
const VOIDING = [...TREE_SETTINGS, 'text', 'preset', 'raw', 'fold'];

/** @extends {CompressionView<typeof import('./huffman.worker.js').openHuffman, Moment>} */
export class HuffmanView extends CompressionView {
  static view = 'huffman';
  static settings = [...TREE_SETTINGS, 'message', 'bits', 'choices'];
  static example = EXAMPLES['huffman-abracadabra'];
  static messages = merge(CompressionView.messages, { fr, en });
  static styles = [...CompressionView.styles, unsafeCSS(css)];
  static worksheet = worksheet;

  /** The table to come back to from a text. */
  lastTable = EXAMPLES['huffman-table'].frequencies;
  /** Set before anything is drawn. */
  model = /** @type {Model} */ (/** @type {unknown} */ (undefined));
  picture = new Picture(this);
  #codeList = new CodeList(this);
  #exampleText = super.source;
  #noText = createSource('');

  /** @param {import('lit').LitElement} element */
  constructor(element) {
    super(element, { name: 'huffman', extension: '.huf', widths: [] });
  }

  // Its input.

  get isGiven() {
    return this.get('codebook') !== undefined;
  }

  /** The example's text has nothing to do with a given code. @returns {Source} */
  get source() {
    return this.isGiven && super.source === this.#exampleText ? this.#noText : super.source;
  }

  get readsText() {
    return this.get('frequencies') === undefined;
  }

  get typedSetting() {
    return 'bits';
  }

  /** A file dropped on a table is a table. */
  get textSetting() {
    return this.readsText ? undefined : 'frequencies';
  }

  request() {
    /** @type {import('./huffman.worker.js').HuffmanInput} */
    const input = {
      unit: this.get('unit'),
      options: readOptions(OPTIONS, this.get),
      frequencies: this.get('frequencies')?.normalize(),
      codebook: this.get('codebook')?.normalize(),
      message: this.get('message')?.normalize(),
      bits: this.get('bits'),
      choices: this.#choices.flat(),
    };
    return { task: 'huffman', input };
  }

  /** Each is a merge's number and its two trees, written `0.2.1-3.5.4`. */
  get #choices() {
    const written = this.get('choices')?.match(/\d+\.\d+\.\d+/g) ?? [];
    return written.map((choice) => choice.split('.').map(Number));
  }

  /** The build goes on from a student's own way to break a tie. @param {number} merge @param {number[]} trees */
  chooseMerge(merge, trees) {
    const { model } = this;
    if (String(trees) === String(model.taken(model.leafCount + merge))) return;
    const earlier = model.summary.isChosen ? this.#choices.filter(([other]) => other < merge) : [];
    this.set({
      choices: [...earlier, [merge, ...trees]].map((choice) => choice.join('.')).join('-'),
    });
  }

  get canSwap() {
    const isWhole = !['merge', 'cut', 'read'].includes(this.picture.moment.stage);
    return isWhole && this.shows('inputs');
  }

  /** Swaps a node's children, which makes the code a given one. @param {number} node */
  async swap(node) {
    const codebook = await this.session?.ask('codebook', [node]);
    const { source } = this;
    this.set({ codebook }, source === this.#exampleText ? createSource(source.data) : undefined);
  }

  /** @param {import('../../settings/settings.js').Settings} changes @param {Source} [source] */
  set(changes, source) {
    this.lastTable = this.get('frequencies') || this.lastTable;
    const isNewTree = source || VOIDING.some((name) => name in changes);
    super.set(
      isNewTree && this.get('choices') ? { ...changes, choices: undefined } : changes,
      source,
    );
  }

  // Its steps.

  async onSession() {
    if (this.session) this.model = new Model(this.session.summary);
    this.picture.reset();
    this.#codeList.reset();
    await super.onSession();
  }

  get stages() {
    const stages = this.session?.summary.stages ?? [];
    return stages.map(([name, first, steps]) => ({ name, first, last: first + steps - 1 }));
  }

  /** @param {number} step @returns {Promise<Moment>} */
  async fetchFrame(step) {
    const { session, stages } = this;
    const { name, first, last } = stages.find((stage) => step <= stage.last) ?? {};
    const hasFailed = name === 'decode' && step === last && session?.summary.failure !== undefined;
    const frame = await session?.ask('frame', [step]);
    return /** @type {Moment} */ ({ ...frame, stage: name, index: step - (first ?? 0), hasFailed });
  }

  /** What is drawn. @returns {Moment} */
  get moment() {
    if (this.isFinishedFigure) return FINISHED;
    return this.asked?.moment ?? /** @type {Moment} */ (this.frame);
  }

  get isAtEnd() {
    return this.shownStep > 0 && this.shownStep === this.length && !this.moment.hasFailed;
  }

  /** @param {number} from */
  async nextQuestion(from) {
    return this.session?.ask('nextQuestion', [from]);
  }

  /** @param {number} step */
  question(step) {
    return questionAt(this, step);
  }

  /** The question that waits for a tap. */
  get asked() {
    return /** @type {import('./questions.js').TreeQuestion | undefined} */ (this.quiz.question);
  }

  // What is shown of them.

  /** A question's moment is no step of the lesson, so there is nothing to tell of it. */
  get #narration() {
    return this.asked?.moment ? { sentence: [] } : narrate(this.t, this.model, this.moment);
  }

  sentence() {
    const { t, model, moment } = this;
    if (this.isFinishedFigure) return introduce(t, model);
    return this.isAtEnd ? conclude(t, model, moment) : this.#narration.sentence;
  }

  code() {
    return huffmanCode(this, this.#narration);
  }

  counts() {
    return countsOf(this.t, this.model, this.moment);
  }

  get lines() {
    return linesOf(this.t, this.model);
  }

  /** A tree takes all the room that is left under 700 px, which is less after a second row of fields. */
  get embeddedHeight() {
    const hasTwoRows = this.shows('inputs') && (this.isGiven || !this.readsText);
    return super.embeddedHeight + (hasTwoRows ? -4 : 64);
  }

  renderInputs() {
    return renderInputs(this);
  }

  renderMenus() {
    return renderMenus(this);
  }

  renderPicture() {
    return this.picture.render();
  }

  renderTables() {
    return this.model.leafCount === 0 ? nothing : this.#codeList.renderKey();
  }

  renderDetails() {
    if (this.model.leafCount === 0) return nothing;
    const lines = guard([this.t, this.model], () => this.lines);
    return [this.#codeList.render(), this.reveals && !this.isAtEnd ? lines : nothing];
  }

  renderAside() {
    const { t, model } = this;
    if (!model.isWeighed || !this.shows('tables') || !this.showsOutcome) return nothing;
    return renderSizes(t, sizesOf(t, model), model.summary.sizes.symbols);
  }

  async figures() {
    if (!this.hasResult || this.model.leafCount === 0) return [];
    // Before the forest exists and at the end, the figure is the finished tree.
    const isWhole = this.moment.stage === 'count' || this.isAtEnd;
    return figuresOf(this.t, this.model, isWhole ? FINISHED : this.moment);
  }
}
