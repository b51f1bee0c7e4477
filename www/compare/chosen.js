// A setting that lists algorithms, and its check boxes. The race and the experiment each have one.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ALGORITHMS, algorithmName } from '../search/options.js';
import { words } from '../shared/settings.js';

/** @import { Algorithm } from '#wasm' */
/** @typedef {import('../shared/view.js').View<any>} View */

/** Those of the textbook's case study. */
const USUAL = ['naive', 'kmp', 'boyer-moore', 'rabin-karp'];

/** As written, so that the core can refuse a wrong name. @param {View} view @param {string} setting */
export function chosenAlgorithms(view, setting) {
  const names = [...new Set(words(view.get(setting)))];
  return /** @type {Algorithm[]} */ (names.length > 0 ? names : USUAL);
}

/** For a list that the core never sees. @param {View} view @param {string} setting */
export function renderWrongNames(view, setting) {
  const value = chosenAlgorithms(view, setting).find((name) => !ALGORITHMS.includes(name));
  const values = { option: setting, value, choices: ALGORITHMS.join(', ') };
  return value
    ? html`<p class="problem" role="alert">${view.t.rich('error.bad-choice', values)}</p>`
    : nothing;
}

/** The last box stays checked. @param {View} view @param {string} setting @param {string} label */
export function algorithmBoxes(view, setting, label) {
  const chosen = chosenAlgorithms(view, setting);
  /** @param {Algorithm} toggled */
  function toggle(toggled) {
    const names = ALGORITHMS.filter((name) => chosen.includes(name) !== (name === toggled));
    view.set({ [setting]: names.join(' ') || toggled });
  }
  return html`<div class="fields boxes" role="group" aria-label=${label}>
    ${ALGORITHMS.map(
      (name) =>
        html`<label class="flag">
          <input
            type="checkbox"
            .checked=${live(chosen.includes(name))}
            @change=${() => toggle(name)}
          />
          ${algorithmName(view, name)}
        </label>`,
    )}
    ${view.renderProblem(setting)}
  </div>`;
}
