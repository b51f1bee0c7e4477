// <algo-lzw>

import { html, nothing, unsafeCSS } from 'lit';
import { CompressionView } from '../../compress/compression-view.js';
import { rangeNote } from '../../compress/range.js';
import { renderSizes } from '../../compress/sizes.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { merge } from '../../i18n/translate.js';
import { readOptions } from '../../settings/settings.js';
import { copyButton } from '../../ui/output.js';
import { typedInteger } from '../../ui/quiz.js';
import { dictionaryGrid, renderDictionary } from './dictionary.js';
import en from './en.json' with { type: 'json' };
import { curveScene, curveTable, dictionaryTable, traceTable } from './figures.js';
import fr from './fr.json' with { type: 'json' };
import { ALPHABETS, EXAMPLES, renderInputs } from './inputs.js';
import { narrate } from './narrate.js';
import { phrasesScene } from './phrases-scene.js';
import { lzwCode } from './programs.js';
import css from './view.css';
import { spell, symbolRead } from './words.js';
import { worksheet } from './worksheet.js';

/** @import { Moment } from './words.js' */

/** @type {import('../../settings/settings.js').OptionKinds} */
const OPTIONS = { firstCode: 'integer', endCode: 'flag', width: 'integer' };
/** The list of codes and the exported tables stop after this many, and say so. */
const ROWS = 200;

/** @extends {CompressionView<typeof import('./lzw.worker.js').openLzw, Moment>} */
export class LzwView extends CompressionView {
  static view = 'lzw';
  static settings = ['alphabet', 'first-code', 'end-code', 'width', 'codes', 'unit'];
  static example = EXAMPLES['lzw-barbapapa'];
  static messages = merge(CompressionView.messages, { fr, en });
  static styles = [...CompressionView.styles, unsafeCSS(css)];
  static worksheet = worksheet;

  /** @param {import('lit').LitElement} element */
  constructor(element) {
    super(element, { name: 'lzw', extension: '.Z', widths: [16, 15, 14, 13, 12, 11, 10] });
  }

  get typedSetting() {
    return 'codes';
  }

  get stages() {
    if (!this.session) return [];
    const { encodeSteps, decodeSteps } = this.#summary;
    return [
      { name: 'encode', first: 0, last: encodeSteps - 1 },
      { name: 'decode', first: encodeSteps, last: encodeSteps + decodeSteps - 1 },
    ];
  }

