// A result as one line of plain text, to check against homework or to copy.

import { html, nothing } from 'lit';
import { copyButton } from '../ui/output.js';

/**
 * @param {import('../i18n/translate.js').Translator} t
 * @param {object} line
 * @param {string} line.name For tests and styles: `data-line`.
 * @param {string} line.label
 * @param {string} line.text
 * @param {string} [line.note] Says so when `text` is only the start of the result.
 */
export const copyLine = (t, { name, label, text, note }) =>
  html`<div class="copy-line" data-line=${name}>
    <span class="name">${label}${note ? html` <span class="note">${note}</span>` : nothing}</span>
    <code tabindex="0" role="group" aria-label=${label} .textContent=${text}></code>
    <span class="screen-only">${copyButton(t, () => text)}</span>
  </div>`;
