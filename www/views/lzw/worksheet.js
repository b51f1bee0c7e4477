// LZW exercises: a text to encode beside codes to decode.

import { html, nothing } from 'lit';
import { lineToFill, tableToFill } from '../../view/worksheet.js';
import { traceTable } from './figures.js';

/** @import { Translator } from '../../i18n/translate.js' */
/** @typedef {typeof import('./lzw.worker.js').openLzwSheet} Task */
/** @typedef {import('../../engine/protocol.js').SummaryOf<Task>} Solved */
/** @typedef {Solved['exercises'][number]['encoding']} Run */

/** The codes that the exercise needs of the first dictionary, and the next one. @param {Translator} t @param {Run} run */
function dictionary(t, { text, alphabet, firstCode, firstLearnt, endCode }) {
  const entries = alphabet.flatMap((symbol, place) => {
    const letter = typeof symbol === 'number' ? String.fromCharCode(symbol) : symbol;
    return text.includes(letter) ? `${letter}\u00a0=\u00a0${firstCode + place}` : [];
  });
  if (endCode !== undefined) entries.push(t('worksheet.lzw.end', { code: endCode }));
  return t.rich('worksheet.lzw.start', { entries: entries.join(', '), next: firstLearnt });
}

/** @param {Translator} t @param {Run} run @param {boolean} isDecoding @param {boolean} isKey */
function stage(t, run, isDecoding, isKey) {
  const { text, frames } = run;
  const table = { ...traceTable(t, run, frames, isDecoding), caption: '' };
  const givenColumn = isDecoding ? 0 : 1;
  return html`<div class="half">
    <p>${t.rich(isDecoding ? 'worksheet.lzw.decode' : 'worksheet.lzw.encode', { text })}</p>
    <p class="note">${dictionary(t, run)}</p>
    ${tableToFill(isKey, table, (r, c) => r > 0 && c !== givenColumn)}
    ${isDecoding ? lineToFill(isKey, [[t('worksheet.answer.text'), text]]) : nothing}
  </div>`;
}

/** @param {import('../../view/worksheet.js').Course} course @param {Solved} solved @returns {import('../../view/worksheet.js').Worksheet} */
function write({ t, get }, { exercises }) {
  const width = get('width');
  return {
    title: t('worksheet.lzw'),
    rule: [t('worksheet.lzw.rule'), ' ', width === undefined ? '' : t('lzw.rule.fixed', { width })],
    questions: [t('worksheet.lzw.tables')],
    exercises: exercises.map(({ encoding, decoding }) => (isKey) => ({
      work: html`<div class="beside">
        ${stage(t, encoding, false, isKey)}${stage(t, decoding, true, isKey)}
      </div>`,
    })),
  };
}

/** @type {import('../../view/worksheet.js').WorksheetKind<Task>} */
export const worksheet = {
  task: 'lzwSheet',
  options: (view) => view.request().input.options,
  write,
};
