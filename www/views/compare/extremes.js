// Builds an algorithm's best or worst input, and puts it in the fields.

import { html } from 'lit';
import { ALGORITHMS } from '../../algorithms/index.js';
import { createSource, runOnce } from '../../engine/bridge.js';
import { algorithmField } from '../../search/options.js';
import { wholeNumber } from '../../settings/settings.js';
import { numberField } from '../../ui/fields.js';

/** @typedef {import('./view.js').CompareView} View */

const SIZES = { 'case-n': 40, 'case-m': 5 };
export const EXTREME_SETTINGS = ['case-of', ...Object.keys(SIZES)];

/** @param {View} view @param {boolean} worst */
async function build(view, worst) {
  // The core refuses 0, with the range that it accepts.
  const [n, m] = Object.entries(SIZES).map(([name, usual]) =>
    Math.min(2 ** 31, wholeNumber(view.get(name) ?? String(usual)) ?? 0),
  );
  const options = { ...view.options, algorithm: view.get('case-of') ?? ALGORITHMS[0] };
  view.problem = undefined;
  try {
    view.set(await runOnce('extreme', createSource(''), { options, worst, n, m }));
  } catch (problem) {
    // Not `fail`: the counts on screen are still right.
    view.problem = /** @type {any} */ (problem);
    view.requestUpdate();
  }
}

/** @param {View} view */
export const renderExtremes = (view) =>
  html`<div
    class="fields options extremes screen-only"
    role="group"
    aria-label=${view.t('compare.extremes')}
  >
    ${algorithmField(view, 'case-of', ALGORITHMS[0])}
    ${Object.entries(SIZES).map(([name, usual]) => numberField(view, name, String(usual)))}
    <button @click=${() => build(view, false)}>${view.t('compare.best')}</button>
    <button @click=${() => build(view, true)}>${view.t('compare.worst')}</button>
  </div>`;
