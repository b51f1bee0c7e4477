// A worksheet laid out, for the preview and the printer alike.

import { adoptStyles, html, nothing, render, unsafeCSS } from 'lit';
import { baseStyles } from '../../ui/styles.js';
import sheetCss from './sheet.css';

/** @typedef {{ t: import('../../i18n/translate.js').Translator, worksheet: import('../../view/worksheet.js').Worksheet, sheet: import('../../view/worksheet.js').Sheet }} Paper */

const styles = [...baseStyles, unsafeCSS(sheetCss)];

/** The exercises or their key, under a heading that comes back on every page. @param {Paper} paper @param {boolean} isKey */
function part({ t, worksheet, sheet }, isKey) {
  const { title, rule, questions, legend, exercises } = worksheet;
  const origin = { seed: sheet.seed, size: t(`worksheet.size.${sheet.size}`) };
  const asked =
    questions.length > 1
      ? html`<ol>
          ${questions.map((question) => html`<li>${question}</li>`)}
        </ol>`
      : html`<p>${questions}</p>`;
  return html`<section class=${isKey ? 'key' : 'blank'}>
    <header>
      <div class="heading">
        <div class="title">
          <h1>${isKey ? t('worksheet.key', { title }) : title}</h1>
          ${isKey ? nothing : t('worksheet.name')}
        </div>
        <p class="origin">${t('worksheet.origin', origin)}</p>
        <p>${rule}</p>
        ${isKey ? html`<p class="note">${legend ?? nothing}</p>` : asked}
      </div>
    </header>
    ${exercises.slice(0, Number(sheet.count)).map((exercise, index) => {
      const { given, aside, work } = exercise(isKey);
      return html`<article>
        <div class="beside wraps">
          <hgroup>
            <h2>${t('worksheet.exercise', { n: index + 1 })}</h2>
            <p>${given}</p>
          </hgroup>
          ${aside}
        </div>
        ${work}
      </article>`;
    })}
  </section>`;
}

/** Draws it in `host`, out of reach of the page's styles. @param {Element} host @param {Paper} paper */
export function layOut(host, paper) {
  if (!host.shadowRoot) adoptStyles(host.attachShadow({ mode: 'open' }), styles);
  const parts = [false, true].map((isKey) => part(paper, isKey));
  render(
    html`<div class="root" lang=${paper.t.language} data-theme="light">${parts}</div>`,
    /** @type {ShadowRoot} */ (host.shadowRoot),
  );
}
