// A search worksheet, in the engine: each drawn input is solved as the search view would.

import { searchExercises } from '#wasm';
import { contextOn } from '../engine/context.worker.js';
import { openSearch } from './trace.worker.js';

/** @import { Options } from '../algorithms/descriptor.js' */
/** @import { Context } from '../engine/protocol.js' */
/** @typedef {{ pattern: string, options: Options }} Search */

/** @param {Context} context @param {Search} search */
function* solve(context, search) {
  const { summary, queries } = yield* openSearch(context, search);
  const { length, textLength: n } = summary;
  return {
    ...summary,
    text: context.text(search.options.unit).slice(0, n),
    matches: queries.matches(0, n).map(({ position }) => position),
    windows: queries.frame(length, n, 0).rows,
  };
}

/**
 * @param {Context} context
 * @param {{ sheet: import('../view/worksheet.js').Sheet, options: Options, example?: Search }} input
 */
export function* openSearchSheet(context, { sheet, options: given, example }) {
  const { inputs, rows, base, modulus, simplified } = searchExercises(sheet, given);
  const options = { ...given, base, modulus, digits: simplified ? 'decimal' : given.digits };
  const exercises = example ? [yield* solve(context, example)] : [];
  for (const [pattern, text] of inputs) {
    exercises.push(yield* solve(contextOn(context, text), { pattern, options }));
  }
  return { summary: { exercises, rows, options } };
}

export const tasks = { searchSheet: openSearchSheet };
