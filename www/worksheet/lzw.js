// LZW exercises: a text to encode beside codes to decode.

import { html, nothing } from 'lit';
import { traceTable } from '../lzw/figures.js';
import { lineToFill, tableToFill } from './parts.js';

/** @import { Translator } from '../shared/translate.js' */
/** @typedef {import('./task.js').Solved<typeof import('./task.js').openLzwSheet>} Solved */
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

/** @param {import('./panel.js').Course} course @param {Solved} solved @returns {import('./parts.js').Worksheet} */
export function lzwSheet({ t, get }, { exercises }) {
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
