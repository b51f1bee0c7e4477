// One search, step by step, in the engine.

import { SearchTrace, leastFactor } from '#wasm';
import { firstStep, slices } from '../engine/context.worker.js';

/** @typedef {import('../engine/protocol.js').Outcome<ReturnType<typeof openSearch>>} Opened */
/** @typedef {Opened['summary']} Summary */
/** @typedef {Opened['queries']} Queries */
/** @typedef {ReturnType<Queries['frame']>} SearchFrame */

/** Symbols shown on each side of a listed match. */
const CONTEXT = 24;

/**
 * @param {import('../engine/protocol.js').Context} context
 * @param {{ pattern: string, options: import('../algorithms/descriptor.js').Options }} input
 */
export function* openSearch(context, { pattern, options }) {
  const text = context.text(options.unit);
  const trace = context.own(new SearchTrace(text, context.pattern(pattern), options));
  yield* slices(trace);
  const x = trace.pattern();
  const cost = trace.cost();
  const summary = {
    options,
    pattern: x,
    textLength: text.length,
    isAscii: [context.data, pattern].every((u) => typeof u === 'string' && !/[^\0-\x7f]/.test(u)),
    length: trace.length,
    cost,
    tableSteps: cost.preprocessing.comparisons + cost.preprocessing.entries,
    matchCount: trace.matchCount,
    tables: trace.tables(),
    compositeModulus: cost.hashHits !== undefined && leastFactor(options.modulus) < options.modulus,
  };
  const queries = {
    /**
     * A frame, with the text within `reach` symbols of where it happens.
     * @param {number} step @param {number} height @param {number} reach
     */
    frame(step, height, reach) {
      const frame = trace.frame(step, height);
      const window = frame.rows.at(-1)?.window ?? 0;
      const start = Math.max(0, window - reach);
      const symbols = text.slice(start, window + x.length + reach);
      // A test of the pattern against itself is told by what it leads to.
      const hasTests =
        cost.preprocessing.comparisons > 0 && step >= 2 && step <= summary.tableSteps;
      const [before, , after] = hasTests ? trace.steps(step - 2, 3) : [];
      return { ...frame, done: step, start, symbols, before, after };
    },
    /** @param {number} from */
    nextQuestion: (from) => firstStep(from, summary.length, (step) => trace.question(step)),
    /** @param {number} step */
    question: (step) => trace.question(step),
    /** @param {import('#wasm').Measure} measure @param {number} target */
    stepsTo: (measure, target) => trace.stepsTo(measure, target),
    /** @param {number} from @param {number} count */
    matches: (from, count) =>
      Array.from(trace.matches(from, count), (position) => ({
        position,
        before: text.slice(Math.max(0, position - CONTEXT), position),
        found: text.slice(position, position + Math.min(x.length, CONTEXT + 1)),
        after: text.slice(position + x.length, position + x.length + CONTEXT),
      })),
  };
  return { summary, queries };
}

export const tasks = { search: openSearch };
