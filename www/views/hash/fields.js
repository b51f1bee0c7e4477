// The hash view's inputs: base, modulus and digits are its subject, so they are not folded away.

import { html, nothing } from 'lit';
import { createSource, runOnce } from '../../engine/bridge.js';
import { describeRule, optionField } from '../../search/options.js';
import { examplesMenu, foldedOptions, lineField, select } from '../../ui/fields.js';
import { CLEARED, EXAMPLES } from './examples.js';

/** @import { HashView as View } from './view.js' */

const MODULI = [17, 256, 997, 3719, 5_000_011, 2 ** 31 - 1];

/** @param {View} view */
function moduliMenu(view) {
  const { t } = view;
  /** @param {string} choice */
  async function onChange(choice) {
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    // The prime itself goes in the settings, so a link shows the same one.
    const modulus = choice === 'random' ? await runOnce('prime', createSource(''), seed) : choice;
    view.set({ modulus: String(modulus) });
  }
  const usual = MODULI.map(
    (modulus) =>
      /** @type {[string, string]} */ ([
        String(modulus),
        modulus > 2 ** 30 ? '2³¹ − 1' : t.number(modulus),
      ]),
  );
  const label = t('hash.preset');
  return html`<span class="menu">
    ${select({ label, value: '', onChange: (choice) => choice && onChange(choice) }, [['', label], ...usual, ['random', t('hash.random-prime')]])}
  </span>`;
}

/** What this modulus is worth. @param {View} view */
function describeModulus({ session, t }) {
  if (!session) return nothing;
  const { base, modulus, factor } = session.summary;
  if (base % modulus === 0) return t('hash.last-only');
  return t(factor === modulus ? 'hash.prime' : 'composite-modulus', { modulus });
}

/** @param {View} view */
export const renderFields = (view) =>
  html`<div class="fields">
      ${view.textInput.render(examplesMenu(view, EXAMPLES, CLEARED))} ${lineField(view, 'pattern')}
      ${optionField(view, 'base')}
      <div class="modulus">${optionField(view, 'modulus')}${moduliMenu(view)}</div>
      ${optionField(view, 'digits')}
    </div>
    ${foldedOptions(view, [describeRule(view, view.options), describeModulus(view)], () => [
      optionField(view, 'verify'),
      optionField(view, 'unit'),
    ])}`;
