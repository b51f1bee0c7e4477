// Exercises: a text to encode beside tokens to decode.

import { html, nothing } from 'lit';
import { lineToFill, shortExample, tableToFill } from '../../view/worksheet.js';
import { traceTable } from './figures.js';
import { spell } from './words.js';

/** @import { Course, WorksheetKind } from '../../view/worksheet.js' */
/** @import { Descriptor } from './descriptor.js' */
/** @import { Run } from './phrases.worker.js' */
/** @import { PhraseView } from './view.js' */

/** The rows of a table that a page holds. */
const LONGEST = 26;

/** @param {Course} course @param {Descriptor} descriptor @param {Run} run @param {boolean} isKey */
function renderRun({ t, get }, descriptor, run, isKey) {
  const { message, isDecoding } = run;
  const fields = descriptor.fields(get);
  const text = spell({ symbols: message.firstSymbols, length: message.symbols }, Infinity, message);
  const table = { ...traceTable(t, descriptor, fields, run), caption: '' };
  // A trace that has a row for each symbol gives those symbols.
  /** @param {number} column */
  const isGiven = (column) =>
    isDecoding ? column < fields.length : column === 1 && 'trace' in descriptor;
  const given = descriptor.renderGiven?.(t, run);
  return html`<div class="half">
    <p>
      ${t.rich(isDecoding ? `worksheet.decode.${descriptor.typed}` : 'worksheet.encode', { text })}
    </p>
    ${given ? html`<p class="note">${given}</p>` : nothing}
    ${tableToFill(isKey, table, (row, column) => row > 0 && !isGiven(column))}
    ${isDecoding ? lineToFill(isKey, [[t('worksheet.answer.text'), text]]) : nothing}
  </div>`;
}

/** The text on screen, or the tokens that were typed. @param {PhraseView} view @returns {import('../../view/worksheet.js').Example} */
function example(view) {
  const { input } = view.request();
  const { typed, failure } = view.session?.summary ?? {};
  if (!typed) return shortExample(view, LONGEST, input);
  const fits = !failure && typed.tokens <= LONGEST && typed.symbols <= 3 * LONGEST;
  return fits ? { given: input } : { obstacle: ['worksheet.example.tokens', { longest: LONGEST }] };
}

/** @param {Descriptor} descriptor @returns {WorksheetKind<typeof import('./phrases.worker.js').openPhraseSheet>} */
export const worksheetOf = (descriptor) => ({
  task: 'phraseSheet',
  example,
  /** @param {PhraseView} view */
  options(view) {
    const { method, fields, options, otherwise } = view.request().input;
    return { method, fields, options: view.session?.summary.options ?? otherwise ?? options };
  },
  write(course, { exercises }) {
    const { t, get } = course;
    const { name } = descriptor;
    const rules = descriptor.rule(get).map((message) => [' ', t.rich(...message)]);
    return {
      title: t(`worksheet.${name}`),
      rule: [t(`worksheet.${name}.rule`), rules],
      questions: [t(descriptor.trace ? 'worksheet.lzw.tables' : 'worksheet.tables')],
      exercises: exercises.map((runs) => (isKey) => ({
        work: html`<div class="beside">
          ${runs.map((run) => renderRun(course, descriptor, run, isKey))}
        </div>`,
      })),
    };
  },
});
