import { EVERY_WINDOW, SUBLINEAR } from '../bounds.js';
import { shiftedOnNextSymbol, withoutNextSymbol } from '../next-symbol.js';
import { COMMON_STEPS, distanceEntry, shifted, shiftedByOne, symbolRead } from '../steps.js';
import { shiftTable } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Moment, StepOf } from '../descriptor.js' */

/** @param {Moment} moment @param {StepOf<'shift'>} step */
function shift(moment, step) {
  const { by, reason } = step;
  if (reason.rule === 'next') return shiftedByOne(step);
  if (reason.rule === 'next-symbol') return shiftedOnNextSymbol(moment, step);
  const { pattern, symbol } = moment;
  const where = by < pattern.length ? 'inside' : symbol === pattern.at(-1) ? 'at-end' : 'absent';
  return shifted(step, 'shift', [`shift.last-symbol.${where}`, { by, a: symbolRead(moment) }]);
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
  steps: { ...COMMON_STEPS, entry: (moment, step) => distanceEntry(moment, step, 'shift'), shift },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: (_, bothForms, { origin = 0 } = {}) => ({
    tables: ['shift', bothForms && `both.${origin}`],
    search: ['run.stairs'],
  }),
};
