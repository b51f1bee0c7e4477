import { LoadedText } from '#wasm';
import { findFits, otherUnit } from './fits.js';
import { withText } from './handles.js';

/**
 * @typedef {object} Explanation
 * @property {import('./search.js').SearchOptions & { algorithm: import('#wasm').Algorithm }} options Ready for `search`.
 * @property {import('#wasm').Slip} [slip] Absent when that rule gives the answer as it is.
 */

/** @typedef {{ comparisons?: number, windows?: readonly number[] }} Answer */

/**
 * The rules that give exactly a student's answer, the nearest to `options` first; then those that
 * give it with a slip, in the same order.
 * @param {import('./prepare.js').TextInput} text
 * @param {string | Uint8Array} pattern
 * @param {Answer} answer A count, the windows' positions, or both.
 * @param {import('./search.js').SearchOptions} [options]
 * @returns {Explanation[]}
 */
export function explain(text, pattern, answer, options) {
  /** @type {{ free(): void }[]} */
  const handles = [];
  /** @type {<H extends { free(): void }>(handle: H) => H} */
  const own = (handle) => (handles.push(handle), handle);
  try {
    return withText(text, options?.unit, (loaded) => {
      const unit = typeof pattern === 'string' && otherUnit(text, loaded.unit);
      const texts = unit ? [loaded, own(new LoadedText(text, { unit }))] : [loaded];
      const work = findFits(texts, pattern, answer, options, own);
      let step;
      do step = work.next();
      while (!step.done);
      return step.value.map(({ explanation }) => explanation);
    });
  } finally {
    for (const handle of handles) handle.free();
  }
}
