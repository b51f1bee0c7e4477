import { SearchPass, SearchTrace } from '#wasm';
import { finish, unlessFreed, using, withText } from './handles.js';

/**
 * @typedef {object} SearchOptions
 * @property {import('#wasm').Algorithm} [algorithm] `'horspool'` by default.
 * @property {import('#wasm').Unit} [unit]
 * @property {import('#wasm').Stop} [stop]
 * @property {import('#wasm').AfterMatch} [afterMatch]
 * @property {import('#wasm').BadCharacter} [badCharacter]
 * @property {import('#wasm').GoodSuffix} [goodSuffix]
 * @property {boolean} [galil]
 * @property {number} [base]
 * @property {number} [modulus]
 * @property {import('#wasm').Digits} [digits]
 * @property {boolean} [verify]
 * @property {boolean} [overhang]
 */

/** @typedef {{ matches: Uint32Array } & import('#wasm').Cost} SearchResult */

/**
 * @typedef {object} Trace
 * @property {SearchResult} result
 * @property {import('#wasm').Tables} tables
 * @property {number} length The number of steps, with those that build the tables.
 * @property {(from: number, count: number) => import('#wasm').Step[]} steps
 * @property {() => void} free Gives its memory back. `steps` cannot be called afterwards.
 */

/**
 * Finds `pattern` in `text`, and counts the work.
 * @param {import('./prepare.js').TextInput} text
 * @param {string | Uint8Array} pattern
 * @param {SearchOptions} [options]
 * @returns {SearchResult}
 */
export function search(text, pattern, options) {
  const begun = withText(text, options?.unit, (t) => new SearchPass(t, pattern, options));
  return using(begun, (pass) => {
    finish(pass);
    return { matches: pass.matches(), ...pass.cost() };
  });
}

/**
 * The same search, with any of its steps at hand.
 * @param {import('./prepare.js').TextInput} text
 * @param {string | Uint8Array} pattern
 * @param {SearchOptions} [options]
 * @returns {Trace}
 */
export function searchWithTrace(text, pattern, options) {
  /** @type {SearchTrace | null} */
  let trace = withText(text, options?.unit, (t) => new SearchTrace(t, pattern, options));
  finish(trace);
  return {
    result: { matches: trace.matches(0, trace.matchCount), ...trace.cost() },
    tables: trace.tables(),
    length: trace.length,
    steps: (from, count) => unlessFreed(trace).steps(from, count),
    free() {
      trace?.free();
      trace = null;
    },
  };
}
