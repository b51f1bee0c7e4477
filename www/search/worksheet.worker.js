// A search worksheet, in the engine: each drawn input is solved as the search view would.

import { searchExercises } from '#wasm';
import { contextOn } from '../engine/context.worker.js';
import { openSearch } from './trace.worker.js';

/**
 * @param {import('../engine/protocol.js').Context} context
 * @param {{ sheet: import('../view/worksheet.js').Sheet, options: import('../algorithms/descriptor.js').Options }} input
 */
export function* openSearchSheet(context, { sheet, options: given }) {
  const { inputs, rows, base, modulus, simplified } = searchExercises(sheet, given);
  const options = { ...given, base, modulus, digits: simplified ? 'decimal' : given.digits };
  const exercises = [];
  for (const [pattern, text] of inputs) {
    const { summary, queries } = yield* openSearch(contextOn(context, text), { pattern, options });
    const matches = queries.matches(0, text.length).map(({ position }) => position);
    const { rows: windows } = queries.frame(summary.length, text.length, 0);
    exercises.push({ ...summary, text, matches, windows });
  }
  return { summary: { exercises, rows, options } };
}

export const tasks = { searchSheet: openSearchSheet };
