import { html, nothing } from 'lit';

/**
 * @typedef {object} Count
 * @property {string} name For tests and styles: `data-count`.
 * @property {string} label
 * @property {number} total
 * @property {number} [now] The running value, at the current step.
 * @property {string} [note]
 */

/** The first count is the headline. @param {import('../i18n/translate.js').Translator} t @param {Count[]} counts */
export const renderCounts = (t, counts) =>
  html`<dl class="counts">
    ${counts.map(
      ({ name, label, total, now, note }) =>
        html`<div data-count=${name}>
          <dt>${label}</dt>
          <dd>
            ${
              now === undefined
                ? nothing
                : html`<span class="now">${t.number(now)}</span> <span class="of">${t('of')}</span>`
            }
            <span class="total">${t.number(total)}</span>
          </dd>
          ${note ? html`<dd class="note">${note}</dd>` : nothing}
        </div>`,
    )}
  </dl>`;
