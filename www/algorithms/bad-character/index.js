import { EVERY_WINDOW, SUBLINEAR } from '../bounds.js';
import { shiftedOnNextSymbol, withoutNextSymbol } from '../next-symbol.js';
import {
  COMMON_STEPS,
  entryValues,
  reasonOf,
  shifted,
  shiftedByOne,
  symbolRead,
} from '../steps.js';
import { gridTable, lastPositionTable, mismatchOf, written } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Message } from '../../i18n/translate.js' */
/** @import { Moment, Narration, Options, StepOf } from '../descriptor.js' */

/** @param {Options} options */
const isPerPosition = (options) => options.badCharacter === 'before-mismatch';

/** @param {Moment} moment */
function beforeMismatchTable(moment) {
  const { t, pattern, tables, step } = moment;
  // Position k fills row k + 1; a table still being built stops there.
  const k = written(step, 'lastPosition');
  const filled = (tables.positions ?? []).reduce((sum, positions) => sum + positions.length, 0);
  const rows = {
    length: pattern.length,
    lit: k === undefined ? mismatchOf(step) : k + 1,
    label: t.position,
  };
  return gridTable(moment, 'positions', rows, (j, _, column) =>
    j > filled ? undefined : (tables.positions?.[column]?.findLast((k) => k < j) ?? -1) + t.origin,
  );
}

/** @param {Moment} moment @param {StepOf<'entry'>} step @returns {Narration} */
export function lastPositionEntry(moment, step) {
  const values = entryValues(moment, step);
  const { k } = values;
  const name = isPerPosition(moment.options) ? 'positions' : 'lastPosition';
  const label = moment.t('sketch.lastPosition', values);
  return {
    line: 'lastPosition',
    says: [[`step.${name}`, values]],
    variables: { k },
    sketch: { focus: k, measure: { from: k, to: k, label } },
    asks: ['ask.lastPosition', values],
    clue: ['clue.lastPosition', { first: 0 }],
    isPosition: true,
  };
}

/**
 * Where the bad character is in the pattern, and the values of the shift that this offers.
 * @param {Moment} moment @param {number} by @param {{ index: number, last: number }} reason
 */
export function lookUp(moment, by, { index: j, last }) {
  const values = { by, j, last, raw: j - last, a: symbolRead(moment) };
  const { options, pattern, symbol } = moment;
  const isLeftOut = options.badCharacter === 'except-last' && symbol === pattern.at(-1);
  const where = last >= 0 ? 'last' : isLeftOut ? 'at-end' : 'absent';
  /** @type {Message} */
  const found = [`shift.${where}${isPerPosition(options) ? '.before' : ''}`, values];
  return { found, values };
}

/** @param {Moment} moment @param {StepOf<'shift'>} step */
function shift(moment, step) {
  if (step.reason.rule === 'next') return shiftedByOne(step);
  if (step.reason.rule === 'next-symbol') return shiftedOnNextSymbol(moment, step);
  const { found, values } = lookUp(moment, step.by, reasonOf(step, 'bad-character'));
  const key = values.raw < 1 ? 'shift.at-least-one' : 'shift.difference';
  return shifted(step, 'shift', found, [key, values]);
}

/** @type {import('../descriptor.js').Descriptor} */
export const badCharacter = {
  messages: { fr, en },
  level: 'course',
  options: {
    badCharacter: ['except-last', 'whole-pattern', 'before-mismatch'],
    afterMatch: ['one', 'next-symbol'],
  },
  rule: ({ badCharacter, stop, afterMatch }) => [
    'rule.bad-character',
    `rule.${badCharacter}`,
    stop === 'all' && afterMatch === 'next-symbol' && 'rule.after-match.next-symbol',
  ],
  work: 'comparisons',
  reads: 'window',
  bounds: (options) => [EVERY_WINDOW, SUBLINEAR, isPerPosition(options) ? 'O(m + σ)' : 'O(σ)'],
  curve: { colour: 'accent', mark: 'triangle', line: 'dashed' },
  tables: (moment) => [
    (isPerPosition(moment.options) ? beforeMismatchTable : lastPositionTable)(
      moment.options.badCharacter === 'whole-pattern' ? moment : withoutNextSymbol(moment),
    ),
  ],
  hasTwoForms: true,
  diagrams: () => [],
  steps: { ...COMMON_STEPS, entry: lastPositionEntry, shift },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: (options, bothForms, { origin = 0 } = {}) => ({
    tables: [
      `last.${options.badCharacter}`,
      `last.none.${origin}`,
      bothForms && !isPerPosition(options) && `both.${origin}`,
    ],
    search: ['run.stairs', 'at-least-one'],
  }),
};
