// Lays a frame out as a staircase: which cells are in sight, and which rows.

import { DESCRIPTORS } from '../../algorithms/index.js';
import { TALLY_WIDTH, staircaseHeight, staircaseScene } from '../../search/staircase.js';

/** @import { Row } from '../../search/staircase.js' */
/** @import { SearchFrame, Summary } from '../../search/trace.worker.js' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @typedef {{ cell: number, columns: number, rows: number }} Grid */

const [SMALLEST_CELL, USUAL_CELL, LARGEST_CELL] = [19, 28, 42];

/** @param {import('#wasm').Step | undefined} step */
const buildsTables = (step) => ['entry', 'edge', 'pattern-compare'].includes(step?.kind ?? '');

/**
 * A short text is shown whole; a longer one in cells of the usual size, around the window.
 * @param {Summary} summary @param {number} width @param {number} height
 * @returns {Grid}
 */
export function gridFor({ textLength, pattern, cost }, width, height) {
  const room = width - 2 - (cost.transitions === undefined ? TALLY_WIDTH : 0);
  const whole = Math.floor(room / Math.max(textLength, pattern.length));
  const cell =
    whole < SMALLEST_CELL
      ? Math.min(USUAL_CELL, Math.floor(room / 13))
      : Math.min(whole, LARGEST_CELL);
  let rows = 2;
  while (rows <= cost.windows && staircaseHeight(cell, rows + 1) <= height) rows++;
  // After a short text, room for what is written beside a row.
  const needed = Math.max(textLength, pattern.length) + (cost.hashHits === undefined ? 1 : 4);
  return { cell, columns: Math.min(needed, Math.floor(room / cell)), rows };
}

/**
 * The leftmost position in sight. It moves by pages, so that mostly the pattern is seen to slide.
 * @param {number} columns @param {number} length @param {[number, number]} wanted @param {number} focus
 */
function firstColumn(columns, length, [from, to], focus) {
  if (to - from > columns) [from, to] = [focus - 1, focus + 2];
  const page = Math.max(1, Math.floor((columns - (to - from)) / 2));
  const first = Math.min(from, Math.ceil((to - columns) / page) * page);
  return Math.max(0, Math.min(first, length - columns));
}

/** The windows so far, then where the pattern has just moved to. @param {Summary} summary @param {SearchFrame} frame @returns {Row[]} */
function rowsOf({ pattern, textLength, length }, { rows, step, done }) {
  const last = rows.at(-1);
  if (!last) return [{ window: 0 }];
  if (last.state !== undefined) {
    return [
      {
        window: last.window + 1 - last.state,
        state: last.state,
        found: last.state === pattern.length,
      },
    ];
  }
  if (step?.kind !== 'shift' || done === length || last.window + step.by >= textLength) return rows;
  const state = step.reason.rule === 'fallback' ? step.reason.border : 0;
  return [...rows, { window: last.window + step.by, state }];
}

/** While the tables are built, the pattern is alone, and is laid against itself. @param {Translator} t @param {Summary} summary @param {import('#wasm').Step} step @param {Grid} grid */
function patternAlone(t, { pattern }, step, grid) {
  /** @type {Row[]} */
  const rows = [];
  let focus = step.kind === 'entry' ? step.index : step.kind === 'edge' ? step.to - 1 : 0;
  if (step.kind === 'pattern-compare') {
    const { left, right, equal } = step;
    rows.push({ window: right - left, ...(equal ? { equal: [left, left] } : { mismatch: left }) });
    focus = right;
  }
  const isWhole = step.kind === 'entry' && ['border', 'period', 'power'].includes(step.table);
  return {
    label: t('picture.pattern'),
    first: firstColumn(grid.columns, pattern.length, [0, pattern.length], focus),
    symbolAt: (/** @type {number} */ position) => pattern[position],
    rows,
    focus: isWhole ? undefined : focus,
  };
}

/** @param {Translator} t @param {Summary} summary @param {SearchFrame} frame @param {Grid} grid */
function patternUnderText(t, summary, frame, grid) {
  const { pattern, textLength, options } = summary;
  const rows = rowsOf(summary, frame).slice(-grid.rows);
  const { window } = rows[rows.length - 1];
  const { work, reads } = DESCRIPTORS[options.algorithm];
  // The first hash takes in its whole window.
  const focus = frame.step?.kind === 'hash' && window === 0 ? undefined : frame.position;
  /** @type {[number, number]} */
  const wanted = [Math.min(window, focus ?? window), window + pattern.length];
  const isAutomaton = work === 'transitions';
  const first = firstColumn(grid.columns, textLength, wanted, focus ?? window);
  return {
    label: t('picture.staircase', { i: window }),
    first,
    symbolAt: (/** @type {number} */ position) => frame.symbols[position - frame.start],
    rows: rows.filter((row) => row.window + pattern.length > first),
    focus,
    reads,
    tally: isAutomaton ? undefined : t('picture.tally'),
    states: isAutomaton
      ? new Map(frame.rows.map((row) => [row.window, row.state ?? 0]))
      : undefined,
  };
}

/**
 * @param {Translator} t @param {Summary} summary @param {SearchFrame} frame @param {Grid} grid
 * @param {{ height?: number, onPick?: (row: Row) => void }} [extras]
 */
export function searchScene(t, summary, frame, grid, extras) {
  const { step } = frame;
  const content =
    step && buildsTables(step)
      ? patternAlone(t, summary, step, grid)
      : patternUnderText(t, summary, frame, grid);
  const { cell, columns } = grid;
  const scene = staircaseScene({ cell, columns, pattern: summary.pattern, ...content, ...extras });
  return { ...scene, first: content.first };
}
