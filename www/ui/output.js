// Handing results to the user: the clipboard and downloads.

import { html } from 'lit';

/** @param {string} name @param {Blob} blob */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} text @param {HTMLElement} near */
async function copy(text, near) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP and most iframes have no clipboard API.
    const area = Object.assign(document.createElement('textarea'), { value: text });
    near.after(area);
    area.select();
    const copied = document.execCommand('copy');
    area.remove();
    near.focus();
    return copied;
  }
}

/** @param {import('../i18n/translate.js').Translator} t @param {() => string} text */
export function copyButton(t, text) {
  /** @param {Event} event */
  async function onClick(event) {
    const button = /** @type {HTMLElement} */ (event.currentTarget);
    const status = /** @type {HTMLElement} */ (button.previousElementSibling);
    status.textContent = t((await copy(text(), button)) ? 'copied' : 'copy-failed');
    setTimeout(() => (status.textContent = ''), 2000);
  }
  return html`<span class="copy">
    <span role="status"></span><button class="link" @click=${onClick}>${t('copy')}</button>
  </span>`;
}
