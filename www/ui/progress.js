import { html, nothing } from 'lit';

/**
 * How far long work has come, if there is any.
 * @param {import('../i18n/translate.js').Translator} t
 * @param {number | undefined} progress From 0 to 1.
 * @param {() => void} [cancel]
 */
export const progressBar = (t, progress, cancel) =>
  progress === undefined
    ? nothing
    : html`<div class="progress">
        <progress aria-label=${t('working')} .value=${progress}></progress>
        <span>${t('percent', { n: Math.floor(100 * progress) })}</span>
        ${cancel ? html`<button @click=${cancel}>${t('cancel')}</button>` : nothing}
      </div>`;
