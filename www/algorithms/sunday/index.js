import { EVERY_WINDOW, SUBLINEAR_LOOKING_AHEAD } from '../bounds.js';
import { COMMON_STEPS, distanceEntry, shifted, symbolRead } from '../steps.js';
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
  const [{ window, by }, m] = [step, moment.pattern.length];
  const values = { by, position: window + m, a: symbolRead(moment) };
  return shifted(step, 'shift', [by > m ? 'sunday.shift.absent' : 'sunday.shift', values]);
}

/** @type {import('../descriptor.js').Descriptor} */
export const sunday = {
  messages: { fr, en },
  level: 'further',
  options: {},
  rule: () => ['rule.sunday'],
  work: 'comparisons',
  reads: 'window-and-next',
  bounds: () => [EVERY_WINDOW, SUBLINEAR_LOOKING_AHEAD, 'O(σ)'],
  curve: { colour: 'accent', mark: 'square', line: 'dashed' },
  tables: (moment) => [shiftTable(moment, moment.pattern.length)],
  hasTwoForms: true,
  diagrams: () => [],
  steps: { ...COMMON_STEPS, entry: (moment, step) => distanceEntry(moment, step, 'sunday'), shift },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: (_, bothForms, { origin = 0 } = {}) => ({
    tables: ['sunday', bothForms && `sunday.both.${origin}`],
    search: ['run.stairs', 'sunday.run'],
  }),
};
