// The hashes that courses use, by name: the sum of the codes, and some moduli.

import { html } from 'lit';
import { createSource, runOnce } from '../engine/bridge.js';
import { select } from '../ui/fields.js';

const MODULI = [17, 256, 997, 3719, 5_000_011, 2 ** 31 - 1];

/** @param {import('../view/view.js').View<any>} view */
export function hashMenu(view) {
  const { t } = view;
  /** @param {string} choice */
  async function onChange(choice) {
    if (choice === 'sum') return view.set({ base: '1', modulus: undefined, digits: undefined });
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    // The prime itself goes in the settings, so a link shows the same one.
    const modulus = choice === 'random' ? await runOnce('prime', createSource(''), seed) : choice;
    view.set({ modulus: String(modulus), ...(view.get('base') === '1' && { base: undefined }) });
  }
  const label = t('hash-menu');
  /** @type {import('../ui/fields.js').Choice[]} */
  const choices = [
    ['', label],
    ['sum', t('hash-menu.sum')],
  ];
  for (const modulus of MODULI) {
    choices.push([String(modulus), `modulo ${modulus > 2 ** 30 ? '2³¹ − 1' : t.number(modulus)}`]);
  }
  choices.push(['random', t('hash-menu.random')]);
  return html`<span class="menu">
    ${select({ label, value: '', onChange: (choice) => choice && onChange(choice) }, choices)}
  </span>`;
}
