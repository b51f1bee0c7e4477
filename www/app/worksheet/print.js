// Prints a worksheet in place of the page.

import { printPage } from '../../ui/output.js';
import { layOut } from './paper.js';

const PAGE_CSS = `
  @media screen { algo-worksheet { display: none } }
  @media print {
    :root { color-scheme: light !important }
    body > :not(algo-worksheet) { display: none !important }
  }
  @page { size: A4; margin: 11mm 13mm }`;

/** Takes the last worksheet out of the page. */
let putAway = () => {};

/** @param {import('./paper.js').Paper} paper */
export async function printWorksheet(paper) {
  putAway();
  const host = document.body.appendChild(document.createElement('algo-worksheet'));
  layOut(host, paper);

  const pageStyle = new CSSStyleSheet();
  pageStyle.replaceSync(PAGE_CSS);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageStyle];
  const listeners = new AbortController();
  putAway = () => {
    listeners.abort();
    host.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== pageStyle);
  };
  await printPage();
  // A browser may go on reading the page after `print` returns: wait until the user is back.
  for (const type of ['pointerdown', 'keydown']) {
    addEventListener(type, putAway, { capture: true, signal: listeners.signal });
  }
}
