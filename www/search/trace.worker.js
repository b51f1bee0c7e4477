// One search, step by step, in the engine.

import { LoadedText, SearchTrace, leastFactor } from '#wasm';
import { firstStep, slices } from '../engine/context.worker.js';
import { isAscii } from '../text/symbols.js';
import { conclusionOf, trialOf } from './other-runs.worker.js';
import { occurrencesInSight, statesInSight, windowsInSight } from './sight.worker.js';

/** @typedef {import('../engine/protocol.js').Outcome<ReturnType<typeof openSearch>>} Opened */
/** @typedef {Opened['summary']} Summary */
/** @typedef {Opened['queries']} Queries */
/** @typedef {ReturnType<Queries['frame']>} SearchFrame */

/** Symbols shown on each side of a listed match. */
const CONTEXT = 24;

/**
 * The prefix function, which is Morris-Pratt's table without its first entry.
 * @param {import('../engine/protocol.js').Context} context @param {string} pattern @param {import('#wasm').Unit} unit
 */
function prefixFunction({ own }, pattern, unit) {
  const nothing = own(new LoadedText('', { unit }));
  const trace = own(new SearchTrace(nothing, pattern, { algorithm: 'morris-pratt' }));
  const { fallback = [], border = 0 } = trace.tables();
  return [...fallback.slice(1), border];
}

/**
 * @param {import('../engine/protocol.js').Context} context
 * @param {{ pattern: string, options: import('../algorithms/descriptor.js').Options }} input
 */
export function* openSearch(context, { pattern: typed, options }) {
  const [text, pattern] = [context.text(options.unit), context.pattern(typed)];
  const trace = context.own(new SearchTrace(text, pattern, options));
  yield* slices(trace);
  const x = trace.pattern();
  const cost = trace.cost();
  /** @type {import('../algorithms/descriptor.js').Tables} */
  const tables = trace.tables();
  if (tables.fallback) tables.prefix = prefixFunction(context, pattern, options.unit);
  const summary = {
    options,
    pattern: x,
    textLength: text.length,
    isAscii: isAscii(context.data) && isAscii(typed),
    length: trace.length,
    cost,
    tableSteps: cost.preprocessing.comparisons + cost.preprocessing.entries,
    matchCount: trace.matchCount,
    tables,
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
    /**
     * The part of the staircase that is in sight, and the text over it.
     * @param {number} step @param {import('./sight.js').Room} room @param {import('./sight.js').Aim} aim
     */
    sight(step, room, aim) {
      const look = cost.transitions === undefined ? windowsInSight : statesInSight;
      const sight = look(trace, step, x.length, room, aim);
      const [{ first }, { columns }] = [sight, room];
      const occurrences = occurrencesInSight(trace, step, x.length, first, columns);
      return { ...sight, occurrences, symbols: text.slice(first, first + columns) };
    },
    conclusion: () => conclusionOf(text, pattern, options),
    /** @param {Partial<typeof options>} changes */
    trial: (changes) => trialOf(text, pattern, { ...options, ...changes }),
    /** @param {number} position */
    stepsToReading: (position) => trace.stepsToReading(position),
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
