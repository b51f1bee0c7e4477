// Form fields bound to a view's settings. The label of setting `s` is the message `field.s`, and
// that of its value `v` is `s.v`.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isOn } from '../settings/settings.js';

/** @typedef {import('../view/view.js').View<any>} View */

/** An entry of a menu. Those with a heading come last, under it. @typedef {[value: string, label: string, heading?: string]} Choice */

/** @param {Event} event */
export const valueOf = (event) => /** @type {HTMLInputElement} */ (event.currentTarget).value;

/**
 * A label, its control, and the problem with it if there is one.
 * @param {View} view
 * @param {string} name The control's id is the same.
 * @param {unknown} control
 * @param {unknown} [actions] Small buttons on the label's line.
 */
export const field = (view, name, control, actions) =>
  html`<div class="field field-${name}">
    <div class="label"><label for=${name}>${view.t(`field.${name}`)}</label>${actions}</div>
    ${control}${view.renderProblem(name)}
  </div>`;

/**
 * @param {{ id?: string, label?: string, value: string, onChange(value: string): void }} options
 * @param {Choice[]} choices
 */
export function select({ id, label, value, onChange }, choices) {
  // A value from a link or an attribute is shown even when it is wrong.
  /** @type {Choice[]} */
  const all = choices.some(([known]) => known === value) ? choices : [[value, value], ...choices];
  /** @param {string} [heading] */
  const under = (heading) =>
    all
      .filter((choice) => choice[2] === heading)
      .map(([v, text]) => html`<option value=${v} .selected=${live(v === value)}>${text}</option>`);
  const headings = [...new Set(all.flatMap((choice) => choice[2] ?? []))];
  return html`<select
    id=${id ?? nothing}
    aria-label=${label ?? nothing}
    @change=${(/** @type {Event} */ event) => onChange(valueOf(event))}
  >
    ${under()}${headings.map((heading) => html`<optgroup label=${heading}>${under(heading)}</optgroup>`)}
  </select>`;
}

/** @param {View} view @param {string} name @param {string[]} values The default first. @param {string} [shown] */
export function choiceField(view, name, values, shown = view.get(name) ?? values[0]) {
  const onChange = (/** @type {string} */ value) => view.set({ [name]: value });
  /** @type {Choice[]} */
  const choices = values.map((value) => [value, view.t(`${name}.${value}`)]);
  return field(view, name, select({ id: name, value: shown, onChange }, choices));
}

/** Left empty, it goes back to its default. @param {View} view @param {string} name @param {string} placeholder @param {unknown} [actions] */
export const numberField = (view, name, placeholder, actions) =>
  field(
    view,
    name,
    html`<input
      id=${name}
      inputmode="numeric"
      autocomplete="off"
      placeholder=${placeholder}
      .value=${live(view.get(name) ?? '')}
      @input=${(/** @type {Event} */ event) => view.set({ [name]: valueOf(event) || undefined })}
    />`,
    actions,
  );

/** @param {View} view @param {string} name @param {boolean} [byDefault] */
export function flagField(view, name, byDefault = false) {
  const on = view.get(name) === undefined ? byDefault : isOn(view.get(name));
  const toggle = () => view.set({ [name]: on === byDefault ? String(!on) : undefined });
  return html`<div class="field">
    <label class="flag">
      <input id=${name} type="checkbox" .checked=${live(on)} @change=${toggle} />
      ${view.t(`field.${name}`)}
    </label>
    ${view.renderProblem(name)}
  </div>`;
}

/**
 * One line of the user's own symbols. An `<input>` would drop a pasted line end without a word.
 * @param {View} view
 * @param {string} name
 * @param {unknown} [remark] Shown under the field.
 */
export const lineField = (view, name, remark) =>
  field(
    view,
    name,
    html`<textarea
        id=${name}
        class="line"
        rows="1"
        wrap="off"
        spellcheck="false"
        autocapitalize="off"
        .value=${live(view.get(name) ?? '')}
        @keydown=${(/** @type {KeyboardEvent} */ event) =>
          event.key === 'Enter' && !event.shiftKey && event.preventDefault()}
        @input=${(/** @type {Event} */ event) => view.set({ [name]: valueOf(event) })}
      ></textarea
      >${remark}`,
  );

/**
 * A line that says which rule is running, over the rare options, folded away. They unfold by
 * themselves when one of them is refused.
 * @param {View} view
 * @param {unknown} rule
 * @param {() => unknown} fields
 */
export function foldedOptions(view, rule, fields) {
  const shownBefore = view.problemShown;
  const content = fields();
  if (view.problemShown && !shownBefore) view.optionsOpen = true;
  const toggle = () => {
    view.optionsOpen = !view.optionsOpen;
    view.requestUpdate();
  };
  return html`<div class="rule-line">
      <p class="rule">${rule}</p>
      <button class="link fold" aria-expanded=${view.optionsOpen} @click=${toggle}>
        ${view.t('options')}
      </button>
    </div>
    <div class="options fields" ?hidden=${!view.optionsOpen}>${content}</div>`;
}

/**
 * A menu that sets up an example. Each one's label is the message `example.<key>`.
 * @param {View} view
 * @param {Record<string, import('../settings/settings.js').Settings>} examples Settings, `text` among them.
 * @param {import('../settings/settings.js').Settings} [cleared] What every example resets.
 */
export function examplesMenu(view, examples, cleared = {}) {
  const label = view.t('examples');
  const onChange = (/** @type {string} */ key) =>
    key && view.set({ ...cleared, step: undefined, ...examples[key] });
  const choices = Object.keys(examples).map(
    (key) => /** @type {[string, string]} */ ([key, view.t(`example.${key}`)]),
  );
  return html`<span class="menu"
    >${select({ label, value: '', onChange }, [['', label], ...choices])}</span
  >`;
}

/**
 * A few buttons of which one is pressed.
 * @param {{ label: string, value: string, onChange(value: string): void }} options
 * @param {[value: string, label: string][]} choices
 */
export const segments = ({ label, value, onChange }, choices) =>
  html`<div class="segments" role="group" aria-label=${label}>
    ${choices.map(
      ([v, text]) =>
        html`<button aria-pressed=${v === value} @click=${() => onChange(v)}>${text}</button>`,
    )}
  </div>`;
