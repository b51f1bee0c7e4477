// The few fields from which a worksheet is printed, for the algorithm and options of a view.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { createSource, runOnce } from '../../engine/bridge.js';
import { merge, translator } from '../../i18n/translate.js';
import { wholeNumber } from '../../settings/settings.js';
import { select, valueOf } from '../../ui/fields.js';
import { messages } from '../../ui/messages.js';
import { describeProblem } from '../../ui/problems.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { printWorksheet } from './print.js';

export { default as worksheetCss } from './panel.css';

/** @typedef {import('../../view/view.js').View<any>} View */
/** @typedef {import('../../view/worksheet.js').Course} Course */
/** @typedef {import('../../view/worksheet.js').WorksheetKind<any>} Kind */

const SIZES = ['short', 'medium', 'long'];

/** @param {View} view */
export const worksheetOf = (view) =>
  /** @type {import('../../view/view.js').ViewKind} */ (view.constructor).worksheet;

/** Only a view that has one is given to the panel. @param {View} view */
const kindOf = (view) => /** @type {Kind} */ (worksheetOf(view));

/** @param {View} view @returns {Course} */
const courseOf = ({ kind, t, get }) => ({
  t: translator(merge(messages, kind.messages, { fr, en }), t.language),
  get,
});

export class WorksheetPanel {
  #host;
  /** As typed. The seed starts anywhere, or every class would get the same sheet. */
  #fields = { size: 'medium', count: '4', seed: String(1 + Math.floor(9999 * Math.random())) };
  /** Chosen here, for the views that run several. @type {string | undefined} */
  #algorithm;
  /** Why nothing was printed, for as long as the input is the same. @type {{ input: string, problem: import('../../ui/problems.js').Problem } | undefined} */
  #refusal;

  /** @param {import('lit').LitElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {View} view */
  #subjects(view) {
    const subjects = kindOf(view).subjects?.(view);
    return subjects && { ...subjects, value: this.#algorithm ?? subjects.value };
  }

  /** A field that makes no sense is passed as it is, for the core to refuse. @param {View} view */
  #input(view) {
    const { size, count, seed } = this.#fields;
    const options = kindOf(view).options(view, this.#subjects(view)?.value);
    const sheet = { size, count: wholeNumber(count) ?? count, seed: wholeNumber(seed) ?? seed };
    return { sheet, options };
  }

  /** @param {View} view */
  async #print(view) {
    const [{ task, write }, course, input] = [kindOf(view), courseOf(view), this.#input(view)];
    try {
      const solved = await runOnce(task, createSource(''), input);
      printWorksheet(course.t, write(course, solved), Number(input.sheet.seed));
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
    const subjects = this.#subjects(view);
    const onChange = (/** @type {string} */ name) => {
      this.#algorithm = name;
      this.#host.requestUpdate();
    };
    const algorithm =
      subjects &&
      field('algorithm', (id) => select({ id, value: subjects.value, onChange }, subjects.choices));
    const remark = kindOf(view).remark?.(this.#input(view).options);
    return html`<div class="worksheet">
      <p class="note">${t('worksheet.about')} ${remark ? t(remark) : ''}</p>
      <div class="fields">
        ${algorithm} ${size} ${number('count')} ${number('seed')}
        <button class="primary" @click=${() => this.#print(view)}>${t('worksheet.print')}</button>
      </div>
      ${this.#renderProblem(view, course)}
    </div>`;
  }
}
