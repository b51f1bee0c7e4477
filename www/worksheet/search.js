// Search exercises: the tables, then the staircase.

import { html, nothing } from 'lit';
import { drawScene } from '../figures/draw.js';
import { path } from '../figures/figure.js';
import { describeRule } from '../search/options.js';
import { TALLY_WIDTH, staircaseHeight, staircaseScene } from '../search/staircase.js';
import { searchTables } from '../search/tables.js';
import { lineToFill, tableToFill } from './parts.js';

/** @import { Translator } from '../shared/translate.js' */
/** @typedef {import('./task.js').Solved<typeof import('./task.js').openSearchSheet>} Solved */
/** @typedef {Solved['exercises'][number]} Exercise */

/** Room for a handwritten letter, and for the longest text across an A4 page. */
const CELL = 24;

/** The tables with a column for every symbol: a missing one would give the rule away. @param {Exercise} exercise */
function completeTables({ tables, pattern }) {
  /** @param {import('#wasm').SymbolEntry[] | undefined} entries @param {number} value */
  const complete = (entries, value) =>
    entries && [...new Set(pattern)].map((symbol, rank) => entries[rank] ?? { symbol, value });
  const { shift, lastPosition } = tables;
  return {
    ...tables,
    shift: complete(shift, pattern.length),
    lastPosition: complete(lastPosition, -1),
  };
}

/** @param {Translator} t @param {Exercise} exercise @param {number | undefined} blankRows */
function staircase(t, { text, pattern, options, windows }, blankRows) {
  const blanks = Array.from({ length: blankRows ?? 0 }, () => ({ window: 0 }));
  const scene = staircaseScene({
    ...{ label: text, cell: CELL, first: 0, columns: text.length, pattern },
    symbolAt: (position) => text[position],
    rows: blankRows ? blanks : windows,
    blank: blankRows !== undefined,
    fromLeft: ['morris-pratt', 'kmp'].includes(options.algorithm),
    tally: t('picture.tally'),
  });
  const tallies = blanks.map((_, row) => {
    const y = staircaseHeight(CELL, row + 1) - 7;
    /** @type {import('../figures/figure.js').Point[]} */
    const ends = [TALLY_WIDTH - 14, 1].map((margin) => [scene.width - margin, y]);
    return path(ends, { stroke: 'line' });
  });
  return drawScene({ ...scene, shapes: [...scene.shapes, ...tallies] });
}

/** A column for each symbol of the text, for the algorithms that move by one. @param {Translator} t @param {Exercise} exercise @param {boolean} isKey */
function symbolBySymbol(t, { text, options, windows }, isKey) {
  const symbols = [...text];
  /** @param {string} name @param {(row: import('#wasm').Row) => string | number | undefined} answer */
  const line = (name, answer) => [
    t(name),
    ...symbols.map((_, i) => String((windows[i] && answer(windows[i])) ?? '')),
  ];
  const isAutomaton = options.algorithm === 'automaton';
  const index = isAutomaton ? 'p' : 'i';
  const rows = [
    [index, ...symbols.map((_, i) => String(i))],
    [`t[${index}]`, ...symbols.map((symbol) => ({ text: symbol, mono: true }))],
    ...(isAutomaton
      ? [line('row.automaton', (row) => row.state)]
      : [
          line('worksheet.row.hash', (row) => row.hash),
          line('worksheet.row.verdict', (row) => (row.collision ? '✗' : row.found ? '✓' : '')),
        ]),
  ];
  const table = tableToFill(
    isKey,
    { caption: '', rows, rowHeadings: true },
    (r, c) => r > 1 && c > 0,
  );
  return html`<div class="wide">${table}</div>`;
}

/** @param {Translator} t @param {Exercise} exercise @returns {[string, string | number][]} */
function results(t, { options, tables, cost, matches }) {
  const { stop, verify, algorithm } = options;
  const isBlind = algorithm === 'rabin-karp' && !verify;
  /** @type {[string, string | number | undefined][]} */
  const all = [
    ['period', stop === 'all' ? tables.period : undefined],
    [isBlind ? 'reported' : stop, matches.join(', ')],
    ['comparisons', isBlind || algorithm === 'automaton' ? undefined : cost.comparisons],
    ['collisions', cost.collisions],
  ];
  return all.flatMap(([name, answer]) =>
    answer === undefined ? [] : [[t(`worksheet.answer.${name}`), answer]],
  );
}

/** @param {import('./panel.js').Course} course @param {Solved} solved @returns {import('./parts.js').Worksheet} */
export function searchSheet(course, { exercises, rows, options }) {
  const { t } = course;
  const { algorithm, stop, digits, badCharacter, base, modulus } = options;
  const bothForms = course.get('table-form') === 'both';
  const hasStairs = algorithm !== 'automaton' && algorithm !== 'rabin-karp';
  const ask = (/** @type {string} */ name) => [t.rich(`worksheet.${name}`, { base, modulus }), ' '];
  const both = bothForms ? ['both'] : [];
  const last = [`last.${badCharacter}`, ...(badCharacter === 'before-mismatch' ? [] : both)];
  const tables = {
    naive: [],
    'morris-pratt': ['fallback'],
    kmp: ['fallback'],
    automaton: ['automaton'],
    horspool: ['shift', ...both],
    'bad-character': last,
    'boyer-moore': [...last, `good-suffix.${options.goodSuffix}`, ...(bothForms ? ['d2'] : [])],
    'rabin-karp': ['hash', `digits.${digits}`],
  }[algorithm].map(ask);
  const remarks = [
    algorithm === 'bad-character' && 'at-least-one',
    algorithm === 'boyer-moore' && stop === 'all' && 'period',
    algorithm === 'rabin-karp' && options.verify && 'verify',
  ].filter((name) => typeof name === 'string');
  const run = [`run.${hasStairs ? 'stairs' : algorithm}`, ...remarks, `stop.${stop}`].map(ask);
  const view = /** @type {import('../shared/view.js').View<any>} */ (course);

  return {
    title: t('worksheet.search'),
    rule: describeRule(view, options),
    questions: tables.length > 0 ? [tables, run] : [run],
    legend: hasStairs ? t('worksheet.legend') : nothing,
    exercises: exercises.map((exercise) => (isKey) => {
      const { pattern } = exercise;
      const moment = { t, pattern, tables: completeTables(exercise), bothForms };
      // Headings are bare strings, and symbols are monospace: the rest is numbers to find.
      const toFill = searchTables(moment, algorithm).map((table) =>
        tableToFill(isKey, table, (_r, _c, cell) => typeof cell === 'object' && !cell.mono),
      );
      const picture = hasStairs
        ? html`<div class="stairs">${staircase(t, exercise, isKey ? undefined : rows)}</div>`
        : symbolBySymbol(t, exercise, isKey);
      return {
        given: t.rich('worksheet.pattern', { x: pattern.join('') }),
        aside: toFill,
        work: [picture, lineToFill(isKey, results(t, exercise))],
      };
    }),
  };
}
