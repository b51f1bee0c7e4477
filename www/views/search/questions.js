// "Your turn" in a search. A window is typed, or given by moving the pattern on the figure.

import { html, nothing } from 'lit';
import { typedInteger } from '../../ui/quiz.js';
import { narrate } from './sentences.js';

/** @import { Step } from '#wasm' */
/** @import { Message } from '../../i18n/translate.js' */
/** @import { Staircase } from '../../search/staircase.js' */
/** @import { Question } from '../../ui/quiz.js' */

/** Numbers that a class can roll a hash with, and the largest modulus that will do instead. */
const BY_HAND = { base: '10', modulus: '13' };
const LARGEST_MODULUS = 101;

export class Questions {
  /** The last question made, and the step that it foretells. @type {{ question: Question, step: Step } | undefined} */
  #made;
  /** How far the student has put the pattern, and how far it is being dragged from there. */
  #moved = { put: 0, dragged: 0 };

  /** @param {import('./view.js').SearchView} view */
  constructor(view) {
    this.view = view;
  }

  /** The step that the question on screen foretells. */
  get foretold() {
    const { quiz, step, shownStep } = this.view;
    const isAsked = this.#made && quiz.question === this.#made.question && step === shownStep;
    return isAsked ? this.#made?.step : undefined;
  }

  /** @param {number} from */
  async next(from) {
    const { session, get } = this.view;
    // The prefix function has no cell for the first entry of Morris-Pratt's table.
    const first =
      get('table-form') === 'prefix' && session?.summary.options.algorithm === 'morris-pratt'
        ? 2
        : 1;
    return session?.ask('nextQuestion', [Math.max(from, first)]);
  }

  /** @param {number} number @returns {Promise<Question | undefined>} */
  async make(number) {
    const { view } = this;
    const [asked, frame] = await Promise.all([
      view.ask('question', [number]),
      view.ask('frame', [number, 1, 1]),
    ]);
    const { step } = frame;
    const told = view.session && narrate(view.momentAt(frame));
    if (!asked || !step || !told?.asks) return undefined;
    const { asks, clue = ['clue.rule'], says, isPosition } = told;
    /** @param {string} typed */
    const check = (typed) => {
      const given = typedInteger(typed);
      if (given === asked.answer + (isPosition ? view.t.origin : 0)) return undefined;
      const isLength = step.kind === 'shift' && given === step.by && this.#moved.put === 0;
      /** @type {Message} */
      const hint = Number.isNaN(given) ? ['clue.number'] : isLength ? ['clue.length'] : clue;
      return {
        hint: [view.t.has(hint[0]) ? hint : /** @type {Message} */ (['clue.rule'])],
        reason: says,
      };
    };
    const question = { prompt: asks, check };
    this.#made = { question, step };
    this.#moved = { put: 0, dragged: 0 };
    return question;
  }

  /** For a question on a table: the pattern, with the symbol that it is about. @returns {import('../../algorithms/descriptor.js').Sketch | undefined} */
  get sketch() {
    const step = this.foretold;
    if (step?.kind === 'edge') return {};
    if (step?.kind !== 'entry') return undefined;
    const { sketch } = narrate({ ...this.view.moment, step }) ?? {};
    return { focus: sketch?.focus };
  }

  /** The window that the pattern is to be moved from. */
  get #window() {
    const step = this.foretold;
    return step?.kind === 'shift' ? step.window : undefined;
  }

  /** @param {number} by */
  #put(by) {
    const { view } = this;
    this.#moved = { put: by, dragged: 0 };
    view.requestUpdate();
    if (by > 0) view.quiz.submit(String(Number(this.#window) + by + view.t.origin));
  }

  /** @returns {import('../../search/pane.js').Slide | undefined} */
  get slide() {
    const window = this.#window;
    if (window === undefined) return undefined;
    return (columns, isDropped) => {
      const { put } = this.#moved;
      const by = Math.max(0, Math.min(put + columns, this.view.summary.textLength - window));
      if (isDropped && by !== put) return this.#put(by);
      this.#moved.dragged = by - put;
      this.view.requestUpdate();
    };
  }

  /** Adds the pattern to be moved. @param {Staircase} stairs @returns {Partial<Staircase>} */
  onStaircase({ rows, below }) {
    const [window, last] = [this.#window, rows.at(-1)];
    if (window === undefined || !last || below) return {};
    const by = this.#moved.put + this.#moved.dragged;
    return {
      rows: [...rows.slice(0, -1), { ...last, shift: by }, { window: window + by, loose: true }],
      onPickPosition: (position) => this.#put(Math.max(0, position - window)),
    };
  }

  /** Nobody rolls a ten-digit hash in their head. */
  renderOffer() {
    const { view } = this;
    const { quiz, projector, descriptor, summary, t } = view;
    const isInClass = quiz.on || projector.on;
    if (!isInClass || descriptor.work !== 'hashes' || summary.options.modulus <= LARGEST_MODULUS)
      return nothing;
    return html`<p class="aside-table note screen-only">
      ${t('by-hand')}
      <button class="link" @click=${() => view.set({ ...BY_HAND, step: undefined })}>
        ${t('by-hand.apply', BY_HAND)}
      </button>
    </p>`;
  }
}
