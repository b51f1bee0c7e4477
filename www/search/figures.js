// What a search exports: the staircase, the tables, the automaton and the trace.

import { automatonFits, automatonScene } from './automaton.js';
import { gridFor, searchScene } from './picture.js';
import { sentence } from './sentences.js';

/** @import { Figure } from '../figures/figure.js' */

/** What fits a printed page and stays legible. */
const [COLUMNS, ROWS, CELL, TRACE_STEPS] = [50, 40, 28, 200];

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
    sentence(summary, frame)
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
  const { t, summary } = view;
  const figures = [await staircase(view)];
  const edges = summary.tables.automaton;
  if (edges && automatonFits(summary.pattern.length, Infinity)) {
    const title = t('picture.automaton');
    figures.push({ name: 'automaton', title, scene: automatonScene(title, edges, 900, {}) });
  }
  const tables = view
    .tables()
    .map((table, index) => ({ name: `table-${index + 1}`, title: table.caption, table }));
  return [...figures, ...tables, await trace(view)];
}
