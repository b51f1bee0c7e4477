// <algo-huffman>

import { html, nothing, unsafeCSS } from 'lit';
import { CompressionView } from '../../compress/compression-view.js';
import { rangeNote } from '../../compress/range.js';
import { renderSizes, sizesTable } from '../../compress/sizes.js';
import { drawScene } from '../../figures/draw.js';
import { NARROW } from '../../figures/figure.js';
import { merge } from '../../i18n/translate.js';
import { readOptions } from '../../settings/settings.js';
import { countsScene } from './counts-scene.js';
import en from './en.json' with { type: 'json' };
import { EXAMPLES } from './examples.js';
import fr from './fr.json' with { type: 'json' };
import { renderInputs } from './inputs.js';
import { Model } from './model.js';
import { narrate } from './narrate.js';
import { huffmanCode } from './programs.js';
import { mergeQuestion } from './question.js';
import { stripScene } from './strip.js';
import { codeTable, mergeTable, sizesOf } from './tables.js';
import { currentNodes, placeOf, rootsAt, treeMetrics, treeScene } from './tree-scene.js';
import css from './view.css';
import { Viewport } from './viewport.js';
import { worksheet } from './worksheet.js';

/** @import { Moment } from './model.js' */

/** @type {import('../../settings/settings.js').OptionKinds} */
const OPTIONS = { leafOrder: 'text', ties: 'text' };
/** The settings that make the tree, and so void a student's choices. */
const TREE_SETTINGS = [
  'text',
  'frequencies',
  'unit',
  'leaf-order',
  'ties',
  'preset',
  'raw',
  'fold',
];
/** The code table grows by this many rows, and an exported tree has at most this many leaves. */
const PAGE = 256;

/** @extends {CompressionView<typeof import('./huffman.worker.js').openHuffman, Moment>} */
export class HuffmanView extends CompressionView {
  static view = 'huffman';
  static settings = ['frequencies', 'message', 'bits', 'choices', 'unit', 'leaf-order', 'ties'];
  static example = EXAMPLES['huffman-abracadabra'];
  static messages = merge(CompressionView.messages, { fr, en });
  static styles = [...CompressionView.styles, unsafeCSS(css)];
  static worksheet = worksheet;

  /** The table to come back to from a text. */
  lastTable = EXAMPLES['huffman-table'].frequencies;
  #viewport = new Viewport(this);
  /** Set before anything is drawn. */
  #model = /** @type {Model} */ (/** @type {unknown} */ (undefined));
  /** The leaf under the pointer or the focus, and the one that a click keeps lit. @type {{ hovered?: number, pinned?: number }} */
  #pointing = {};
  #codesShown = PAGE;

  /** @param {import('lit').LitElement} element */
  constructor(element) {
    super(element, { name: 'huffman', extension: '.huf', widths: [] });
  }

  get typedSetting() {
    return 'bits';
  }

  get stages() {
    const stages = this.session?.summary.stages ?? [];
    return stages.map(([name, first, steps]) => ({ name, first, last: first + steps - 1 }));
  }

  request() {
    /** @type {import('./huffman.worker.js').HuffmanInput} */
    const input = {
      unit: this.get('unit'),
      options: readOptions(OPTIONS, this.get),
      frequencies: this.get('frequencies')?.normalize(),
      message: this.get('message')?.normalize() ?? '',
      bits: this.get('bits') ?? '',
      choices: this.#choices.flat(),
    };
    return { task: 'huffman', input };
  }

