// "I get something else", for LZW: which numbering a student's codes follow, or the first wrong one.

import { html, nothing } from 'lit';
import { numberCell } from '../../../../algorithms/tables.js';
import { drawTable } from '../../../../figures/draw.js';
import { merge } from '../../../../i18n/translate.js';
import { showSymbols } from '../../../../text/symbols.js';
import {
  answerField,
  answerLink,
  answerMessages,
  answerPanel,
} from '../../../../ui/my-answer/index.js';
import { describeProblem } from '../../../../ui/problems.js';
import { SideTask } from '../../../../view/side-task.js';
import { readAlphabet } from '../symbols.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };

/** @import { Message } from '../../../../i18n/translate.js' */
/** @typedef {typeof import('./codes.worker.js').openMyCodes} Task */
/** @typedef {import('../../../../engine/protocol.js').SummaryOf<Task>} Reading */

/** The alphabets that are a range of letters, and not a name. */
const RANGES = ['a-z', 'A-Z'];
const QUOTED = 24;

/** @param {string} word */
const quote = (word) =>
  showSymbols([...word].slice(0, QUOTED)) + ([...word].length > QUOTED ? '…' : '');

/** @param {Reading} reading @returns {Message[]} */
function numbering({ alphabet = 'given', firstCode, clearCode, endCode }) {
  /** @type {Message[]} */
  const reserved =
    clearCode || endCode
      ? [[`my-codes.reserved.${clearCode ? (endCode ? 'both' : 'clear') : 'end'}`]]
      : [];
  return [[`my-codes.alphabet.${alphabet}`, { first: firstCode }], ...reserved];
}

/** @param {Reading} reading @param {number} place @returns {Message[]} */
function fault({ typed, expected, start, expectedWord = '', typedWord }, place) {
  const [yours, right] = [typed[place - start], expected[place - start]];
  const values = { n: place, rank: place + 1, yours, right, word: quote(expectedWord) };
  if (right === undefined) return [['my-codes.extra', values]];
  /** @type {Message} */
  const why = [expectedWord ? 'my-codes.longest' : 'my-codes.reserved', values];
  if (yours === undefined) return [['my-codes.unfinished', values], why];
  /** @type {Message[]} */
  const meant =
    typedWord === ''
      ? []
      : [
          typedWord
            ? ['my-codes.means', { yours, word: quote(typedWord) }]
            : ['my-codes.unknown', values],
        ];
  return [['my-codes.wrong', values], why, ...meant];
}

export class MyCodes {
  static messages = merge(answerMessages, { fr, en });

  /** What is typed, while the panel is open. @type {string | undefined} */
  #typed;
  /** The latest result. It stays while the next is worked out. @type {Reading | undefined} */
  #reading;
  /** @type {SideTask<Task>} */
  #task;

  /** @param {import('../../view.js').PhraseView} view */
  constructor(view) {
    this.view = view;
    this.#task = new SideTask(view, 'myCodes', () => {
      const options = view.session?.summary.options;
      return this.#isAsked ? { typed: this.#typed, options, unit: view.get('unit') } : undefined;
    });
  }

  /** Codes to decode come with no text to check others against. */
  get #isOffered() {
    const { view } = this;
    return (
      Boolean(view.session?.summary.encoded) &&
      view.showsOutcome &&
      !view.hasLeftoverText &&
      !view.projector.on
    );
  }

  get #isAsked() {
    return this.#isOffered && /\w/.test(this.#typed ?? '');
  }

  /** @param {string | undefined} typed */
  #type = (typed) => {
    this.#typed = typed;
    this.view.requestUpdate();
  };

  renderLink() {
    const isOpen = this.#typed !== undefined;
    return (
      this.#isOffered && answerLink(this.view, isOpen, () => this.#type(isOpen ? undefined : ''))
    );
  }

  /** @param {Reading} reading */
  #adopt({ alphabet, firstCode, clearCode, endCode }) {
    const setting =
      alphabet && RANGES.includes(alphabet) ? readAlphabet(alphabet).join('') : alphabet;
    this.view.set({
      ...(setting && { alphabet: setting }),
      ...{ 'first-code': String(firstCode), width: undefined },
      ...{ 'clear-code': String(clearCode), 'end-code': String(endCode) },
    });
    this.view.focus('#answer');
  }

  /** @param {Reading} reading */
  #renderReading(reading) {
    const { t } = this.view;
    const { firstWrong, isGiven, isOwnNumbering, typed, expected, start } = reading;
    if (isOwnNumbering) return html`<p class="verdict">${t('my-codes.own')}</p>`;
    const isRight = firstWrong === undefined;
    /** @type {Message[]} */
    const [headline, ...rest] = isRight
      ? [[isGiven ? 'my-codes.same' : 'my-codes.other']]
      : fault(reading, firstWrong);
    const places = Array.from({ length: Math.max(typed.length, expected.length) }, (_, k) => k);
    const rows = [
      [t('my-codes.rank'), ...places.map((k) => String(start + k + 1))],
      [t('my-codes.yours'), ...places.map((k) => numberCell(typed[k], start + k === firstWrong))],
      [t('my-codes.expected'), ...places.map((k) => numberCell(expected[k]))],
    ];
    const other = html`<p>
      ${isRight ? nothing : t('my-codes.nearest')} ${t.sentences(numbering(reading))}
      <button class="link adopt" @click=${() => this.#adopt(reading)}>
        ${t('my-codes.adopt')}
      </button>
    </p>`;
    return html`<p class="verdict" data-first-wrong=${firstWrong ?? nothing}>
        <strong>${t.sentences([headline])}</strong>${t.sentences(rest)}
      </p>
      ${isGiven ? nothing : other}
      ${isRight ? nothing : drawTable({ caption: t('my-codes.caption'), rows, rowHeadings: true })}`;
  }

  render() {
    const { view } = this;
    const { t } = view;
    const { summary, problem } = this.#task;
    this.#reading = this.#isAsked && !problem ? (summary ?? this.#reading) : undefined;
    if (this.#typed === undefined || !this.#isOffered) return nothing;
    const body = problem
      ? html`<p class="problem">${t.rich(...describeProblem(problem, view.get))}</p>`
      : this.#reading
        ? this.#renderReading(this.#reading)
        : html`<p class="note">${t.rich('my-codes.invite')}</p>`;
    return answerPanel(view, {
      fields: answerField(view, 'answer', this.#typed, this.#type),
      body,
      isBusy: this.#isAsked && !summary && !problem,
      close: () => this.#type(undefined),
    });
  }
}
