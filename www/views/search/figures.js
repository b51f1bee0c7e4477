// What a search exports: the staircase, the diagrams, the tables and the trace.

import { staircaseScene } from '../../search/staircase.js';
import { shoot, staircaseOf } from './picture.js';
import { sentence } from './sentences.js';

/** @import { Figure } from '../../figures/figure.js' */

/** What fits a printed page and stays legible. */
const [COLUMNS, ROWS, CELL, TRACE_STEPS, DIAGRAM_WIDTH] = [50, 40, 28, 200, 900];

/** @param {import('./view.js').SearchView} view @returns {Promise<Figure>} */
async function staircase(view) {
  const { t, summary } = view;
  const { textLength: n, pattern } = summary;
  const length = Math.max(n, pattern.length);
  const columns = Math.min(COLUMNS, length + 1);
  // Before the first window there is no staircase yet, and the figure is the finished one.
  const isFinished = view.step <= summary.tableSteps;
  const step = isFinished ? summary.length : view.step;
  const grid = { cell: CELL, line: CELL, pitch: CELL - 2, length, columns, lines: ROWS, height: 0 };
  const shot = await shoot(view, await view.ask('frame', [step, 1, 1]), grid, { isFinished });
  const scene = staircaseScene({ ...staircaseOf(view, shot), height: undefined });
  const { first, above, below } = shot.sight;
  const isPart = n > columns || above.windows + below.windows > 0;
  const range = { first, last: Math.min(n, first + columns) - 1 };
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
    sentence(view, frame)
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
  const { descriptor, moment, summary, t } = view;
  const finished = { ...summary, t };
  const diagrams = descriptor
    .diagrams(finished, DIAGRAM_WIDTH)
    .map((scene) => ({ name: summary.options.algorithm, title: scene.label, scene }));
  const tables = descriptor
    .tables(moment)
    .map((table, index) => ({ name: `table-${index + 1}`, title: table.caption, table }));
  return [await staircase(view), ...diagrams, ...tables, await trace(view)];
}
