import { badCharacter, lastPositionEntry, lookUp } from '../bad-character/index.js';
import { EVERY_WINDOW, SUBLINEAR } from '../bounds.js';
import { COMMON_STEPS, entryValues, quote, reasonOf, shifted } from '../steps.js';
import { mismatchOf, positionTable, written } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Moment, Narration, Sketch, StepOf } from '../descriptor.js' */

/** @param {Moment} moment */
function goodSuffixTable(moment) {
  const { t, pattern, tables, step, bothForms } = moment;
  const m = pattern.length;
  // These two fill from the right.
  const at = (/** @type {number[] | undefined} */ list) => (/** @type {number} */ j) =>
    list?.[j - m + list.length];
  // The courses that write d₂ take an occurrence for a mismatch just before the pattern.
  const shift = (/** @type {number} */ j) => (j < 0 ? tables.period : at(tables.goodSuffix)(j));
  const usesPeriod =
    step?.kind === 'shift' ? step.reason.rule === 'period' : written(step, 'period') !== undefined;
  const lit = usesPeriod ? -1 : (written(step, 'goodSuffix') ?? mismatchOf(step));
  const d2 = (/** @type {number} */ j) =>
    shift(j) === undefined ? undefined : Number(shift(j)) + m - 1 - j;
  /** @type {import('../tables.js').Line[]} */
  const lines = [['s[j]', shift, lit]];
  if (bothForms) lines.push(['d₂(j)', d2, lit]);
  // The suffix lengths are only a means to the shifts.
  if (tables.period === undefined)
    lines.unshift([t('row.suffix'), at(tables.suffix), written(step, 'suffix')]);
  return positionTable(moment, 'goodSuffix', [bothForms ? -1 : 0, m], lines);
}

/** The pattern moved along itself, and the part of it that agrees. @param {Moment} moment @param {StepOf<'entry'>} step @returns {Sketch} */
function sketchOf({ t, pattern }, { table, index, value }) {
  const end = pattern.length - 1;
  if (table === 'suffix') {
    const from = index - value + 1;
    const measure = { from: end - value + 1, to: end, label: t('sketch.suffix', { value }) };
    const copy = { window: end - index, equal: /** @type {[number, number]} */ ([from, index]) };
    return { focus: index, copy, measure: value > 0 ? measure : undefined };
  }
  const j = table === 'period' ? undefined : index;
  const label = `${j === undefined ? 'p' : `s[${t.position(j)}]`} = ${value}`;
  return {
    focus: j,
    copy: { window: value, equal: [(j ?? -1) + 1 - value, end - value] },
    measure: { from: 0, to: value, label, isDistance: true },
  };
}

/** @param {Moment} moment @param {StepOf<'entry'>} step @returns {Narration} */
function entry(moment, step) {
  const { table, index } = step;
  if (table === 'lastPosition') return lastPositionEntry(moment, step);
  const { pattern, options } = moment;
  const values = { ...entryValues(moment, step), suffix: quote(pattern.slice(index + 1)) };
  const form = (index === pattern.length - 1 ? 'empty-' : '') + options.goodSuffix;
  const isShift = table === 'goodSuffix';
  return {
    line: table,
    says: [[isShift ? `step.goodSuffix.${form}` : `step.${table}`, values]],
    variables: table === 'period' ? { p: step.value } : isShift ? { j: index } : {},
    sketch: sketchOf(moment, step),
    asks: [`ask.${table}`, values],
    clue: [isShift ? `clue.goodSuffix.${options.goodSuffix}` : 'clue.period-entry', values],
  };
}

/** @param {Moment} moment @param {StepOf<'shift'>} step */
function shift(moment, step) {
  const { by } = step;
  if (step.reason.rule === 'period') {
    const told = shifted(step, 'shift-match', ['shift.period', { by }]);
    const known = moment.options.galil ? moment.pattern.length - by : 0;
    if (known > 0) told.says.push(['shift.galil', { n: known }]);
    return told;
  }
  const reason = reasonOf(step, 'larger');
  const { found, values } = lookUp(moment, by, reason);
  return shifted(step, 'shift', found, ['shift.larger', { ...values, suffix: reason.goodSuffix }]);
}

/** @type {import('../descriptor.js').Descriptor} */
export const boyerMoore = {
  messages: { fr, en },
  level: 'course',
  options: {
    badCharacter: badCharacter.options.badCharacter,
    goodSuffix: ['strong', 'weak'],
    galil: false,
  },
  rule: (options) => [
    'rule.boyer-moore',
    `rule.${options.goodSuffix}`,
    `rule.${options.badCharacter}`,
    options.galil && 'rule.galil',
  ],
  work: 'comparisons',
  reads: 'window',
  bounds({ goodSuffix, stop, galil }) {
    const isLinear = goodSuffix === 'strong' && (stop === 'first' || galil);
    return [isLinear ? '≈ 3n' : EVERY_WINDOW, SUBLINEAR, 'O(m + σ)'];
  },
  curve: { colour: 'accent', mark: 'circle' },
  tables: (moment) => [...badCharacter.tables(moment), goodSuffixTable(moment)],
  hasTwoForms: true,
  diagrams: () => [],
  steps: { ...COMMON_STEPS, entry, shift },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: (options, bothForms, { origin = 0 } = {}) => ({
    tables: [
      ...badCharacter.worksheet(options, bothForms, { origin }).tables,
      `good-suffix.${options.goodSuffix}`,
      bothForms && `d2.${origin}`,
    ],
    search: ['run.stairs', options.stop === 'all' && 'period'],
  }),
};
