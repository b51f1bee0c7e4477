// Words the core's errors. An error with code `c` is the message `error.c`, given its fields.

import { html } from 'lit';
import { kebab } from '../settings/settings.js';
import { showSymbol } from '../text/symbols.js';

/**
 * What the engine rejects with. A view may add `field`: the setting to show the message beside.
 * @typedef {{ code: string, field?: string } & Record<string, any>} Problem
 */

/** @type {Record<string, string>} */
const FIELD_BY_CODE = {
  'empty-pattern': 'pattern',
  'pattern-too-long': 'pattern',
  'text-too-large': 'text',
  'lone-surrogate': 'text',
  'not-a-digit': 'digits',
};

/** Says what is wrong, and has it read aloud at once. @param {unknown} message */
export const problemLine = (message) => html`<p class="problem" role="alert">${message}</p>`;

/** @param {Problem} problem */
export const fieldOf = (problem) =>
  problem.field ?? (problem.option ? kebab(problem.option) : FIELD_BY_CODE[problem.code]);

/**
 * @param {Problem} problem
 * @param {(name: string) => string | undefined} get The settings, to quote a refused one.
 * @returns {import('../i18n/translate.js').Message}
 */
export function describeProblem(problem, get) {
  if (problem.code === 'bad-option') {
    const values = { option: kebab(problem.option), value: get(kebab(problem.option)) ?? '' };
    const { least, most, choices } = problem;
    if (most !== undefined) return ['error.bad-number', { ...values, least, most }];
    return [
      choices ? 'error.bad-choice' : 'error.bad-option',
      { ...values, choices: choices?.join(', ') },
    ];
  }
  if (problem.archive) return [`error.${problem.code}.archive`, problem];
  const variant =
    problem.code === 'not-text' ? problem.format : problem.code === 'not-a-digit' && problem.input;
  const symbol = problem.symbol === undefined ? undefined : showSymbol(problem.symbol);
  const digits = problem.digits === 'decimal' ? '0-9' : 'a-z';
  const values = { ...problem, symbol, digits, encoding: problem.encoding?.toUpperCase() };
  return [`error.${problem.code}${variant ? `.${variant}` : ''}`, values];
}
