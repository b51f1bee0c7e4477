// "Find a collision": another word with the pattern's hash.

import { html, nothing } from 'lit';
import { showSymbols } from '../../text/symbols.js';

/** @import { HashView as View, Summary } from './view.js' */

export class Forge {
  /** The answer, and the search it is for. @type {{ summary: Summary, word?: string } | undefined} */
  #found;

  /** @param {View} view */
  constructor(view) {
    this.view = view;
  }

  #find = async () => {
    const { session } = this.view;
    if (!session) return;
    this.#found = { summary: session.summary, word: await session.ask('forge', []) };
    this.view.requestUpdate();
  };

  /** @param {string} text @param {string} word */
  #append(text, word) {
    // Only the digits `code` have a value for the space.
    const separator = (this.view.get('digits') ?? 'code') === 'code' ? ' ' : '';
    this.view.set({ text: text + separator + word, step: 'end' });
  }

  /** @param {Summary} summary */
  #renderAnswer(summary) {
    if (this.#found?.summary !== summary) return nothing;
    const [{ t, source }, { word }] = [this.view, this.#found];
    if (word === undefined) return t('forge.none');
    const { data } = source;
    const values = {
      word: showSymbols(word),
      pattern: showSymbols(summary.pattern),
      hash: summary.target,
    };
    return html`${t.rich('forge.found', values)}
    ${
      typeof data === 'string'
        ? html`<button class="link" @click=${() => this.#append(data, word)}>
            ${t('forge.append')}
          </button>`
        : nothing
    }`;
  }

  /** @param {Summary} summary */
  render(summary) {
    return html`<div class="forge">
      <button @click=${this.#find}>${this.view.t('forge')}</button>
      <p role="status">${this.#renderAnswer(summary)}</p>
    </div>`;
  }
}
