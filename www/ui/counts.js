import { html, nothing } from 'lit';

/**
 * @typedef {object} Count
 * @property {string} name For tests and styles: `data-count`.
 * @property {string} label
 * @property {number} total
 * @property {number} [now] The running value, at the current step.
 * @property {string} [note]
 * @property {unknown} [action] A small button beside the value.
 */

/** @typedef {Omit<Count, 'total'> & { total?: number }} ShownCount Its total may be kept back. */

/** @param {import('../i18n/translate.js').Translator} t @param {ShownCount} count */
function renderValue(t, { now, total }) {
  const running = now === undefined ? nothing : html`<span class="now">${t.number(now)}</span>`;
  if (total === undefined) return now === undefined ? html`<span class="of">?</span>` : running;
  const of = now === undefined ? nothing : html` <span class="of">${t('of')}</span> `;
  return html`${running}${of}<span class="total">${t.number(total)}</span>`;
}

/** The first count is the headline. @param {import('../i18n/translate.js').Translator} t @param {ShownCount[]} counts */
export const renderCounts = (t, counts) =>
  html`<dl class="counts">
    ${counts.map(
      (count) =>
        html`<div data-count=${count.name} class=${count.action ? 'acts' : nothing}>
          <dt>${count.label}</dt>
          <dd>${renderValue(t, count)}</dd>
          ${count.action ? html`<dd class="action">${count.action}</dd>` : nothing}
          ${count.note ? html`<dd class="note">${count.note}</dd>` : nothing}
        </div>`,
    )}
  </dl>`;