  get #session() {
    return /** @type {NonNullable<LzwView['session']>} */ (this.session);
  }

  get #summary() {
    return this.#session.summary;
  }

  get #moment() {
    return /** @type {Moment} */ (this.frame);
  }

  get #grid() {
    return dictionaryGrid(this.#summary, this.pictureWidth, this.projector.on);
  }

  request() {
    const name = this.get('alphabet') ?? ALPHABETS[0];
    const alphabet = ALPHABETS.includes(name) ? name : [...name.normalize()];
    /** @type {import('./lzw.worker.js').LzwInput} */
    const input = {
      unit: this.get('unit'),
      options: { ...readOptions(OPTIONS, this.get), alphabet },
      codes: this.get('codes') ?? '',
    };
    return { task: 'lzw', input };
  }

  /** @param {number} step */
  fetchFrame(step) {
    return this.#session.ask('frame', [step, this.#grid.room]);
  }

  sentence() {
    return narrate(this.#summary, this.#moment).sentence;
  }

  code() {
    return lzwCode(this, this.#summary, narrate(this.#summary, this.#moment).line);
  }

  counts() {
    const { t } = this;
    const { isDecoding, bits, codes } = this.#moment;
    const { typed, ...encoded } = this.#summary;
    const [totalCodes, totalBits, symbols] = (isDecoding && typed) || [
      encoded.codes,
      encoded.bits,
      encoded.symbols,
    ];
    return [
      { name: 'codes', label: t('lzw.codes'), total: totalCodes, now: codes },
      { name: 'bits', label: t('compression.bits'), total: totalBits, now: bits },
      {
        name: 'per-symbol',
        label: t('compression.per-symbol'),
        total: symbols && totalBits / symbols,
      },
    ];
  }

  /** @param {number} from */
  async nextQuestion(from) {
    return this.session?.ask('nextQuestion', [from]);
  }

  /** Which code comes out? @param {number} step @returns {Promise<import('../../ui/quiz.js').Question | undefined>} */
  async question(step) {
    const question = await this.#session.ask('question', [step]);
    if (!question) return undefined;
    const [frame, { asks: kind, added }] = [await this.fetchFrame(step), question];
    const values = { word: spell(frame.word), symbol: kind === 'emit' ? symbolRead(frame) : '' };
    return {
      prompt: [`lzw.question.${kind}`, values],
      check(answer) {
        const code = typedInteger(answer);
        if (code === question.answer) return;
        return {
          hint: [],
          reason: [
            [code === added ? 'lzw.question.new' : `lzw.question.${kind}.why`, { ...values, code }],
          ],
        };
      },
    };
  }

  renderInputs() {
    return renderInputs(this);
  }

  renderPicture() {
    const { t, pictureWidth } = this;
    // To mark the prefix's entry would give away the code that the student is asked for.
    const isAsked = this.quiz.on && this.#moment.kind === 'extend';
    const moment = isAsked ? { ...this.#moment, word: undefined } : this.#moment;
    return [
      drawScene(phrasesScene(t, this.#summary, this.#moment, pictureWidth), this.zoom),
      renderDictionary(t, this.#summary, moment, this.#grid),
    ];
  }

  renderDetails() {
    const { t, pictureWidth } = this;
    const summary = this.#summary;
    const { firstCodes, codes, symbols } = summary;
    if (symbols === 0) return nothing;
    const list = firstCodes.join(' ');
    const output = html`<figure class="output">
      <figcaption class="panel-title">
        ${t('lzw.output')}${rangeNote(t, firstCodes.length, codes)} ${copyButton(t, () => list)}
      </figcaption>
      <p class="scroll" tabindex="0"><code>${list}</code></p>
    </figure>`;

    const { isDecoding, position } = this.#moment;

    const curve = curveScene(
      t,
      summary,
      pictureWidth,
      isDecoding && summary.typed ? undefined : position,
    );
    return html`${this.quiz.on ? nothing : output}
      <figure>
        ${drawScene(curve)}${drawTable(curveTable(t, summary, 12), { unseen: true })}
      </figure>`;
  }

  renderAside() {
    const { t } = this;
    const { symbols, originalBits, huffmanBits, bits } = this.#summary;
    const sizes = [
      { label: t('compression.original'), bits: originalBits },
      { label: 'LZW', bits, isOurs: true, isWhole: true },
      { label: t('lzw.size.huffman'), bits: huffmanBits },
    ];
    return symbols > 0 && this.shows('tables') ? renderSizes(t, sizes, symbols) : nothing;
  }

  async figures() {
    if (!this.hasResult) return [];
    const { t } = this;
    const [summary, moment] = [this.#summary, this.#moment];
    const { isDecoding } = moment;
    const { first, last } = this.stages[Number(isDecoding)];
    // At the start nothing is learnt yet, and the figure is the finished dictionary.
    const learnt = moment.kind === 'start' ? Infinity : moment.learnt;
    const entries = await this.#session.ask('entries', [isDecoding, Math.min(ROWS, learnt)]);
    const frames = await this.#session.ask('frames', [first + 1, Math.min(ROWS, last - first)]);

    const dictionary = dictionaryTable(t, summary, entries);
    const trace = traceTable(t, summary, frames, isDecoding);
    if (entries.length === ROWS) dictionary.caption += ` ${t('lzw.first-entries', { n: ROWS })}`;
    trace.caption += rangeNote(t, frames.length, last - first);
    const phrases = phrasesScene(t, summary, moment, 920);
    const curve = {
      name: 'lzw-curve',
      title: t('lzw.curve'),
      scene: curveScene(t, summary, 640),
      table: curveTable(t, summary, Infinity),
    };
    return [
      { name: 'lzw-dictionary', title: dictionary.caption, table: dictionary },
      { name: 'lzw-trace', title: trace.caption, table: trace },
      { name: 'lzw-phrases', title: phrases.label, scene: phrases },
      ...(summary.symbols > 0 ? [curve] : []),
    ];
  }
}
