// One Rabin-Karp search, read window by window. Step `k` is the moment after `k` windows.

import { ManySearch, ModulusSweep, SearchTrace, leastFactor, randomPrime } from '#wasm';
import { slices } from '../../engine/context.worker.js';
import { isAscii } from '../../text/symbols.js';

/** @import { Context } from '../../engine/protocol.js' */
/** @import { Options } from '../../algorithms/descriptor.js' */

/** Collisions listed at once, and the symbols shown of a word. */
const PAGE = 6;
const EXCERPT = 10;
/** Positions shown for each of several patterns. */
const FIRST_MATCHES = 3;

/** @param {Context} context @param {{ pattern: string, options: Options }} input */
export function* openHashes(context, { pattern: typed, options }) {
  const [text, pattern] = [context.text(options.unit), context.pattern(typed)];
  const trace = context.own(new SearchTrace(text, pattern, options));
  yield* slices(trace);
  const [cost, symbols] = [trace.cost(), trace.pattern()];

  /** @param {number} step */
  const traceStep = (step) => (trace.stepsTo('windows', step + 1) ?? trace.length + 1) - 1;
  /** @param {number} step */
  const countsAt = (step) => trace.frame(traceStep(step), 0).counts;

  const queries = {
    /**
     * @param {number} step
     * @param {number[]} positions The symbols in sight.
     * @param {number} plotted How many windows the plot holds.
     */
    frame(step, positions, plotted) {
      const [window, counts] = [Math.max(0, step - 1), countsAt(step)];
      const skipped = PAGE * Math.floor(Math.max(0, counts.collisions - 1) / PAGE);
      return {
        counts,
        traceStep: traceStep(step),
        roll: trace.roll(window),
        cells: positions.map((at) => ({
          at,
          symbol: text.slice(at, at + 1)[0],
          value: trace.digits(at, 1)[0],
        })),
        windows: trace.windows(window - (window % plotted), plotted),
        skipped,
        perPage: PAGE,
        collisions: trace.collisions(skipped, PAGE).map((row) => {
          // The excerpt starts late enough to hold the symbol that differs.
          const word = text.slice(row.window, row.window + symbols.length);
          const from = Math.max(
            0,
            word.findIndex((symbol, j) => symbol !== symbols[j]) + 1 - EXCERPT,
          );
          return { ...row, from, excerpt: word.slice(from, from + EXCERPT) };
        }),
      };
    },

    /** The step of collision or match `number`, from 1. @param {'collisions' | 'matches'} measure @param {number} number */
    stepOf(measure, number) {
      const done = trace.stepsTo(measure, number);
      return done === undefined ? cost.windows : trace.frame(done, 0).counts.windows;
    },

    /** @param {'collisions' | 'matches'} measure @param {number} from @param {1 | -1} direction @returns {number} */
    stride: (measure, from, direction) =>
      queries.stepOf(
        measure,
        direction > 0 ? countsAt(from)[measure] + 1 : countsAt(Math.max(0, from - 1))[measure],
      ),

    *moduli() {
      const sweep = context.own(new ModulusSweep(text, pattern, options));
      yield* slices(sweep);
      return sweep.points();
    },

    /** @param {number} window */
    roll: (window) => trace.roll(window),

    forge: () => trace.findCollision(),
  };

  const { patternHash = 0, power = 1 } = trace.tables();
  const summary = {
    ...cost,
    length: text.length,
    matches: trace.matchCount,
    isAscii: isAscii(context.data),
    pattern: symbols,
    patternDigits: Array.from(trace.patternDigits()),
    firstDigits: Array.from(trace.digits(0, symbols.length)),
    target: patternHash,
    power,
    base: options.base,
    modulus: options.modulus,
    factor: leastFactor(options.modulus),
  };
  return { summary, queries };
}

/** @param {Context} context @param {{ patterns: string[], options: Options }} input */
export function* openMany(context, { patterns, options }) {
  const search = context.own(
    new ManySearch(context.text(options.unit), patterns.map(context.pattern), options),
  );
  yield* slices(search);
  const found = patterns.map((pattern, number) => {
    const matches = search.matches(number);
    return {
      pattern,
      count: matches.length,
      first: Array.from(matches.subarray(0, FIRST_MATCHES)),
    };
  });
  return { summary: { ...search.cost(), separateHashes: search.separateHashes, found } };
}

/** @param {Context} _context @param {number} seed */
function openPrime(_context, seed) {
  return { summary: randomPrime(seed) };
}

export const tasks = { hash: openHashes, many: openMany, prime: openPrime };
