// The few fields from which a worksheet is printed, for the algorithm and options of a view.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { createSource, runOnce } from '../engine/bridge.js';
import { searchMessages } from '../search/messages.js';
import { ALGORITHMS, algorithmName, searchOptions } from '../search/options.js';
import { select, valueOf } from '../shared/fields.js';
import { messages } from '../shared/messages.js';
import { describeProblem } from '../shared/problems.js';
import { wholeNumber } from '../shared/settings.js';
import { merge, translator } from '../shared/translate.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { huffmanSheet } from './huffman.js';
import { lzwSheet } from './lzw.js';
import { printWorksheet } from './print.js';
import { searchSheet } from './search.js';

export { default as worksheetCss } from './panel.css';

/** @typedef {import('../shared/view.js').View<any>} View */
/** The wording and the settings in force. @typedef {Pick<View, 't' | 'get'>} Course */

const SIZES = ['short', 'medium', 'long'];
const SHEETS = { search: searchSheet, huffman: huffmanSheet, lzw: lzwSheet };

/** Every other view is about searching. @param {View} view @returns {keyof typeof SHEETS} */
const subjectOf = ({ kind: { view } }) => (view === 'huffman' || view === 'lzw' ? view : 'search');

/** @param {View} view @returns {Course} */
const courseOf = ({ kind, t, get }) => ({
  t: translator(merge(messages, searchMessages, kind.messages, { fr, en }), t.language),
  get,
});

export class WorksheetPanel {
  #host;
  /** As typed. The seed starts anywhere, or every class would get the same sheet. */
  #fields = { size: 'medium', count: '4', seed: String(1 + Math.floor(9999 * Math.random())) };
  /** Chosen here, for the views that run several. @type {string | undefined} */
  #algorithm;
  /** Why nothing was printed, for as long as the input is the same. @type {{ input: string, problem: import('../shared/problems.js').Problem } | undefined} */
  #refusal;

  /** @param {import('lit').LitElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {View} view */
  #algorithmFor(view) {
    const own = searchOptions(view).algorithm;
    return { search: own, hash: 'rabin-karp' }[view.kind.view] ?? this.#algorithm ?? own;
  }

  /** A field that makes no sense is passed as it is, for the core to refuse. @param {View} view */
  #input(view) {
    const { size, count, seed } = this.#fields;
    // The texts to search are in ASCII, where bytes and characters are the same.
    const options =
      subjectOf(view) === 'search'
        ? { ...searchOptions(view), algorithm: this.#algorithmFor(view), unit: 'char' }
        : /** @type {{ options: object }} */ (view.request().input).options;
    const sheet = { size, count: wholeNumber(count) ?? count, seed: wholeNumber(seed) ?? seed };
    return { sheet, options };
  }

  /** @param {View} view */
  async #print(view) {
    const [subject, course, input] = [subjectOf(view), courseOf(view), this.#input(view)];
    try {
      const solved = await runOnce(`${subject}Sheet`, createSource(''), input);
      printWorksheet(course.t, SHEETS[subject](course, solved), Number(input.sheet.seed));
    } catch (problem) {
      if (problem instanceof Error) throw problem;
      this.#refusal = { input: JSON.stringify(input), problem: /** @type {any} */ (problem) };
      this.#host.requestUpdate();
    }
  }

  /** @param {View} view @param {Course} course */
  #renderProblem(view, { t, get }) {
    if (this.#refusal?.input !== JSON.stringify(this.#input(view))) return nothing;
    const { problem } = this.#refusal;
    const [key, values] = describeProblem(problem, get);
    const isOurs = Object.hasOwn(this.#fields, problem.option);
    return html`<p class="problem" role="alert">
      ${t.rich(isOurs ? `worksheet.bad-${problem.option}` : key, values)}
    </p>`;
  }

  /** @param {View} view */
  render(view) {
    const course = courseOf(view);
    const { t } = course;
    /** @param {string} name @param {(id: string) => unknown} control */
    const field = (name, control) =>
      html`<div class="field">
        <label class="label" for="worksheet-${name}">${t(`worksheet.field.${name}`)}</label>
        ${control(`worksheet-${name}`)}
      </div>`;
    /** @param {'size' | 'count' | 'seed'} name @param {string} value */
    const change = (name, value) => {
      this.#fields[name] = value;
      this.#host.requestUpdate();
    };
    /** @param {'count' | 'seed'} name */
    const number = (name) =>
      field(
        name,
        (id) =>
          html`<input
            id=${id}
            inputmode="numeric"
            autocomplete="off"
            .value=${live(this.#fields[name])}
            @input=${(/** @type {Event} */ event) => change(name, valueOf(event))}
            @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === 'Enter' && this.#print(view)}
          />`,
      );
    const size = field('size', (id) =>
      select(
        { id, value: this.#fields.size, onChange: (value) => change('size', value) },
        SIZES.map((name) => [name, t(`worksheet.size.${name}`)]),
      ),
    );
    const value = this.#algorithmFor(view);
    const algorithm = field('algorithm', (id) =>
      select(
        { id, value, onChange: (name) => ((this.#algorithm = name), this.#host.requestUpdate()) },
        ALGORITHMS.map((name) => [name, algorithmName(/** @type {View} */ (course), name)]),
      ),
    );
    const isSearch = subjectOf(view) === 'search';
    const hasChoice = isSearch && !['search', 'hash'].includes(view.kind.view);
    return html`<div class="worksheet">
      <p class="note">
        ${t('worksheet.about')} ${isSearch && value === 'rabin-karp' ? t('worksheet.by-hand') : ''}
      </p>
      <div class="fields">
        ${hasChoice ? algorithm : nothing} ${size} ${number('count')} ${number('seed')}
        <button class="primary" @click=${() => this.#print(view)}>${t('worksheet.print')}</button>
      </div>
      ${this.#renderProblem(view, course)}
    </div>`;
  }
}
