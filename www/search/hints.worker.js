// Looks for occurrences missed only because of case, an apostrophe or white space.

import { LoadedText, SearchPass } from '#wasm';
import { slices } from '../engine/context.worker.js';
import { FOLDS, fold } from '../text/folds.js';

/** Past this, folding a copy of the text would hold up the player. */
const LONGEST = 12_000_000;

/** @param {string} text @param {string} pattern */
function* occurrences(text, pattern) {
  const loaded = new LoadedText(text, undefined);
  /** @type {SearchPass | undefined} */
  let pass;
  try {
    pass = new SearchPass(loaded, pattern, { algorithm: 'kmp' });
    yield* slices(pass);
    return pass.matchCount;
  } finally {
    pass?.free();
    loaded.free();
  }
}

/**
 * @param {import('../engine/protocol.js').Context} context
 * @param {{ pattern: string }} input
 */
export function* openHints(context, input) {
  /** @type {{ folds: string[], count: number }[]} */
  const hints = [];
  const { data } = context;
  if (typeof data !== 'string' || data.length > LONGEST) return { summary: hints };
  const pattern = context.pattern(input.pattern);
  const count = (/** @type {string[]} */ folds) =>
    occurrences(fold(data, folds), fold(pattern, folds));
  const candidates = Object.keys(FOLDS).filter((name) => FOLDS[name].concerns.test(pattern));
  const plain = yield* count([]);
  for (const name of candidates) {
    const found = yield* count([name]);
    // Collapsing white space includes the no-break kind: the milder remedy is enough.
    const isCovered =
      name === 'spaces' && hints.some((h) => h.folds[0] === 'no-break' && h.count >= found);
    if (found > plain && !isCovered) hints.push({ folds: [name], count: found });
    yield 0;
  }
  if (hints.length > 0 || candidates.length < 2) return { summary: hints };

  // No one difference explains it; several together may. Keep only those that are needed.
  let folds = candidates;
  const best = yield* count(folds);
  for (const name of best > plain ? [...candidates].reverse() : []) {
    const others = folds.filter((other) => other !== name);
    if ((yield* count(others)) >= best) folds = others;
  }
  return { summary: best > plain ? [{ folds, count: best }] : hints };
}

export const tasks = { hints: openHints };
