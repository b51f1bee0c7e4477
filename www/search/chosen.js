// A setting that lists algorithms, and its check boxes. The race and the experiment each have one.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ALGORITHMS, DESCRIPTORS } from '../algorithms/index.js';
import { words } from '../settings/settings.js';
import { problemLine } from '../ui/problems.js';
import { algorithmName } from './options.js';

/** @import { Algorithm } from '#wasm' */
/** @typedef {import('../view/view.js').View<any>} View */

/** Those of the textbook's case study. */
const USUAL = ['naive', 'kmp', 'boyer-moore', 'rabin-karp'];

/** As written, so that the core can refuse a wrong name. @param {View} view @param {string} setting */
export function chosenAlgorithms(view, setting) {
  const names = [...new Set(words(view.get(setting)))];
  return /** @type {Algorithm[]} */ (names.length > 0 ? names : USUAL);
}

/** For a list that the core never sees. @param {View} view @param {string} setting */
export function renderWrongNames(view, setting) {
  const value = words(view.get(setting)).find((name) => !Object.hasOwn(DESCRIPTORS, name));
  const values = { option: setting, value, choices: ALGORITHMS.join(', ') };
  return value ? problemLine(view.t.rich('error.bad-choice', values)) : nothing;
}

/** @param {View} view @param {Algorithm[]} offered @param {string[]} chosen @param {(name: Algorithm) => void} toggle */
export const checkBoxes = (view, offered, chosen, toggle) =>
  offered.map(
    (name) =>
      html`<label class="flag">
        <input
          type="checkbox"
          .checked=${live(chosen.includes(name))}
          @change=${() => toggle(name)}
        />
        ${algorithmName(view, name)}
      </label>`,
  );

/** A setting's value, with one algorithm more or less. @param {string[]} chosen @param {Algorithm} toggled */
export const toggling = (chosen, toggled) =>
  ALGORITHMS.filter((name) => chosen.includes(name) !== (name === toggled)).join(' ');

/**
 * The last box stays checked.
 * @param {View} view @param {string} setting @param {string} label @param {Algorithm[]} offered
 * @param {boolean} [isSecond] It follows another group of the same setting, and shows its label.
 */
export function algorithmBoxes(view, setting, label, offered, isSecond) {
  const chosen = chosenAlgorithms(view, setting);
  const toggle = (/** @type {Algorithm} */ name) =>
    view.set({ [setting]: toggling(chosen, name) || name });
  return html`<div class="fields boxes" role="group" aria-label=${label}>
    ${isSecond ? html`<span class="label">${label}</span>` : nothing}
    ${checkBoxes(view, offered, chosen, toggle)} ${isSecond ? nothing : view.renderProblem(setting)}
  </div>`;
}
