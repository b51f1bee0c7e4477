import { COMMON_STEPS, becomes, entryValues, quote, reasonOf, shifted } from '../steps.js';
import { mismatchOf, positionTable, written } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Moment, Narration, Narrators, Sketch, StepOf } from '../descriptor.js' */
/** @import { Line } from '../tables.js' */

/** From position 1, the books that count so have a name for each table. @param {Moment} moment */
const tableName = ({ t, options }) =>
  t.origin === 0 ? 'f' : options.algorithm === 'kmp' ? 'nextval' : 'next';

/** The prefix function stands in for Morris-Pratt's table, but only beside KMP's. @param {Moment} moment */
const isPrefixAlone = ({ prefixForm, options }) => prefixForm && options.algorithm !== 'kmp';

/** The entry `f[j]`, as the table on screen has it. @param {Moment} moment @param {number} j @param {number} [value] */
function cellOf(moment, j, value) {
  const { position } = moment.t;
  const isPrefix = isPrefixAlone(moment);
  const cell = isPrefix ? `π[${position(j - 1)}]` : `${tableName(moment)}[${position(j)}]`;
  return value === undefined ? cell : `${cell} = ${isPrefix ? value : position(value)}`;
}

/** @param {Moment} moment */
function fallbackTable(moment) {
  const { t, pattern, tables, step, prefixForm } = moment;
  const m = pattern.length;
  const lit = written(step, 'fallback') ?? written(step, 'border') ?? mismatchOf(step);
  const fallback = (/** @type {number} */ j) => (j < m ? tables.fallback?.[j] : tables.border);
  /** @type {Line} */
  const prefix = [
    'π[j]',
    (j) => (fallback(j + 1) === undefined ? undefined : tables.prefix?.[j]),
    lit && isPrefixAlone(moment) ? lit - 1 : undefined,
  ];
  if (isPrefixAlone(moment)) return positionTable(moment, 'prefix', [0, m], [prefix]);
  /** @type {Line} */
  const own = [
    `${tableName(moment)}[j]`,
    (j) => (fallback(j) === undefined ? undefined : Number(fallback(j)) + t.origin),
    lit,
  ];
  return prefixForm
    ? positionTable(moment, 'prefix-and-fallback', [0, m + 1], [prefix, own])
    : positionTable(moment, 'fallback', [0, m + 1], [own]);
}

/** The border of length `value`, under the end of the first `index` symbols. @param {Moment} moment @param {StepOf<'entry'>} step @returns {Sketch} */
function borderSketch({ t, pattern }, { index, value }) {
  const focus = index - 1;
  if (index === 0) return { focus: 0 };
  if (value <= 0) {
    const label = t(value < 0 ? 'sketch.border.none' : 'sketch.border.empty');
    return { focus, measure: { from: 0, to: focus, label } };
  }
  const label = t('sketch.border', { word: quote(pattern.slice(0, value)), value });
  const from = index - value;
  return {
    focus,
    copy: { window: from, equal: [0, value - 1] },
    measure: { from, to: focus, label },
  };
}

/**
 * @param {Moment} moment @param {StepOf<'entry'>} step
 * @param {string} reason The message for an entry that is neither the first nor the last.
 * @returns {Narration}
 */
export function fallbackEntry(moment, step, reason) {
  const { table, index, value } = step;
  const isPrefix = isPrefixAlone(moment);
  const values = {
    ...entryValues(moment, step),
    prefix: quote(moment.pattern.slice(0, index)),
    cell: cellOf(moment, index),
    entry: cellOf(moment, index, value),
  };
  const own = index === 0 ? 'step.fallback.first' : table === 'border' ? 'step.border' : reason;
  const key = !isPrefix ? own : index === 0 ? 'step.prefix.first' : 'step.prefix';
  const kind =
    index === 0 ? 'first' : table === 'border' ? 'morris-pratt' : moment.options.algorithm;
  return {
    line: index === 0 ? 'fallback-first' : 'fallback',
    says: index === 0 ? [[key, values], ['border']] : [[key, values]],
    variables: index === 0 ? {} : { j: index },
    sketch: borderSketch(moment, step),
    asks: ['ask.fallback', values],
    clue: [`clue.fallback.${kind}`, { ...values, first: 0 }],
    isPosition: !isPrefix,
  };
}

/** @param {Moment} moment @param {StepOf<'shift'>} step @returns {Narration} */
function shift(moment, step) {
  const { pattern } = moment;
  const { index: j, border } = reasonOf(step, 'fallback');
  const form =
    j === 0 && isPrefixAlone(moment)
      ? 'first'
      : border < 0
        ? 'none'
        : border === 0
          ? 'empty'
          : 'border';
  const word = quote(pattern.slice(0, Math.max(0, border)));
  const values = { by: step.by, entry: cellOf(moment, j, border), word };
  const isMatch = j === pattern.length;
  return {
    ...shifted(step, isMatch ? 'shift-match' : 'shift', [`shift.fallback.${form}`, values]),
    variables: { p: step.window + j - Number(isMatch), j: becomes(j, border) },
  };
}

/** The listing follows the text with `p`, and has no window. @satisfies {Narrators} */
export const FALLBACK_STEPS = {
  'pattern-compare'(moment, step) {
    const told = COMMON_STEPS['pattern-compare'](moment, step);
    const { left, right, equal } = step;
    const copy = { window: right - left, state: left, tests: [{ index: left, equal }] };
    return { ...told, variables: { j: right + 1, k: left }, sketch: { focus: right, copy } };
  },
  entry: (moment, step) => fallbackEntry(moment, step, 'step.fallback.morris-pratt'),
  compare: (moment, step) => ({
    ...COMMON_STEPS.compare(moment, step),
    variables: { p: step.window + step.index, j: step.index },
  }),
  match: (moment, step) => ({
    ...COMMON_STEPS.match(moment, step),
    variables: { p: step.window + moment.pattern.length - 1, j: moment.pattern.length },
  }),
  shift,
};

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
  hasPrefixForm: true,
  diagrams: () => [],
  steps: FALLBACK_STEPS,
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: ({ algorithm }, _, { origin = 0, prefixForm } = {}) => ({
    tables: [
      Boolean(prefixForm) && 'prefix',
      (!prefixForm || algorithm === 'kmp') && `fallback.${origin}`,
    ],
    search: ['run.stairs'],
  }),
};
