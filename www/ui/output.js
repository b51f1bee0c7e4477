// Handing results to the user: the clipboard, downloads and the printer.

import { html } from 'lit';
import { explainBlock, mayLack } from './sandbox/sandbox.js';

/** @import { Translator } from '../i18n/translate.js' */

/** @param {string} name @param {Blob} blob */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (mayLack('allow-downloads')) showInstead(name, blob);
}

/** A file's content, to take by hand. @param {string} name @param {Blob} blob */
async function showInstead(name, blob) {
  if (blob.type === 'image/png') {
    const src = URL.createObjectURL(blob);
    const picture = html`<img src=${src} alt=${name} .style=${'max-width:100%;margin-top:1em'} />`;
    return explainBlock('image', () => picture).then(() => URL.revokeObjectURL(src));
  }
  if (!/^text|xml/.test(blob.type)) return explainBlock('binary');
  const text = await blob.text();
  return explainBlock('text', (t) => copyBox(t, { id: 'content', label: name, text, rows: 8 }));
}

/** Where a sandbox refuses, resolves only once the reader is done with the message about it. */
export async function printPage() {
  let hasBegun = false;
  addEventListener('beforeprint', () => (hasBegun = true), { once: true });
  print();
  if (hasBegun || !mayLack('allow-modals')) return;
  if (parent === self) return explainBlock('print');
  await explainBlock('print-frame', (t) =>
    copyBox(t, { id: 'address', label: t('sandbox.address'), text: location.href, rows: 2 }),
  );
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

/** @param {Translator} t @param {() => string} text */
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

/** @param {Translator} t @param {{ id: string, label: string, text: string, rows: number }} box */
export const copyBox = (t, { id, label, text, rows }) =>
  html`<div class="field">
    <div class="label"><label for=${id}>${label}</label>${copyButton(t, () => text)}</div>
    <textarea id=${id} readonly rows=${rows} .value=${text}></textarea>
  </div>`;
