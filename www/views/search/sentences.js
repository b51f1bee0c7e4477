// A step in words. The algorithm's descriptor has them; here are only the start and the end.

import { DESCRIPTORS } from '../../algorithms/index.js';

/** @import { Moment, Narration } from '../../algorithms/descriptor.js' */
/** @import { Message, Translator } from '../../i18n/translate.js' */
/** @import { SearchFrame, Summary } from '../../search/trace.worker.js' */

/** @param {Translator} t @param {Summary} summary @param {SearchFrame} frame @returns {Moment} */
export function momentOf(t, { pattern, options, tables }, frame) {
  const { step, before, after, symbol, symbols, start } = frame;
  const row = frame.rows.at(-1);
  const behind = row && symbols[row.window - 1 - start];
  return { t, pattern, options, tables, step, before, after, row, symbol, behind };
}

/** Nothing before the first step. @param {Moment} moment @returns {Narration | undefined} */
export function narrate(moment) {
  const { step, options } = moment;
  if (!step) return undefined;
  const narrator = DESCRIPTORS[options.algorithm].steps[step.kind];
  if (!narrator) throw new TypeError(`${options.algorithm} has no words for a ${step.kind} step`);
  return narrator(moment, /** @type {never} */ (step));
}

/** @param {Translator} t @param {Summary} summary @param {SearchFrame} frame @returns {Message[]} */
export function sentence(t, summary, frame) {
  const { length, tableSteps, matchCount: n, options } = summary;
  const said = narrate(momentOf(t, summary, frame))?.says;
  if (frame.done < length) {
    return said ?? [[tableSteps > 0 ? 'step.ready.tables' : 'step.ready', { n: tableSteps }]];
  }
  const last = said?.filter(([key]) => key !== 'shift.move') ?? [];
  return [...last, [`end.${n === 0 ? 'none' : options.stop}`, { n }]];
}
