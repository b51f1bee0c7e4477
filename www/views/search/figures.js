// What a search exports: the staircase, the diagrams, the tables and the trace.

import { gridFor, searchScene } from './picture.js';
import { sentence } from './sentences.js';

/** @import { Figure } from '../../figures/figure.js' */

/** What fits a printed page and stays legible. */
const [COLUMNS, ROWS, CELL, TRACE_STEPS, DIAGRAM_WIDTH] = [50, 40, 28, 200, 900];

/** @param {import('./view.js').SearchView} view @returns {Promise<Figure>} */
async function staircase(view) {
  const { t, summary } = view;
  const { textLength: n, pattern } = summary;
  const columns = Math.min(COLUMNS, Math.max(n, pattern.length));
  // Before the first window there is no staircase yet, and the figure is the finished one.
  const { comparisons, entries } = summary.cost.preprocessing;
  const step = view.step > comparisons + entries ? view.step : summary.length;
  const frame = await view.ask('frame', [step, Math.max(ROWS, columns), columns]);
  const grid = { ...gridFor(summary, 1e6, 0), cell: CELL, columns, rows: ROWS };
  const scene = searchScene(t, summary, frame, grid);
  const isPart = n > columns || (summary.cost.windows > 0 && frame.counts.windows >= ROWS);
  const range = { first: scene.first, last: Math.min(n, scene.first + columns) - 1, rows: ROWS };
  return {
    name: 'staircase',
    title: t(isPart ? 'figure.staircase.part' : 'figure.staircase', { ...range, step }),
    scene,
  };
}

/** A short trace whole, and a long one from the current step on. @param {import('./view.js').SearchView} view @returns {Promise<Figure>} */
async function trace(view) {
  const { t, summary } = view;
  const first = Math.max(1, Math.min(view.step, summary.length - TRACE_STEPS + 1));
  const count = Math.min(TRACE_STEPS, summary.length);
  const frames = await Promise.all(
    Array.from({ length: count }, (_, k) => view.ask('frame', [first + k, 1, 1])),
  );
  const title = t('figure.trace', { first, last: first + count - 1, length: summary.length });
  const rows = frames.map((frame) => [
    String(frame.done),
    String(frame.cost.comparisons),
    sentence(t, summary, frame)
      .map((message) => t(...message))
      .join(' '),
  ]);
  return {
    name: 'trace',
    title,
    table: {
      caption: title,
      rows: [[t('scrubber'), t('count.comparisons'), t('figure.what')], ...rows],
    },
  };
}

/** @param {import('./view.js').SearchView} view @returns {Promise<Figure[]>} */
export async function searchFigures(view) {
  const { descriptor, moment, summary } = view;
  const finished = { ...moment, tables: summary.tables, step: undefined, row: undefined };
  const diagrams = descriptor
    .diagrams(finished, DIAGRAM_WIDTH)
    .map((scene) => ({ name: summary.options.algorithm, title: scene.label, scene }));
  const tables = descriptor
    .tables(moment)
    .map((table, index) => ({ name: `table-${index + 1}`, title: table.caption, table }));
  return [await staircase(view), ...diagrams, ...tables, await trace(view)];
}
