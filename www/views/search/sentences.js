// A step in words. The algorithm's descriptor has them; here are only the start and the end.

import { DESCRIPTORS } from '../../algorithms/index.js';

/** @import { Moment, Narration } from '../../algorithms/descriptor.js' */
/** @import { Message } from '../../i18n/translate.js' */
/** @import { Queries, SearchFrame, Summary } from '../../search/trace.worker.js' */
/** @typedef {import('../../engine/protocol.js').Outcome<ReturnType<Queries['conclusion']>>} Conclusion */

/** Nothing before the first step. @param {Moment} moment @returns {Narration | undefined} */
export function narrate(moment) {
  const { step, options } = moment;
  if (!step) return undefined;
  const narrator = DESCRIPTORS[options.algorithm].steps[step.kind];
  if (!narrator) throw new TypeError(`${options.algorithm} has no words for a ${step.kind} step`);
  return narrator(moment, /** @type {never} */ (step));
}

/** What the search cost, beside the naive one. @param {Summary} summary @param {Conclusion | undefined} conclusion @returns {Message[]} */
function meaning({ cost, options, textLength, pattern }, conclusion) {
  const { algorithm, unit } = options;
  if (pattern.length > textLength) return [['end.too-short']];
  if (algorithm === 'naive') return [['end.naive', { n: cost.comparisons, windows: cost.windows }]];
  if (!conclusion) return [];
  const [{ naive, unread }, { work }] = [conclusion, DESCRIPTORS[algorithm]];
  const values = { n: cost.comparisons, turns: cost.transitions ?? cost.windows, naive };
  /** @type {Message} */
  const against = [
    `end.${work === 'comparisons' && cost.comparisons === naive ? 'as-many' : work}`,
    values,
  ];
  return unread > 0 ? [against, [`end.unread.${unit}`, { n: unread }]] : [against];
}

/** @param {import('./view.js').SearchView} view @param {SearchFrame} frame @returns {Message[]} */
export function sentence(view, frame) {
  const { summary, conclusion, isFinishedFigure } = view;
  const { length, tableSteps, matchCount, options, pattern, textLength: n } = summary;
  const { step, done } = frame;
  const said = narrate(view.momentAt(frame))?.says;
  if (done < length) {
    const next = isFinishedFigure ? 'finished' : tableSteps > 0 ? 'tables' : 'search';
    return said ?? [['step.ready', { m: pattern.length, n }], [`step.ready.${next}`]];
  }
  /** @type {Message[]} */
  const last = step?.kind === 'shift' ? [['end.shift', { by: step.by }]] : (said ?? []);
  return [
    ...last,
    [`end.${matchCount === 0 ? 'none' : options.stop}`, { n: matchCount }],
    ...meaning(summary, conclusion),
  ];
}
