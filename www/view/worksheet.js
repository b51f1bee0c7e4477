// How a view declares its worksheet, and what every kind of exercise is written with.

import { html } from 'lit';
import { drawTable } from '../figures/draw.js';
import { cellOf } from '../figures/figure.js';

/** @import { SummaryOf, Task } from '../engine/protocol.js' */
/** @import { View } from './view.js' */

/** The wording and the settings in force. @typedef {Pick<View<any>, 't' | 'get'>} Course */
/** What is asked for, as it was typed. @typedef {{ size: string, count: number | string, seed: number | string, language: string }} Sheet */
/** What the task needs to solve the example on screen, or why it cannot be printed. @typedef {{ given?: object, obstacle?: import('../i18n/translate.js').Message }} Example */

/**
 * @template {Task} T
 * @typedef {object} WorksheetKind
 * @property {string} task Draws the exercises and solves them, from `{ sheet, options, example }`.
 *   With an `example`, its context holds the view's text, and that exercise comes first.
 * @property {(view: any, subject?: string) => Example} [example] The example on screen.
 * @property {(view: any, subject?: string) => object} options
 * @property {(view: any) => { value: string, choices: import('../ui/fields.js').Choice[] }} [subjects]
 *   The algorithms to choose from, for a view that runs several.
 * @property {(options: any) => string | false} [remark] The key of a message to show beforehand.
 * @property {(course: Course, solved: SummaryOf<T>) => Worksheet} write
 */

/**
 * @typedef {object} Worksheet
 * @property {string} title
 * @property {unknown} rule
 * @property {unknown[]} questions The same for every exercise.
 * @property {unknown} [legend] How to read the key.
 * @property {((isKey: boolean) => { given?: unknown, aside?: unknown, work: unknown })[]} exercises
 *   `given` goes under the exercise's title, and `aside` beside it.
 */

/**
 * The example on screen, if its text is short enough for paper.
 * @param {View<any>} view @param {number} longest In symbols. @param {object} [given] Its other inputs.
 * @returns {Example}
 */
export function shortExample({ source: { data } }, longest, given = {}) {
  if (typeof data !== 'string') return { obstacle: ['worksheet.example.binary'] };
  if (data.length === 0) return { obstacle: ['worksheet.example.empty'] };
  const fits = data.length <= 2 * longest && [...data].length <= longest;
  return fits ? { given } : { obstacle: ['worksheet.example.too-long', { longest }] };
}

/**
 * A table, with its answers left out unless this is the key.
 * @param {boolean} isKey
 * @param {import('../figures/figure.js').Table} table
 * @param {(row: number, column: number, cell: import('../figures/figure.js').Cell) => boolean} isAnswer
 */
export function tableToFill(isKey, table, isAnswer) {
  const rows = table.rows.map((cells, r) =>
    cells.map((cell, c) => (isKey || !isAnswer(r, c, cell) ? cell : { ...cellOf(cell), text: '' })),
  );
  return drawTable({ ...table, rows });
}

/** Labels, each with its answer or a dotted line. @param {boolean} isKey @param {[label: unknown, answer: string | number][]} answers */
export const lineToFill = (isKey, answers) =>
  html`<p class="answers">
    ${answers.map(
      ([label, answer]) => html`<span>${label}</span><output>${isKey ? answer : ''}</output>`,
    )}
  </p>`;
