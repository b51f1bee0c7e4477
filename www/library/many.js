import { ManySearch } from '#wasm';
import { finish, using, withText } from './handles.js';

/**
 * @typedef {Pick<
 *   import('./search.js').SearchOptions,
 *   'unit' | 'stop' | 'base' | 'modulus' | 'digits' | 'verify'
 * >} ManyOptions `stop: 'first'` finds the first occurrence of each pattern.
 */

/** @typedef {{ matches: number[][] } & import('#wasm').ManyCost} ManyResult */

/**
 * Finds up to 1,000 patterns, of any lengths, in one pass of Rabin-Karp.
 * @param {import('./prepare.js').TextInput} text
 * @param {readonly (string | Uint8Array)[]} patterns
 * @param {ManyOptions} [options]
 * @returns {ManyResult} `matches` has one list for each pattern, in the order given.
 */
export function searchMany(text, patterns, options) {
  const begun = withText(text, options?.unit, (t) => new ManySearch(t, patterns, options));
  return using(begun, (pass) => {
    finish(pass);
    const matches = patterns.map((_, number) => Array.from(pass.matches(number)));
    return { matches, ...pass.cost() };
  });
}
