// All the algorithms on one input. The counts come first; strips and traces only when asked for.

import { HeatSearch, LoadedText, SearchPass, SearchTrace, extremeInput } from '#wasm';
import { slices } from '../../engine/context.worker.js';
import { finish } from '../../library/handles.js';

/** @import { Algorithm } from '#wasm' */
/** @import { Context } from '../../engine/protocol.js' */
/** @import { Options } from '../../algorithms/descriptor.js' */

/** A text this short gets one cell per symbol; a longer one is cut into bins. */
const LETTER_BY_LETTER = 120;
const BINS = 80;
/** Under this many operations the strips are instant, so they come with the counts and never blink. */
const INSTANT = 100_000;
/** Like a real text: its windows fail, some of them late, and its apostrophe needs two bytes in a string. */
const WARM_UP = {
  text: 'La fenêtre glisse le long du texte, jusqu’à ce que le motif y soit trouvé. ',
  copies: 10_000,
  pattern: 'le texte',
};

/**
 * @param {Context} context
 * @param {{ pattern: string, algorithms: Algorithm[], options: Options }} input
 */
export function* openComparison(context, { pattern: typed, algorithms, options }) {
  const [text, pattern] = [context.text(options.unit), context.pattern(typed)];
  const isShort = text.length <= LETTER_BY_LETTER;

  const costs = [];
  for (const algorithm of algorithms) {
    const pass = new SearchPass(text, pattern, { ...options, algorithm });
    try {
      for (const progress of slices(pass)) yield (costs.length + progress) / algorithms.length;
      const { meanShift, updates, matchCount } = pass;
      const cost = pass.cost();
      costs.push({
        ...cost,
        algorithm,
        meanShift,
        updates,
        matchCount,
        operations: cost.comparisons + updates,
      });
    } finally {
      pass.free();
    }
  }

  /** @type {Partial<Record<Algorithm, SearchTrace>>} */
  const traces = {};
  /** @param {Algorithm} algorithm */
  function* traceOf(algorithm) {
    const trace = (traces[algorithm] ??= context.own(
      new SearchTrace(text, pattern, { ...options, algorithm }),
    ));
    yield* slices(trace);
    return trace;
  }

  const queries = {
    /** A browser optimises wasm only once it has run a while. Better now than on the first novel. */
    *warmUp() {
      const sample = new LoadedText(WARM_UP.text.repeat(WARM_UP.copies), undefined);
      try {
        for (const algorithm of algorithms) {
          const pass = new SearchPass(sample, WARM_UP.pattern, { algorithm });
          finish(pass);
          pass.free();
          yield 0;
        }
      } finally {
        sample.free();
      }
    },

    /** @param {Algorithm} algorithm */
    *heat(algorithm) {
      const bins = isShort ? text.length : BINS;
      const search = new HeatSearch(text, pattern, { ...options, algorithm }, bins);
      try {
        yield* slices(search);
        return search.heat();
      } finally {
        search.free();
      }
    },

    /** @param {Algorithm} algorithm @param {number} position */
    *stepAt(algorithm, position) {
      return (yield* traceOf(algorithm)).stepsToPosition(position);
    },

    /** Where `algorithm` stands after `tick` operations. @param {Algorithm} algorithm @param {number} tick */
    *lane(algorithm, tick) {
      const trace = yield* traceOf(algorithm);
      const step = trace.stepsTo('operations', tick) ?? trace.length;
      // A match is reported after the operation that completes it, and before the next.
      const settled = (trace.stepsTo('operations', tick + 1) ?? trace.length + 1) - 1;
      const row = /** @type {import('#wasm').Row | undefined} */ (trace.frame(step, 1).rows[0]);
      return { step, row, matches: trace.frame(settled, 0).counts.matches };
    },
  };

  const heats = [];
  if (costs.every(({ operations }) => operations < INSTANT)) {
    for (const algorithm of algorithms) heats.push(yield* queries.heat(algorithm));
  }

  const symbols = isShort ? text.slice(0, text.length) : undefined;
  const x = context.own(new LoadedText(pattern, { unit: text.unit }));
  return {
    summary: { costs, heats, length: text.length, symbols, pattern: x.slice(0, x.length) },
    queries,
  };
}

/**
 * @param {Context} context
 * @param {{ options: Options, worst: boolean, n: number, m: number }} input
 */
function openExtreme(context, { options, worst, n, m }) {
  return { summary: extremeInput(context.text(options.unit), options, worst, n, m) };
}

export const tasks = { compare: openComparison, extreme: openExtreme };
