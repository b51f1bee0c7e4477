// The hash view's inputs: base, modulus and digits are its subject, so only an embed folds them away.

import { html, nothing } from 'lit';
import { describeRule, optionField } from '../../search/options.js';
import { examplesMenu, foldedOptions, lineField } from '../../ui/fields.js';
import { CLEARED, EXAMPLES } from './examples.js';

/** @import { HashView as View } from './view.js' */

const HASH_OPTIONS = /** @type {const} */ (['base', 'modulus', 'digits']);

/** What this hash is worth. @param {View} view */
function describeHash({ latest, problem, t, isEmbedded }) {
  if (!latest || problem) return nothing;
  const { base, modulus, factor } = latest;
  if (base === 1) return t('hash.anagrams');
  if (base % modulus === 0) return t('hash.last-only');
  if (factor < modulus) return t('composite-modulus', { modulus });
  // A line that came with the result would push the host's page down.
  return isEmbedded ? nothing : t('hash.prime', { modulus });
}

/** @param {View} view */
export function renderFields(view) {
  const hashFields = () => HASH_OPTIONS.map((option) => optionField(view, option));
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
