// The examination of a program. The core sets the inputs and knows the answers; the watcher runs it.

import { LIMITS } from '../limits.js';

/** @import { Trial } from '#wasm' */
/** @import { Fault, Watcher } from './protocol.js' */
/** @typedef {import('../../../engine/protocol.js').Ask<typeof import('../program.worker.js').judge>} Judge */
/** @typedef {import('../../../engine/protocol.js').SummaryOf<typeof import('../program.worker.js').openProgram>} Example */
/** @typedef {{ source: string, call: string, reading: import('./protocol.js').Reply<'understand'>['reading'] }} Subject */
/** @typedef {{ trial: Trial, returned: string, fault?: Fault }} Failure */
/** @typedef {Awaited<ReturnType<typeof examine>>} Report */

/** A counter-example among the larger inputs is shortened for this long at most. */
const SHORTENING_MS = 3000;

/** @param {Watcher} watcher @param {Subject} subject @param {Trial[]} trials */
async function test(watcher, subject, trials) {
  const { passed, isCut, failure } = await watcher('test', { ...subject, trials });
  /** @type {Failure | undefined} */
  const found = failure && { ...failure, trial: trials[failure.place] ?? trials[0] };
  return { passed, isCut, failure: found };
}

/** @param {Watcher} watcher @param {Judge} judge @param {Subject} subject @param {Failure} failure */
async function shorten(watcher, judge, subject, failure) {
  for (const start = performance.now(); performance.now() - start < SHORTENING_MS;) {
    const [text, pattern] = failure.trial;
    const shorter = (await test(watcher, subject, await judge('smaller', [text, pattern]))).failure;
    if (!shorter) break;
    failure = shorter;
  }
  return failure;
}

/** @param {Watcher} watcher @param {Judge} judge @param {Subject} subject @param {import('#wasm').Trials} trials */
async function check(watcher, judge, subject, trials) {
  const small = await test(watcher, subject, trials.small);
  if (small.failure) return { ...small, isSmallest: true };
  const larger = await test(watcher, subject, trials.larger);
  return {
    passed: small.passed + larger.passed,
    isCut: small.isCut || larger.isCut,
    failure: larger.failure && (await shorten(watcher, judge, subject, larger.failure)),
    isSmallest: false,
  };
}

/** @param {Watcher} watcher @param {Judge} judge @param {Subject} subject @param {Trial[]} probes */
async function recognise(watcher, judge, subject, probes) {
  const seen = await watcher('observe', { ...subject, trials: probes, steps: LIMITS.steps });
  const runs = seen.observations.slice(0, probes.length);
  const firstOnly = ['first', 'whether'].includes(subject.reading.kind);
  const counts = runs.flatMap(({ claimed, compared }, k) =>
    claimed === undefined ? [] : { claimed, made: compared.length / 2, trial: probes[k] },
  );
  return {
    ...(await judge('identify', [probes, runs, firstOnly])),
    runs: runs.length,
    compares: runs.some(({ compared }) => compared.length > 0),
    hasCount: counts.length > 0,
    miscount: counts.find(({ claimed, made }) => claimed !== made),
    notes: seen.notes,
    unused: seen.unused,
  };
}

/**
 * Everything that can be said of a program, whatever the text on screen.
 * @param {Watcher} watcher
 * @param {Judge} judge
 * @param {object} given
 * @param {string} given.source
 * @param {string} [given.call] How to call it. By default, that is guessed.
 * @param {string} given.sample The tests are written in the same kind of letters.
 * @param {{ text: string, pattern: string }} given.words The names of the inputs, in a call.
 */
export async function examine(watcher, judge, { source, call: wanted, sample, words }) {
  const trials = await judge('trials', [sample]);
  const given = { source, call: wanted, trials: trials.guides, words };
  const { call, reading, ...loaded } = await watcher('understand', given);
  if (call === undefined) return { ...loaded, findings: undefined };
  const subject = { source, call, reading };
  const tests = await check(watcher, judge, subject, trials);
  const identity = await recognise(watcher, judge, subject, trials.probes);
  return { ...loaded, findings: { subject, tests, identity } };
}

/** One run, comparison by comparison. @param {Watcher} watcher @param {Subject} subject @param {Example} example */
export const trace = (watcher, subject, example) =>
  watcher('trace', { ...subject, ...example, steps: LIMITS.steps });
