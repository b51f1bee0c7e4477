// The steps that most algorithms make, in words.

import { showSymbol, showSymbols } from '../text/symbols.js';

/** @import { Message } from '../i18n/translate.js' */
/** @import { Moment, Narration, Narrators, StepOf } from './descriptor.js' */

const QUOTED = 16;

/** A word, cut short for a sentence. @param {import('../text/symbols.js').Sym[]} symbols */
export const quote = (symbols) =>
  showSymbols(symbols.slice(0, QUOTED)) + (symbols.length > QUOTED ? '…' : '');

/** The symbol of the text that the step reads. @param {Moment} moment */
export const symbolRead = ({ symbol = ' ' }) => showSymbol(symbol);

/** What the sentences on a table's entry may quote. @param {Moment} moment @param {StepOf<'entry'>} step */
export const entryValues = ({ pattern }, { index, value }) => ({
  k: index,
  value,
  m: pattern.length,
  a: showSymbol(pattern[index] ?? ' '),
});

/** A shift: why it has its length, then where it leads. @param {StepOf<'shift'>} step @param {string} line @param {Message[]} reasons @returns {Narration} */
export const shifted = ({ window, by }, line, ...reasons) => ({
  line,
  says: [...reasons, ['shift.move', { i: window + by }]],
  asks: ['ask.window', { i: window }],
});

/** @param {StepOf<'shift'>} step */
export const shiftedByOne = (step) => shifted(step, 'shift-one', ['shift.next']);

/** @satisfies {Narrators} */
export const COMMON_STEPS = {
  'pattern-compare': ({ pattern }, { left: j, right: k, equal }) => {
    const [a, b] = [pattern[j], pattern[k]].map(showSymbol);
    return { line: 'pattern-compare', says: [[`step.pattern-compare.${equal}`, { j, k, a, b }]] };
  },
  compare: (moment, { window: i, index: j, equal }) => {
    const [a, b] = [showSymbol(moment.pattern[j]), symbolRead(moment)];
    return { line: 'compare', says: [[`step.compare.${equal}`, { i, j, position: i + j, a, b }]] };
  },
  match: (_, { window: i }) => ({ line: 'match', says: [['step.match', { i }]] }),
};

/**
 * A shift's reason, which must be the one that the caller knows how to word.
 * @template {import('#wasm').Reason['rule']} R @param {StepOf<'shift'>} step @param {R} rule
 */
export function reasonOf({ reason }, rule) {
  if (reason.rule !== rule) throw new TypeError(`no sentence for a shift by ${reason.rule}`);
  return /** @type {Extract<import('#wasm').Reason, { rule: R }>} */ (reason);
}
