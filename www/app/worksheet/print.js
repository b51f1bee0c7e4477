// Lays a worksheet out, and prints it in place of the page.

import { adoptStyles, html, nothing, render, unsafeCSS } from 'lit';
import { baseStyles } from '../../ui/styles.js';
import sheetCss from './sheet.css';

/** @import { Translator } from '../../i18n/translate.js' */
/** @import { Worksheet } from '../../view/worksheet.js' */

const PAGE_CSS = `
  @media screen { algo-worksheet { display: none } }
  @media print {
    :root { color-scheme: light !important }
    body > :not(algo-worksheet) { display: none !important }
  }
  @page { size: A4; margin: 11mm 13mm }`;

/** Takes the last worksheet out of the page. */
let putAway = () => {};

/** The exercises or their key, under a heading that comes back on every page. @param {Translator} t @param {Worksheet} worksheet @param {number} seed @param {boolean} isKey */
function part(t, { title, rule, questions, legend, exercises }, seed, isKey) {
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
          ${isKey ? t('worksheet.origin', { seed }) : t('worksheet.name')}
        </div>
        <p>${rule}</p>
        ${isKey ? html`<p class="note">${legend ?? nothing}</p>` : asked}
      </div>
    </header>
    ${exercises.map((exercise, index) => {
      const { given, aside, work } = exercise(isKey);
      return html`<article>
        <div class="beside">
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

/** @param {Translator} t @param {Worksheet} worksheet @param {number} seed */
export function printWorksheet(t, worksheet, seed) {
  putAway();
  const paper = document.body.appendChild(document.createElement('algo-worksheet'));
  const root = paper.attachShadow({ mode: 'open' });
  adoptStyles(root, [...baseStyles, unsafeCSS(sheetCss)]);
  const parts = [false, true].map((isKey) => part(t, worksheet, seed, isKey));
  render(html`<div class="root" lang=${t.language} data-theme="light">${parts}</div>`, root);

  const pageStyle = new CSSStyleSheet();
  pageStyle.replaceSync(PAGE_CSS);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageStyle];
  const listeners = new AbortController();
  putAway = () => {
    listeners.abort();
    paper.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== pageStyle);
  };
  // A browser may go on reading the page after `print` returns: wait until the user is back.
  for (const type of ['pointerdown', 'keydown']) {
    addEventListener(type, putAway, { capture: true, signal: listeners.signal });
  }
  print();
}
