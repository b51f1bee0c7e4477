// The other runs that a search is set beside: the naive one, and the rules of other courses.

import { HeatSearch, SearchPass, SearchTrace } from '#wasm';
import { slices } from '../engine/context.worker.js';

/** @import { LoadedText } from '#wasm' */
/** @import { Options } from '../algorithms/descriptor.js' */

/** Up to this length, we say which symbols were never read, and not only how many. */
const SYMBOL_BY_SYMBOL = 5000;
/** Enough windows to tell two rules apart. */
const FIRST_WINDOWS = 8;

/**
 * Runs `work` to its end, reads it, and frees it.
 * @template {{ advance(): number, free(): void }} W @template R
 * @param {W} work @param {(work: W) => R} read
 */
function* outcome(work, read) {
  try {
    yield* slices(work);
    return read(work);
  } finally {
    work.free();
  }
}

/** What the naive search would cost, and what this one never reads. @param {LoadedText} text @param {string} pattern @param {Options} options */
export function* conclusionOf(text, pattern, options) {
  const baseline = new SearchPass(text, pattern, { algorithm: 'naive', stop: options.stop });
  const naive = yield* outcome(baseline, (pass) => pass.cost().comparisons);
  const bins = text.length <= SYMBOL_BY_SYMBOL ? text.length : 1;
  const heat = yield* outcome(new HeatSearch(text, pattern, options, bins), (map) => map.heat());
  return {
    naive,
    unread: heat.unread.reduce((sum, count) => sum + count, 0),
    unreadAt: heat.width === 1 ? heat.unread : undefined,
  };
}

/** The cost of a search, and where its first windows start. @param {LoadedText} text @param {string} pattern @param {Options} options */
export const trialOf = (text, pattern, options) =>
  outcome(new SearchTrace(text, pattern, options), (trace) => {
    const step = trace.stepsTo('windows', FIRST_WINDOWS) ?? trace.length;
    const { comparisons, windows } = trace.cost();
    const starts = trace.frame(step, FIRST_WINDOWS).rows.map(({ window }) => window);
    const { fallback } = trace.tables();
    return { comparisons, windows, starts, fallback: fallback?.slice(0, 2 * FIRST_WINDOWS) };
  });
