import { html } from 'lit';

/** @param {Event} event */
const openPicker = ({ currentTarget }) =>
  /** @type {HTMLElement} */ (/** @type {Element} */ (currentTarget).nextElementSibling).click();

/**
 * A button that asks for a file.
 * @param {{ id: string, label: string, look?: string }} options
 * @param {(file: File | undefined) => void} take
 */
export function fileButton({ id, label, look = '' }, take) {
  /** @param {Event} event */
  function onPicked(event) {
    const input = /** @type {HTMLInputElement} */ (event.currentTarget);
    take(input.files?.[0]);
    // Or the same file, picked again, would not be reported.
    input.value = '';
  }
  return html`<button class=${look} @click=${openPicker}>${label}</button>
    <input id=${id} type="file" hidden @change=${onPicked} />`;
}