  /** Each is a merge's number and its two trees, written `0.2.1-3.5.4`. */
  get #choices() {
    return (
      this.get('choices')
        ?.match(/\d+\.\d+\.\d+/g)
        ?.map((choice) => choice.split('.').map(Number)) ?? []
    );
  }

  /** @param {import('../../settings/settings.js').Settings} changes @param {import('../../engine/bridge.js').Source} [source] */
  set(changes, source) {
    this.lastTable = this.get('frequencies') || this.lastTable;
    const isNewTree = source || TREE_SETTINGS.some((name) => name in changes);
    super.set(
      isNewTree && this.get('choices') ? { ...changes, choices: undefined } : changes,
      source,
    );
  }

  get readsText() {
    return this.get('frequencies') === undefined;
  }

  /** A file dropped on a table is a table. */
  get textSetting() {
    return this.readsText ? undefined : 'frequencies';
  }

  async onSession() {
    if (this.session) this.#model = new Model(this.session.summary);
    [this.#pointing, this.#codesShown] = [{}, PAGE];
    this.#viewport.reset();
    await super.onSession();
  }

  /** @param {number} step @returns {Promise<Moment>} */
  async fetchFrame(step) {
    const { session, stages } = this;
    const { name, first, last } = stages.find((stage) => step <= stage.last) ?? {};
    const hasFailed = name === 'decode' && step === last && session?.summary.failure !== undefined;
    const frame = await session?.ask('frame', [step]);
    return /** @type {Moment} */ ({ ...frame, stage: name, index: step - (first ?? 0), hasFailed });
  }

  get #moment() {
    return /** @type {Moment} */ (this.frame);
  }

  sentence() {
    return narrate(this.t, this.#model, this.#moment).sentence;
  }

  code() {
    const lit = narrate(this.t, this.#model, this.#moment).line;
    return huffmanCode(this, this.#model.summary.symbols, lit);
  }

  counts() {
    const { t } = this;
    const { sizes, messageBits, typedBits } = this.#model.summary;
    const { stage, bits } = this.#moment;
    const running =
      stage === 'encode'
        ? messageBits
        : stage === 'decode'
          ? (typedBits ?? messageBits)
          : undefined;
    const total = running ?? sizes.huffman;
    const label = t(total === sizes.huffman ? 'huffman.bits' : 'huffman.bits.message');
    return [
      { name: 'bits', label, total, now: running === undefined ? undefined : bits },
      {
        name: 'per-symbol',
        label: t('compression.per-symbol'),
        total: sizes.huffman / sizes.symbols || 0,
      },
      { name: 'distinct', label: t('huffman.distinct'), total: this.#model.leafCount },
    ];
  }

  /** @param {number} from */
  async nextQuestion(from) {
    return this.session?.ask('nextQuestion', [from]);
  }

  /** @param {number} step */
  async question(step) {
    const question = await this.session?.ask('question', [step]);
    if (!question) return undefined;
    const { merge, offered } = question;
    return mergeQuestion(this, this.#model, { step, offered }, (...trees) => {
      if (String(trees) === String(this.#model.summary.merges[merge])) return;
      const earlier = this.session?.summary.isChosen
        ? this.#choices.filter(([other]) => other < merge)
        : [];
      this.set({
        choices: [...earlier, [merge, ...trees]].map((choice) => choice.join('.')).join('-'),
      });
    });
  }

  renderInputs() {
    return renderInputs(this);
  }

  /** @param {number} leaf */
  #handlers = (leaf) => {
    /** @param {{ hovered?: number, pinned?: number }} change */
    const point = (change) => {
      Object.assign(this.#pointing, change);
      this.requestUpdate();
    };
    return {
      onPoint: (/** @type {boolean} */ inside) => point({ hovered: inside ? leaf : undefined }),
      onPick: () => point({ pinned: this.#pointing.pinned === leaf ? undefined : leaf }),
    };
  };

  get #pointed() {
    return this.#pointing.hovered ?? this.#pointing.pinned;
  }

  /** While a student chooses the merges, neither the queue's order nor the codes give them away. */
  get #isAsking() {
    return this.quiz.on && ['count', 'merge'].includes(this.#moment.stage);
  }

  renderPicture() {
    const { t, pictureWidth: width, projector } = this;
    const [model, moment] = [this.#model, this.#moment];
    const queue = rootsAt(model, moment);
    const roots = this.#isAsking ? [...queue].sort((a, b) => a - b) : queue;
    const shared = { roots, pointed: this.#pointed, handlers: this.#handlers };
    const room = { width, height: projector.on ? 235 : width < NARROW ? 200 : 290 };
    const title = t(
      `huffman.strip.${this.#isAsking && moment.stage === 'merge' ? 'trees' : moment.stage}`,
    );
    const strip = drawScene(stripScene(t, model, moment, { ...shared, width, title }), this.zoom);
    if (moment.stage === 'count') {
      return [strip, drawScene(countsScene(t, model, moment, { ...shared, ...room }), this.zoom)];
    }
    const metrics = treeMetrics(t, model);
    const { pinned } = this.#pointing;
    const followed = pinned ?? currentNodes(model, moment)[0] ?? roots[0];
    const focus = {
      key: `${this.shownStep} ${pinned}`,
      point: placeOf(model, metrics.column, roots, followed),
    };
    const tree = this.#viewport.render(room, metrics, focus, (sight, overview) =>
      treeScene(t, model, moment, { ...shared, sight, overview }),
    );
    return [strip, tree];
  }

  #renderCodes() {
    const { t } = this;
    const model = this.#model;
    const showMore = () => {
      this.#codesShown += PAGE;
      this.requestUpdate();
    };
    /** @param {number} leaf */
    const row = (leaf) => {
      const { onPoint, onPick } = this.#handlers(leaf);
      return html`<li>
        <button
          class=${leaf === (this.#pointed ?? this.#moment.node) ? 'lit' : ''}
          aria-pressed=${leaf === this.#pointing.pinned}
          @click=${onPick}
          @pointerenter=${() => onPoint(true)}
          @pointerleave=${() => onPoint(false)}
        >
          <code>${model.name(leaf)}</code> <span>${model.weight(t, leaf)}</span>
          <code>${model.summary.codes[leaf]}</code>
        </button>
      </li>`;
    };
    const hidden = model.leafCount - this.#codesShown;
    return html`<figure class="codes">
      <figcaption>${t('huffman.codes.caption')}</figcaption>
      <ul .style=${`--bits:${model.heights[model.root]}ch`}>
        ${model.byWeight.slice(0, this.#codesShown).map(row)}
      </ul>
      ${hidden > 0 ? html`<button class="link" @click=${showMore}>${t('huffman.more', { n: hidden })}</button>` : nothing}
    </figure>`;
  }

  renderDetails() {
    return this.#model.leafCount === 0 || this.#isAsking ? nothing : this.#renderCodes();
  }

  renderAside() {
    const { summary, leafCount } = this.#model;
    if (leafCount === 0 || !this.shows('tables')) return nothing;
    return renderSizes(this.t, sizesOf(this.t, summary), summary.sizes.symbols);
  }

  async figures() {
    if (!this.hasResult || this.#model.leafCount === 0) return [];
    const { t } = this;
    const model = this.#model;
    // Before the forest exists, the figure is the finished tree.
    const moment = { ...this.#moment };
    if (moment.stage === 'count') Object.assign(moment, { stage: 'encode', node: undefined });
    const width = treeMetrics(t, model).column * Math.min(PAGE, model.leafCount);
    const scene = { ...treeScene(t, model, moment, { sight: [0, width] }), width };
    const range = rangeNote(t, PAGE, model.leafCount);
    const tables = {
      codes: codeTable(t, model),
      merges: mergeTable(t, model),
      sizes: sizesTable(t, sizesOf(t, model.summary), model.summary.sizes.symbols),
    };
    return [
      { name: 'huffman-tree', title: scene.label + range, scene },
      ...Object.entries(tables).map(([name, table]) => ({
        name: `huffman-${name}`,
        title: table.caption,
        table,
      })),
    ];
  }
}
