// "I get something else": the link beside a count, and the panel that it opens.

import { html, unsafeCSS } from 'lit';
import { live } from 'lit/directives/live.js';
import { field, valueOf } from '../fields.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import css from './my-answer.css';

/** @typedef {import('../../view/view.js').View<any>} View */

export const answerMessages = { fr, en };
export const answerStyles = unsafeCSS(css);

/** @param {View} view @param {boolean} isOpen @param {() => void} toggle */
export function answerLink(view, isOpen, toggle) {
  const onClick = async () => {
    toggle();
    await view.element.updateComplete;
    view.focus('#answer');
  };
  return html`<button class="link else screen-only" aria-expanded=${isOpen} @click=${onClick}>
    ${view.t('answer.open')}
  </button>`;
}

/** @param {View} view @param {string} name @param {string} value @param {(value: string) => void} onInput */
export const answerField = (view, name, value, onInput) =>
  field(
    view,
    name,
    html`<input
      id=${name}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      .value=${live(value)}
      @input=${(/** @type {Event} */ event) => onInput(valueOf(event))}
    />`,
  );

/** @param {View} view @param {{ fields: unknown, body: unknown, isBusy: boolean, close(): void }} parts */
export function answerPanel(view, { fields, body, isBusy, close }) {
  const onClose = () => {
    close();
    view.focus(view.projector.on || !view.shows('counts') ? '.root' : '.else');
  };
  return html`<section class="my-answer" aria-label=${view.t('answer.open')}>
    <div class="fields">
      ${fields}<button class="link screen-only" @click=${onClose}>${view.t('close')}</button>
    </div>
    <div class="told" aria-live="polite" aria-busy=${isBusy}>${body}</div>
  </section>`;
}
