// The few fields from which a worksheet is made, for the algorithm and options of a view, and its preview.

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { createSource, runOnce } from '../../engine/bridge.js';
import { merge, translator } from '../../i18n/translate.js';
import { wholeNumber } from '../../settings/settings.js';
import { select, valueOf } from '../../ui/fields.js';
import { messages } from '../../ui/messages.js';
import { describeProblem, problemLine } from '../../ui/problems.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { layOut } from './paper.js';
import { printWorksheet } from './print.js';

export { default as worksheetCss } from './panel.css';

/** @typedef {import('../../view/view.js').View<any>} View */
/** @typedef {import('../../view/worksheet.js').Course} Course */
/** @typedef {import('../../view/worksheet.js').WorksheetKind<any>} Kind */
/** @typedef {{ paper?: import('./paper.js').Paper, problem?: import('../../ui/problems.js').Problem }} Outcome */

const SIZES = ['short', 'medium', 'long'];
/** An A4 page and its margins, in CSS pixels. */
const PAGE_WIDTH = 745;

/** @param {View} view */
export const worksheetOf = (view) =>
  /** @type {import('../../view/view.js').ViewKind} */ (view.constructor).worksheet;

/** Only a view that has one is given to the panel. @param {View} view */
const kindOf = (view) => /** @type {Kind} */ (worksheetOf(view));

/** @param {View} view @returns {Course} */
const courseOf = ({ kind, t, get }) => ({
  t: translator(merge(messages, kind.messages, { fr, en }), t.language, t.origin),
  get,
});

export class WorksheetPanel {
  #host;
  /** As typed. The seed starts anywhere, or every class would get the same sheet. */
  #fields = { size: 'medium', count: '4', seed: String(1 + Math.floor(9999 * Math.random())) };
  /** Chosen here, for the views that run several. @type {string | undefined} */
  #algorithm;
  #startsWithExample = false;
  /** The latest sheet asked for. @type {{ key: string, made: Promise<Outcome> } | undefined} */
  #asked;
  /** The latest that is in. It stays until the next is, so that typing does not blink. @type {Outcome} */
  #shown = {};

  /** @param {import('lit').LitElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {View} view */
  #subjects(view) {
    const subjects = kindOf(view).subjects?.(view);
    return subjects && { ...subjects, value: this.#algorithm ?? subjects.value };
  }

  /** @param {View} view */
  #example(view) {
    return kindOf(view).example?.(view, this.#subjects(view)?.value);
  }

  /** A field that makes no sense is passed as it is, for the core to refuse. @param {View} view */
  #input(view) {
    const { size, count, seed } = this.#fields;
    const numbers = { count: wholeNumber(count) ?? count, seed: wholeNumber(seed) ?? seed };
    return {
      sheet: { size, ...numbers, language: view.t.language },
      options: kindOf(view).options(view, this.#subjects(view)?.value),
      example: this.#startsWithExample ? this.#example(view)?.given : undefined,
    };
  }

  /** @param {View} view @returns {Promise<Outcome>} */
  async #make(view) {
    const [{ task, write }, course, input] = [kindOf(view), courseOf(view), this.#input(view)];
    const source = input.example ? view.source : createSource('');
    try {
      const solved = await runOnce(task, source, input, view.reading);
      return { paper: { t: course.t, worksheet: write(course, solved), sheet: input.sheet } };
    } catch (problem) {
      if (problem instanceof Error) throw problem;
      return { problem: /** @type {Outcome['problem']} */ (problem) };
    }
  }

  /** The sheet for the fields as they stand, made once. @param {View} view */
  #current(view) {
    const { source, ...state } = view.state;
    const key = JSON.stringify([state, source.id, this.#input(view)]);
    if (key === this.#asked?.key) return this.#asked.made;
    const made = this.#make(view);
    this.#asked = { key, made };
    made.then((outcome) => {
      if (this.#asked?.made === made) this.#change(() => (this.#shown = outcome));
    });
    return made;
  }

  /** @param {() => void} change */
  #change(change) {
    change();
    this.#host.requestUpdate();
  }

  /** @param {View} view */
  async #print(view) {
    const { paper } = await this.#current(view);
    if (paper) printWorksheet(paper);
  }

  /** @param {Course} course */
  #renderOutcome({ t, get }) {
    const { paper, problem } = this.#shown;
    if (problem) {
      const [key, values] = describeProblem(problem, get);
      const isOurs = Object.hasOwn(this.#fields, problem.option);
      return problemLine(t.rich(isOurs ? `worksheet.bad-${problem.option}` : key, values));
    }
    /** @param {Element | undefined} page */
    function draw(page) {
      if (!(page instanceof HTMLElement) || !paper) return;
      layOut(page, paper);
      // The dialog has no width until it is open.
      requestAnimationFrame(() => {
        page.style.transform = `scale(${(page.parentElement?.clientWidth ?? 0) / PAGE_WIDTH})`;
      });
    }
    return html`<div class="preview" role="group" tabindex="0" aria-label=${t('worksheet.preview')}>
      ${guard([paper], () => html`<div .style=${`width:${PAGE_WIDTH}px`} ${ref(draw)}></div>`)}
    </div>`;
  }

  /** @param {View} view @param {Course} course */
  #renderExampleBox(view, { t }) {
    const example = this.#example(view);
    if (!example) return nothing;
    const { obstacle } = example;
    return html`<label class="flag">
        <input
          type="checkbox"
          ?disabled=${obstacle !== undefined}
          .checked=${live(this.#startsWithExample && !obstacle)}
          @change=${() => this.#change(() => (this.#startsWithExample = !this.#startsWithExample))}
        />
        ${t('worksheet.example')}
      </label>
      ${obstacle ? html`<p class="note">${t(...obstacle)}</p>` : nothing}`;
  }

  /** @param {View} view */
  render(view) {
    const course = courseOf(view);
    const { t } = course;
    this.#current(view);
    /** @param {string} name @param {(id: string) => unknown} control */
    const field = (name, control) =>
      html`<div class="field">
        <label class="label" for="worksheet-${name}">${t(`worksheet.field.${name}`)}</label>
        ${control(`worksheet-${name}`)}
      </div>`;
    /** @param {'size' | 'count' | 'seed'} name @param {string} value */
    const change = (name, value) => this.#change(() => (this.#fields[name] = value));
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
    const onChange = (/** @type {string} */ name) => this.#change(() => (this.#algorithm = name));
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
      ${this.#renderExampleBox(view, course)} ${this.#renderOutcome(course)}
    </div>`;
  }
}
