// The steps that most algorithms make, in words.

import { showSymbol, showSymbols } from '../text/symbols.js';

/** @import { Message } from '../i18n/translate.js' */
/** @import { Moment, Narration, Narrators, StepOf } from './descriptor.js' */

const QUOTED = 16;

/** A word, cut short for a sentence. @param {import('../text/symbols.js').Sym[]} symbols */
export const quote = (symbols) =>
  showSymbols(symbols.slice(0, QUOTED)) + (symbols.length > QUOTED ? '…' : '');

/** As an exponent. @param {number} power */
export const raised = (power) => String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);

/** A variable that the lit line changes. @param {number} from @param {number} to */
export const becomes = (from, to) => `${from}\u00a0→\u00a0${to}`.replace(/-/g, '−');

/** The symbol of the text that the step reads. @param {Moment} moment */
export const symbolRead = ({ symbol = ' ' }) => showSymbol(symbol);

/** What the sentences on a table's entry may quote. @param {Moment} moment @param {StepOf<'entry'>} step */
export const entryValues = ({ pattern }, { index, value }) => ({
  k: index,
  value,
  m: pattern.length,
  a: showSymbol(pattern[index] ?? ' '),
});

/**
 * An entry of a table of shifts, which is a distance from a symbol of the pattern.
 * @param {Moment} moment @param {StepOf<'entry'>} step @param {string} name Its messages are `step.<name>` and `clue.<name>`.
 * @returns {Narration}
 */
export function distanceEntry(moment, step, name) {
  const { index: k, value } = step;
  const values = { ...entryValues(moment, step), end: k + value };
  const measure = { from: k, to: k + value, label: `d[${values.a}] = ${value}`, isDistance: true };
  return {
    line: 'shift-table',
    says: [[`step.${name}`, values]],
    variables: { k, m: values.m },
    sketch: { focus: k, measure },
    asks: ['ask.shift', values],
    clue: [`clue.${name}`, values],
  };
}

/** A shift: why it has its length, then where it leads. @param {StepOf<'shift'>} step @param {string} line @param {Message[]} reasons @returns {Narration} */
export const shifted = ({ window, by, reason }, line, ...reasons) => ({
  line,
  says: [...reasons, ['shift.move', { i: window + by }]],
  variables: { i: becomes(window, window + by), ...('index' in reason && { j: reason.index }) },
  asks: ['ask.window', { i: window }],
  clue: [`clue.${reason.rule}`],
  isPosition: true,
});

/** @param {StepOf<'shift'>} step */
export const shiftedByOne = (step) => shifted(step, 'shift-one', ['shift.next']);

/** @satisfies {Narrators} */
export const COMMON_STEPS = {
  'pattern-compare': ({ pattern }, { left: j, right: k, equal }) => {
    const [a, b] = [pattern[j], pattern[k]].map(showSymbol);
    return {
      line: 'pattern-compare',
      says: [[`step.pattern-compare.${equal}`, { j, k, a, b }]],
      sketch: { focus: k, copy: { window: k - j, tests: [{ index: j, equal }] } },
    };
  },
  compare: (moment, { window: i, index: j, equal }) => {
    const [a, b] = [showSymbol(moment.pattern[j]), symbolRead(moment)];
    return {
      line: 'compare',
      says: [[`step.compare.${equal}`, { i, j, position: i + j, a, b }]],
      variables: { i, j },
    };
  },
  match: (_, { window: i }) => ({ line: 'match', says: [['step.match', { i }]], variables: { i } }),
};

/**
 * A shift's reason, which must be the one that the caller knows how to word.
 * @template {import('#wasm').Reason['rule']} R @param {StepOf<'shift'>} step @param {R} rule
 */
export function reasonOf({ reason }, rule) {
  if (reason.rule !== rule) throw new TypeError(`no sentence for a shift by ${reason.rule}`);
  return /** @type {Extract<import('#wasm').Reason, { rule: R }>} */ (reason);
}
