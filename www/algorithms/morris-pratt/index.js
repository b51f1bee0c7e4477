import { COMMON_STEPS, entryValues, quote, reasonOf, shifted } from '../steps.js';
import { mismatchOf, positionTable, written } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Moment, Narration, StepOf } from '../descriptor.js' */

/** @param {Moment} moment */
function fallbackTable(moment) {
  const { pattern, tables, step } = moment;
  const lit = written(step, 'fallback') ?? written(step, 'border') ?? mismatchOf(step);
  const valueAt = (/** @type {number} */ j) =>
    j < pattern.length ? tables.fallback?.[j] : tables.border;
  return positionTable(moment, 'fallback', pattern.length + 1, [['fallback', valueAt, lit]]);
}

/**
 * @param {Moment} moment @param {StepOf<'entry'>} step
 * @param {string} reason The message for an entry that is neither the first nor the last.
 * @returns {Narration}
 */
export function fallbackEntry(moment, step, reason) {
  const { table, index } = step;
  const values = { ...entryValues(moment, step), prefix: quote(moment.pattern.slice(0, index)) };
  const key = index === 0 ? 'step.fallback.first' : table === 'border' ? 'step.border' : reason;
  const line = index === 0 ? 'fallback-first' : 'fallback';
  return { line, says: [[key, values]], asks: ['ask.fallback', values] };
}

/** @param {Moment} moment @param {StepOf<'shift'>} step */
function shift({ pattern }, step) {
  const { index: j, border } = reasonOf(step, 'fallback');
  const form = border < 0 ? 'none' : border === 0 ? 'empty' : 'border';
  const values = { by: step.by, j, border, word: quote(pattern.slice(0, Math.max(0, border))) };
  const line = j === pattern.length ? 'shift-match' : 'shift';
  return shifted(step, line, [`shift.fallback.${form}`, values]);
}

/** @type {import('../descriptor.js').Descriptor} */
export const morrisPratt = {
  messages: { fr, en },
  level: 'course',
  options: {},
  rule: () => ['rule.morris-pratt'],
  work: 'comparisons',
  reads: 'rest-of-window',
  bounds: () => ['2n − 1', '≈ n', 'O(m)'],
  curve: { colour: 'muted', mark: 'diamond', line: 'dashed' },
  tables: (moment) => [fallbackTable(moment)],
  hasTwoForms: false,
  diagrams: () => [],
  steps: {
    ...COMMON_STEPS,
    entry: (moment, step) => fallbackEntry(moment, step, 'step.fallback.morris-pratt'),
    shift,
  },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: () => ({ tables: ['fallback'], search: ['run.stairs'] }),
};
