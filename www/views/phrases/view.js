// The view of a method that cuts a text into phrases and emits a token for each.

import { html, nothing, unsafeCSS } from 'lit';
import { CompressionView } from '../../compress/compression-view.js';
import { drawScene } from '../../figures/draw.js';
import { areBytes } from '../../listings/languages.js';
import { functionTagged } from '../../listings/marks.js';
import { readOptions } from '../../settings/settings.js';
import { answerStyles } from '../../ui/my-answer/index.js';
import { renderDictionary } from './dictionary.js';
import { exportedTables } from './figures.js';
import { renderExamples, renderInputs } from './inputs.js';
import { layoutOf } from './layout.js';
import { narrate } from './narrate.js';
import { answerAt, ask, posed } from './question.js';
import { countsOf, renderCurve, renderSizesOf, textLine, tokensLine } from './results.js';
import { stripScene } from './strip.js';
import css from './view.css';

/** @import { Layout } from './layout.js' */
/** @import { Input, Message, Moment } from './phrases.worker.js' */
/** @import { Asked } from './question.js' */
/** @typedef {Moment & { layout: Layout }} Frame */

/** What an embed needs besides the usual height. Its tables are one line, and leave it the rest. */
const EMBEDDED_EXTRA = { withTables: 10, without: 70 };

/** @extends {CompressionView<typeof import('./phrases.worker.js').openPhrases, Frame>} */
export class PhraseView extends CompressionView {
  static styles = [...CompressionView.styles, unsafeCSS(css), answerStyles];

  /** What was typed in LZW's alphabet field, and the setting that it gave. @type {{ typed: string, setting: string } | undefined} */
  draft;

  /** @param {import('lit').LitElement} element @param {import('./descriptor.js').Descriptor} descriptor */
  constructor(element, descriptor) {
    super(element, descriptor.format ?? null);
    this.descriptor = descriptor;
    this.myAnswer = descriptor.myAnswer?.(this);
    this.implied = (/** @type {string} */ name) =>
      name === 'step' && this.#opensOnDecoding ? String(this.#summary.encodeSteps) : undefined;
  }

  get title() {
    return this.t(`view.${this.descriptor.name}`);
  }

  get fields() {
    return this.descriptor.fields(this.get);
  }

  get typedSetting() {
    return this.descriptor.typed;
  }

