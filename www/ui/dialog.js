import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { iconButton } from './icons.js';

/** @param {Element | undefined} element */
function showOnceAttached(element) {
  const dialog = /** @type {HTMLDialogElement | undefined} */ (element);
  queueMicrotask(() => dialog?.isConnected && !dialog.open && dialog.showModal());
}

/**
 * A modal dialog, open for as long as it is rendered.
 * @param {import('../i18n/translate.js').Translator} t
 * @param {string} title
 * @param {unknown} content
 * @param {() => void} onClose
 */
export function dialog(t, title, content, onClose) {
  /** @type {HTMLDialogElement | undefined} */
  let element;
  /** @param {Element | undefined} found */
  const attach = (found) => showOnceAttached((element = /** @type {any} */ (found)));
  // Closing it the browser's way gives the focus back to where it was.
  return html`<dialog aria-label=${title} ${ref(attach)} @close=${onClose}>
    <div class="dialog-title">
      <h2>${title}</h2>
      ${iconButton('close', t('close'), () => element?.close())}
    </div>
    ${content}
  </dialog>`;
}
