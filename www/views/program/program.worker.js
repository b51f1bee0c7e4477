// The core's part in judging a program: the right answers, and the name of its algorithm.

import { Observations, SearchPass, programTrials, smallerTrials } from '#wasm';
import { slices } from '../../engine/context.worker.js';
import { LIMITS } from './limits.js';

/** @import { Context } from '../../engine/protocol.js' */

/** The student's own input, with its occurrences. @param {Context} context @param {{ pattern: string }} input */
export function* openProgram(context, input) {
  const text = context.data;
  if (typeof text !== 'string') throw { code: 'program-bytes', field: 'text' };
  const { length } = context.text('char');
  if (length > LIMITS.text) throw { code: 'program-text', field: 'text', limit: LIMITS.text };
  const pattern = context.pattern(input.pattern);
  /** @param {import('#wasm').Unit} unit */
  function* matchesIn(unit) {
    const search = context.own(new SearchPass(context.text(unit), pattern, { algorithm: 'kmp' }));
    yield* slices(search);
    return [...search.matches()];
  }
  // Characters come last: the field shows the size of the text that was loaded last.
  const matches = { byte: yield* matchesIn('byte'), char: yield* matchesIn('char') };
  return { summary: { text, pattern, matches } };
}

export const judge = {
  trials: programTrials,
  smaller: smallerTrials,
  /** @param {import('#wasm').Trial[]} probes @param {import('./python/protocol.js').Observation[]} runs @param {boolean} firstOnly */
  identify(probes, runs, firstOnly) {
    const observations = new Observations();
    try {
      runs.forEach(({ compared, positions, claimed, preprocessing, read, valued, goesBack }, k) => {
        const [text, pattern] = probes[k];
        const lists = /** @type {const} */ ([
          Int32Array.from(compared),
          Int32Array.from(positions),
        ]);
        observations.add(text, pattern, ...lists, claimed, preprocessing, read, valued, goesBack);
      });
      return observations.identify(firstOnly);
    } finally {
      observations.free();
    }
  },
};

const openJudge = () => ({ summary: undefined, queries: judge });

export const tasks = { program: openProgram, 'program-judge': openJudge };