  get #session() {
    return /** @type {NonNullable<PhraseView['session']>} */ (this.session);
  }

  get #summary() {
    return this.#session.summary;
  }

  get #moment() {
    return /** @type {Frame} */ (this.frame);
  }

  /** @param {number} step */
  #messageAt(step) {
    const { encodeSteps, encoded, typed } = this.#summary;
    return /** @type {Message} */ ((step >= encodeSteps && typed) || encoded);
  }

  // Tokens that come with no text of their own are the subject: the example stays out of their way.

  get hasLeftoverText() {
    return Boolean(this.get(this.typedSetting)) && this.source.data === this.kind.example.text;
  }

  get #opensOnDecoding() {
    return this.session?.summary.typed !== undefined && this.hasLeftoverText;
  }

  get readsText() {
    // Without a text, a link would take the example's other settings too.
    const isUnset = (/** @type {string} */ name) => name !== 'text' && !this.get(name);
    return !this.hasLeftoverText || Object.keys(this.kind.example).some(isUnset);
  }

  get showsFinished() {
    const isOpening = this.#opensOnDecoding && this.step === this.#summary.encodeSteps;
    return isOpening && !this.state.settings.step
      ? this.reveals && !this.player.playing
      : super.showsFinished;
  }

  /** @param {number} step */
  seek(step) {
    if (step > this.range.first || !this.#opensOnDecoding) return super.seek(step);
    this.set({ step: String(this.range.first) });
  }

  get stages() {
    if (!this.session) return [];
    const { encodeSteps, decodeSteps } = this.#summary;
    return [
      { name: 'encode', first: 0, last: encodeSteps - 1 },
      { name: 'decode', first: encodeSteps, last: encodeSteps + decodeSteps - 1 },
    ].filter(({ first, last }) => first <= last);
  }

  get embeddedHeight() {
    return super.embeddedHeight + EMBEDDED_EXTRA[this.shows('tables') ? 'withTables' : 'without'];
  }

  request() {
    const { descriptor, get } = this;
    /** @type {Input} */
    const input = {
      method: descriptor.name,
      fields: this.fields,
      options: readOptions(descriptor.options, get),
      typed: get(descriptor.typed),
      unit: get('unit'),
      ...descriptor.input?.(this),
    };
    return { task: 'phrases', input };
  }

  /** @param {number} step @param {number} width @param {number} height */
  async #momentAt(step, width, height) {
    const message = this.#messageAt(step);
    const room = { width, height, fields: this.fields.length };
    const layout = layoutOf(this.descriptor, this.#summary, message, room);
    const { across, rows } = layout.strip;
    const perRow = layout.dictionary?.columns ?? 1;
    const scenery = await this.#session.ask('frame', [
      step,
      this.showsFinished,
      across,
      rows,
      perRow,
    ]);
    return { ...scenery, message, layout };
  }

  /** @param {number} step */
  fetchFrame(step) {
    return this.#momentAt(step, this.pictureWidth, this.room.height);
  }

  sentence() {
    return narrate(this, this.#summary, this.#moment).sentence;
  }

  code() {
    const moment = this.#moment;
    const { line, variables } = narrate(this, this.#summary, moment);
    const { listings, frenchNames, settings } = this.descriptor.code(this, moment);
    const { fitsBytes, firstSymbols, isNumbers } = moment.message;
    const alphabet = this.#summary.numbering?.alphabet;
    const isBytes = typeof (alphabet ?? firstSymbols)[0] === 'number' && !isNumbers;
    return {
      listings: { ...listings, pseudo: functionTagged(listings.pseudo, line) },
      frenchNames: {
        encode: 'coder',
        decode: 'decoder',
        text: 'texte',
        tokens: 'jetons',
        ...frenchNames,
      },
      fitsBytes: fitsBytes && areBytes(alphabet ?? []),
      settings: { unit: isBytes ? 'byte' : 'char', ...settings },
      lit: line,
      variables: this.quiz.on ? undefined : variables,
    };
  }

  counts() {
    const [first, ...others] = countsOf(this, this.#moment);
    return [{ ...first, action: this.myAnswer?.renderLink() }, ...others];
  }

  renderHeading() {
    return html`${super.renderHeading()}${this.myAnswer?.render()}`;
  }

  /** @param {number} from */
  async nextQuestion(from) {
    return this.session?.ask('nextQuestion', [from]);
  }

  /** @param {number} step */
  async question(step) {
    const question = await this.#session.ask('question', [step]);
    return question && ask(this, question, this.#messageAt(step));
  }

  renderInputs() {
    return renderInputs(this);
  }

  renderMenus() {
    return renderExamples(this);
  }

  /** @param {Frame} moment @param {Asked} [asked] */
  #scenes(moment, asked) {
    const { t, descriptor, fields, quiz } = this;
    const { strip, inset } = moment.layout;
    /** @param {number} position */
    const pick = (position) => {
      const answer = asked && answerAt(asked, position);
      return answer === undefined ? undefined : () => quiz.submit(String(answer));
    };
    const shown = quiz.on ? posed(moment, asked) : moment;
    return {
      picture: inset && descriptor.inset?.(t, shown, inset.width, inset.height),
      phrases: stripScene(
        { t, summary: this.#summary, moment: shown, fields, pick },
        strip,
        descriptor,
      ),
    };
  }

  renderPicture() {
    const { t, zoom, quiz } = this;
    const moment = this.#moment;
    const asked = /** @type {Asked | undefined} */ (quiz.question);
    const { picture, phrases } = this.#scenes(moment, asked);
    const { dictionary } = moment.layout;
    const pick =
      asked?.asks === 'entry'
        ? (/** @type {number} */ code) => quiz.submit(String(code))
        : undefined;
    const needed = asked?.frame.kind === 'pending' ? undefined : asked?.frame.word;
    const asking = asked || (quiz.on && moment.kind === 'extend') ? { needed, pick } : undefined;
    return html`<div class="strip">
        ${picture && drawScene(picture, zoom)}${drawScene(phrases, zoom)}
      </div>
      ${dictionary && renderDictionary(t, this.#summary, moment, dictionary, asking)}`;
  }

  renderTables() {
    const moment = this.#moment;
    return moment.isDecoding ? textLine(this, moment) : tokensLine(this, moment, moment.tokens);
  }

  renderDetails() {
    const moment = this.#moment;
    const { message, isDecoding } = moment;
    if (message.symbols === 0) return nothing;
    return [
      isDecoding && !this.#summary.typed ? tokensLine(this, moment, message.tokens) : nothing,
      this.showsOutcome ? renderCurve(this, moment) : nothing,
    ];
  }

  renderAside() {
    return this.showsOutcome && this.shows('tables') ? renderSizesOf(this, this.#moment) : nothing;
  }

  async figures() {
    if (!this.hasResult) return [];
    const moment = await this.#momentAt(this.shownStep, 920, 420);
    const scenes = Object.entries(this.#scenes(moment)).flatMap(([name, scene]) =>
      scene ? { name: `${this.descriptor.name}-${name}`, title: scene.label, scene } : [],
    );
    return [...(await exportedTables(this, this.#session, moment)), ...scenes];
  }
}
