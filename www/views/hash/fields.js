// The hash view's inputs: base, modulus and digits are its subject, so only an embed folds them away.

import { html, nothing } from 'lit';
import { createSource, runOnce } from '../../engine/bridge.js';
import { describeRule, optionField } from '../../search/options.js';
import { examplesMenu, foldedOptions, lineField, select } from '../../ui/fields.js';
import { CLEARED, EXAMPLES } from './examples.js';
import { isPlainSum } from './rolling.js';

/** @import { HashView as View } from './view.js' */

const MODULI = [17, 256, 997, 3719, 5_000_011, 2 ** 31 - 1];

/** The sum of the codes, or a modulus that courses use. @param {View} view */
export function hashMenu(view) {
  const { t } = view;
  /** @param {string} choice */
  async function onChange(choice) {
    if (choice === 'sum') return view.set({ base: '1', modulus: undefined, digits: undefined });
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    // The prime itself goes in the settings, so a link shows the same one.
    const modulus = choice === 'random' ? await runOnce('prime', createSource(''), seed) : choice;
    view.set({ modulus: String(modulus), ...(isPlainSum(view.options) && { base: undefined }) });
  }
  const label = t('hash.preset');
  /** @type {import('../../ui/fields.js').Choice[]} */
  const choices = [
    ['', label],
    ['sum', t('hash.sum')],
  ];
  for (const modulus of MODULI) {
    const written = modulus > 2 ** 30 ? '2³¹ − 1' : t.number(modulus);
    choices.push([String(modulus), `modulo ${written}`]);
  }
  choices.push(['random', t('hash.random-prime')]);
  return html`<span class="menu">
    ${select({ label, value: '', onChange: (choice) => choice && onChange(choice) }, choices)}
  </span>`;
}

/** What this hash is worth. @param {View} view */
function describeHash({ session, t, isEmbedded }) {
  if (!session) return nothing;
  const { base, modulus, factor } = session.summary;
  if (base === 1) return t('hash.anagrams');
  if (base % modulus === 0) return t('hash.last-only');
  if (factor < modulus) return t('composite-modulus', { modulus });
  // A line that came with the result would push the host's page down.
  return isEmbedded ? nothing : t('hash.prime', { modulus });
}

/** @param {View} view */
export function renderFields(view) {
  const hashFields = () => [
    optionField(view, 'base'),
    html`<div class="modulus">${optionField(view, 'modulus')}${hashMenu(view)}</div>`,
    optionField(view, 'digits'),
  ];
  return html`<div class="fields">
      ${view.textInput.render(examplesMenu(view, EXAMPLES, CLEARED))} ${lineField(view, 'pattern')}
      ${view.isEmbedded ? nothing : hashFields()}
    </div>
    ${foldedOptions(view, [describeRule(view, view.options), describeHash(view)], () => [
      view.isEmbedded ? hashFields() : nothing,
      optionField(view, 'verify'),
      optionField(view, 'unit'),
    ])}`;
}
