import { EVERY_WINDOW, SUBLINEAR } from '../bounds.js';
import { shiftedOnNextSymbol, withoutNextSymbol } from '../next-symbol.js';
import { COMMON_STEPS, entryValues, shifted, shiftedByOne, symbolRead } from '../steps.js';
import { shiftTable } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Moment, Narration, StepOf } from '../descriptor.js' */

/** @param {Moment} moment @param {StepOf<'entry'>} step @returns {Narration} */
function entry(moment, step) {
  const values = entryValues(moment, step);
  return { line: 'shift-table', says: [['step.shift', values]], asks: ['ask.shift', values] };
}

/** @param {Moment} moment @param {StepOf<'shift'>} step */
function shift(moment, step) {
  const { by, reason } = step;
  if (reason.rule === 'next') return shiftedByOne(step);
  if (reason.rule === 'next-symbol') return shiftedOnNextSymbol(moment, step);
  const key = by === moment.pattern.length ? 'shift.last-symbol.absent' : 'shift.last-symbol';
  return shifted(step, 'shift', [key, { by, a: symbolRead(moment) }]);
}

/** @type {import('../descriptor.js').Descriptor} */
export const horspool = {
  messages: { fr, en },
  level: 'course',
  options: { afterMatch: ['one', 'table', 'next-symbol'] },
  rule: ({ stop, afterMatch }) => [
    'rule.horspool',
    stop === 'all' && `rule.after-match.${afterMatch}`,
  ],
  work: 'comparisons',
  reads: 'window',
  bounds: () => [EVERY_WINDOW, SUBLINEAR, 'O(σ)'],
  curve: { colour: 'accent', mark: 'diamond' },
  tables: (moment) => [shiftTable(withoutNextSymbol(moment), moment.pattern.length - 1)],
  hasTwoForms: true,
  diagrams: () => [],
  steps: { ...COMMON_STEPS, entry, shift },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: (_, bothForms) => ({ tables: ['shift', bothForms && 'both'], search: ['run.stairs'] }),
};
