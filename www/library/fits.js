// What gives an answer, in the text's own unit and in the other. The page and the library share it.

import { Explaining } from '#wasm';

/** @import { LoadedText, Unit } from '#wasm' */
/** @import { Answer, Explanation } from './explain.js' */
/** @import { SearchOptions } from './search.js' */

/** @typedef {{ explanation: Explanation, isGiven: boolean, windows: number, matches: number }} Fit */

/** The share of the work that the other unit takes. */
const OTHER_SHARE = 0.1;

/** The unit to try as well, where it would change anything. @param {unknown} text @param {Unit} unit @returns {Unit | undefined} */
export function otherUnit(text, unit) {
  if (typeof text !== 'string' || !/[^\0-\x7f]/.test(text)) return undefined;
  return unit === 'char' ? 'byte' : 'char';
}

/**
 * Rules first, then slips. A rule in the second unit is listed only when that unit is what it takes.
 * @param {LoadedText[]} texts The text, then perhaps the same in the other unit.
 * @param {string | Uint8Array} pattern @param {Answer} answer @param {SearchOptions | undefined} options
 * @param {<H extends { free(): void }>(handle: H) => H} own
 * @returns {Generator<number, Fit[], void>}
 */
export function* findFits(texts, pattern, answer, options, own) {
  /** @type {Fit[]} */
  const fits = [];
  const seen = new Set();
  for (const text of texts) {
    const [{ unit }, isOwn] = [text, text === texts[0]];
    const work = own(
      new Explaining(text, pattern, answer, isOwn ? options : { ...options, unit }, isOwn),
    );
    for (let done; (done = work.advance()) < 1;) {
      yield isOwn ? done * (1 - OTHER_SHARE) : 1 - OTHER_SHARE * (1 - done);
    }
    for (const { candidate, isGiven, ...counts } of work.fits()) {
      const key = JSON.stringify(candidate);
      const explanation = { ...candidate, options: { ...candidate.options, unit } };
      if (!seen.has(key)) fits.push({ explanation, isGiven: isOwn && isGiven, ...counts });
      seen.add(key);
    }
  }
  const slips = fits.filter(({ explanation }) => explanation.slip);
  return [...fits.filter(({ explanation }) => !explanation.slip), ...slips];
}
