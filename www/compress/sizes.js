// The same text under several codes, side by side.

import { html, nothing } from 'lit';

/** @import { Translator } from '../i18n/translate.js' */

/**
 * @typedef {object} Size The first of a list is the original.
 * @property {string} label
 * @property {number} bits
 * @property {boolean} [isOurs] The code being taught.
 * @property {boolean} [isWhole] All that a decoder would need.
 */

/** @param {Translator} t @param {Size[]} sizes @param {number} symbols @returns {import('../figures/figure.js').Table} */
export function sizesTable(t, sizes, symbols) {
  const heading = ['coding', 'bits', 'per-symbol'].map((name) => t(`compression.${name}`));
  const rows = sizes.map(({ label, bits }) => [
    label,
    t.number(bits, bits < 100 ? 2 : 0),
    t.number(bits / symbols),
  ]);
  return { caption: t('compression.sizes'), rows: [heading, ...rows], rowHeadings: true };
}

/** @param {Translator} t @param {Size[]} sizes @param {number} symbols */
export function renderSizes(t, sizes, symbols) {
  const { caption, rows } = sizesTable(t, sizes, symbols);
  const [heading, ...body] = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell : cell.text)),
  );
  const largest = Math.max(...sizes.map(({ bits }) => bits));
  const grown = sizes.find(({ bits, isWhole }) => isWhole && bits > sizes[0].bits);
  return html`<figure class="sizes">
    <table aria-label=${caption}>
      <tr>
        ${[caption, heading[1], t('compression.each')].map((text) => html`<th scope="col">${text}</th>`)}
      </tr>
      ${body.map(
        ([label, ...numbers], row) =>
          html`<tr class=${sizes[row].isOurs ? 'ours' : ''}>
            <th scope="row" .style=${`--share:${(100 * sizes[row].bits) / largest}%`}>${label}</th>
            ${numbers.map((number) => html`<td>${number}</td>`)}
          </tr>`,
      )}
    </table>
    ${grown ? html`<p class="note"><strong>${grown.label}.</strong> ${t('compression.larger')}</p>` : nothing}
  </figure>`;
}
