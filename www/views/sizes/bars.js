// The bars on the page. That of a method is a button, which opens it.

import { html, nothing } from 'lit';
import { figuresOf, wholeSize } from './rows.js';

/** @param {import('./view.js').SizesView} view @param {import('./rows.js').Row[]} rows @param {boolean} hasNotes */
export function renderBars(view, rows, hasNotes) {
  const { t } = view;
  const [original, largest] = [wholeSize(rows[0]), Math.max(...rows.map(wholeSize))];
  const percent = (bits = 0) => `${(100 * bits) / largest}%`;

  /** @param {import('./rows.js').Row} row */
  function renderRow(row) {
    const { name, label, note, tree, method, isBest } = row;
    const [bits, share] = figuresOf(t, row, original);
    const cells = html`<span class="name">${label}</span>
      <span class="track">
        <span class="coded" .style=${`width:${percent(row.bits)}`}></span>
        ${tree ? html`<span class="tree" .style=${`width:${percent(tree)}`}></span>` : nothing}
      </span>
      <span class="bits">
        <span class="total">${bits}</span> ${t('sizes.bits')}
        ${tree ? html`<span class="note">${t('sizes.tree')}</span>` : nothing}
      </span>
      <span class="share">${share}</span>`;
    return html`<li data-count=${name} class=${isBest ? 'best' : ''}>
      ${
        method
          ? html`<button
              class="size"
              title=${t('sizes.open', { label })}
              @click=${() => view.open(method)}
            >
              ${cells}
            </button>`
          : html`<div class="size">${cells}</div>`
      }
      ${hasNotes ? html`<p class="note">${note}</p>` : nothing}
    </li>`;
  }

  return html`<ul
    class="bars"
    aria-label=${t('view.sizes')}
    .style=${`--original:${percent(original)}`}
  >
    ${rows.map(renderRow)}
  </ul>`;
}

/** The notes, where they have no room beside the bars. @param {import('../../i18n/translate.js').Translator} t @param {import('./rows.js').Row[]} rows */
export const renderNotes = (t, rows) =>
  rows.map(
    ({ label, note }) =>
      html`<p class="note"><strong>${t('labelled', { label })}</strong> ${note}</p>`,
  );
