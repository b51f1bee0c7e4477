// The part of a trace that is in sight. Only those rows are replayed.

import { firstColumn, inSight, within } from './sight.js';

/** @import { SearchTrace } from '#wasm' */
/** @import { Aim, Room, Sight, Windows } from './sight.js' */

/** @param {SearchTrace} trace @param {number} step @param {number} span @returns {Windows} */
function windowsAt(trace, step, span) {
  const { windows: count, comparisons } = trace.frame(step, 0).counts;
  return {
    ...{ count, comparisons, span },
    slice(from, to) {
      const end = to < count ? Number(trace.stepsTo('windows', to + 1)) - 1 : step;
      const { rows, counts } = trace.frame(end, Math.max(0, to - from));
      return { rows, before: rows.reduce((sum, row) => sum - row.comparisons, counts.comparisons) };
    },
    rowAt: (position) =>
      trace.frame(trace.stepsToPosition(Math.max(0, position)), 0).counts.windows - 1,
  };
}

/**
 * @param {SearchTrace} trace @param {number} step @param {number} m @param {Room} room @param {Aim} aim
 * @returns {Sight & { states?: Map<number, number> }}
 */
export const windowsInSight = (trace, step, m, room, aim) =>
  inSight(windowsAt(trace, step, m), room, aim);

/** The automaton has no windows: it has a state under each symbol. @type {typeof windowsInSight} */
export function statesInSight(trace, step, m, { length, columns }, aim) {
  const first =
    'focus' in aim
      ? firstColumn(columns, length, aim, m)
      : within('column' in aim ? aim.column : 0, length - columns);
  const transitions = windowsAt(trace, step, m);
  const { rows } = transitions.slice(first, Math.min(transitions.count, first + columns));
  const none = { windows: 0, comparisons: 0 };
  return {
    ...{ first, rows: [], above: none, below: none, anchor: 0 },
    states: new Map(rows.map(({ window, state = 0 }) => [window, state])),
  };
}

/**
 * Where the occurrences found so far start, among those that have a symbol in sight.
 * @param {SearchTrace} trace @param {number} step @param {number} m @param {number} first @param {number} columns
 */
export function occurrencesInSight(trace, step, m, first, columns) {
  const foundBy = (/** @type {number} */ done) => trace.frame(done, 0).counts.matches;
  const passed = foundBy(Math.max(0, trace.stepsToPosition(first) - 1));
  const found = trace.matches(passed, within(foundBy(step) - passed, columns + m));
  return [...found].filter((position) => position + m > first && position < first + columns);
}
