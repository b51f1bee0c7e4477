// Search exercises: the tables, then the staircase.

import { html, nothing } from 'lit';
import { DESCRIPTORS } from '../algorithms/index.js';
import { drawScene } from '../figures/draw.js';
import { path } from '../figures/figure.js';
import { showSymbol, showSymbols } from '../text/symbols.js';
import { lineToFill, shortExample, tableToFill } from '../view/worksheet.js';
import { algorithmChoices, describeRule, searchOptions } from './options.js';
import { TALLY_WIDTH, staircaseHeight, staircaseScene } from './staircase.js';

/** @import { Algorithm } from '#wasm' */
/** @import { Translator } from '../i18n/translate.js' */
/** @typedef {typeof import('./worksheet.worker.js').openSearchSheet} Task */
/** @typedef {import('../engine/protocol.js').SummaryOf<Task>} Solved */
/** @typedef {import('../view/worksheet.js').WorksheetKind<Task>} Kind */
/** @typedef {Solved['exercises'][number]} Exercise */

/** Room for a handwritten letter, and across an A4 page. */
const CELL = 24;
const PAGE = 690;
/** Past these, the example on screen leaves no room to write in. */
const LONGEST = { staircase: 48, table: 60, pattern: 12 };

/** @param {Translator} t @param {Exercise} exercise @param {number | undefined} blankRows */
function staircase(t, { text, pattern, options, windows }, blankRows) {
  const blanks = Array.from({ length: blankRows ?? 0 }, () => ({ window: 0 }));
  const cell = Math.min(CELL, Math.floor((PAGE - TALLY_WIDTH) / text.length));
  const scene = staircaseScene({
    ...{ label: showSymbols(text), cell, first: 0, columns: text.length, pattern },
    symbolAt: (position) => text[position],
    rows: blankRows ? blanks : windows,
    blank: blankRows !== undefined,
    reads: DESCRIPTORS[options.algorithm].reads,
    origin: t.origin,
    tally: t('picture.tally'),
  });
  const tallies = blanks.map((_, row) => {
    const y = staircaseHeight(cell, row + 1) - 7;
    /** @type {import('../figures/figure.js').Point[]} */
    const ends = [TALLY_WIDTH - 14, 1].map((margin) => [scene.width - margin, y]);
    return path(ends, { stroke: 'line' });
  });
  return drawScene({ ...scene, shapes: [...scene.shapes, ...tallies] });
}

/** A column for each symbol of the text, for the algorithms that move by one. @param {Translator} t @param {Exercise} exercise @param {boolean} isKey */
function symbolBySymbol(t, { text, options, windows }, isKey) {
  const symbols = text.map(showSymbol);
  /** @param {string} name @param {(row: import('#wasm').Row) => string | number | undefined} answer */
  const line = (name, answer) => [
    t(name),
    ...symbols.map((_, i) => String((windows[i] && answer(windows[i])) ?? '')),
  ];
  const isAutomaton = DESCRIPTORS[options.algorithm].work === 'transitions';
  const index = isAutomaton ? 'p' : 'i';
  const rows = [
    [index, ...symbols.map((_, i) => t.position(i))],
    [`t[${index}]`, ...symbols.map((symbol) => ({ text: symbol, mono: true }))],
    ...(isAutomaton
      ? [line('row.automaton', (row) => row.state)]
      : [
          line('worksheet.row.hash', (row) => row.hash),
          line('worksheet.row.verdict', (row) => (row.collision ? '✗' : row.found ? '✓' : '')),
        ]),
  ];
  // A long text goes on in a second table.
  const digits = String(Math.max(...windows.map(({ hash = 0 }) => hash))).length;
  const parts = Math.ceil(symbols.length / Math.floor((PAGE - 50) / Math.max(29, 8 * digits + 10)));
  const columns = Math.ceil(symbols.length / parts);
  return Array.from({ length: parts }, (_, part) => {
    const some = rows.map(([name, ...cells]) => [name, ...cells.splice(part * columns, columns)]);
    const table = { caption: '', rows: some, rowHeadings: true };
    return html`<div class="wide">${tableToFill(isKey, table, (r, c) => r > 1 && c > 0)}</div>`;
  });
}

/** How the example on screen departs from the rule at the top of the page. @param {Translator} t @param {Exercise} exercise @param {Solved['options']} usual */
function ownRule(t, { options, isAscii }, usual) {
  const { algorithm, base, modulus, digits, unit } = options;
  const hasOwnHash = base !== usual.base || modulus !== usual.modulus;
  const keys = [
    ...(DESCRIPTORS[algorithm].work === 'hashes' && hasOwnHash
      ? ['worksheet.example.hash', `worksheet.digits.${digits}`]
      : []),
    ...(unit === 'byte' && !isAscii ? ['rule.byte'] : []),
  ];
  const sentences = keys.map((key) => [t.rich(key, { base, modulus }), ' ']);
  return keys.length > 0 ? html`<p>${sentences}</p>` : nothing;
}

/** @param {Translator} t @param {Exercise} exercise @returns {[string, string | number][]} */
function results(t, { options, tables, cost, matches }) {
  const { stop, verify, algorithm } = options;
  const { work } = DESCRIPTORS[algorithm];
  const isBlind = work === 'hashes' && !verify;
  /** @type {[string, string | number | undefined][]} */
  const all = [
    ['period', stop === 'all' ? tables.period : undefined],
    [isBlind ? 'reported' : stop, matches.map(t.position).join(', ') || '–'],
    ['comparisons', isBlind || work === 'transitions' ? undefined : cost.comparisons],
    ['collisions', cost.collisions],
  ];
  return all.flatMap(([name, answer]) =>
    answer === undefined ? [] : [[t(`worksheet.answer.${name}`), answer]],
  );
}

/** @param {import('../view/worksheet.js').Course} course @param {Solved} solved @returns {import('../view/worksheet.js').Worksheet} */
function write(course, { exercises, rows, options }) {
  const { t } = course;
  const { algorithm, stop, base, modulus } = options;
  const descriptor = DESCRIPTORS[algorithm];
  const bothForms = course.get('table-form') === 'both';
  const prefixForm = course.get('table-form') === 'prefix';
  const hasStairs = descriptor.work === 'comparisons';
  const worded = (/** @type {(string | false)[]} */ names) =>
    names.filter(Boolean).map((name) => [t.rich(`worksheet.${name}`, { base, modulus }), ' ']);
  const instructions = descriptor.worksheet(options, bothForms, { origin: t.origin, prefixForm });
  const [tables, run] = [instructions.tables, [...instructions.search, `stop.${stop}`]].map(worded);

  return {
    title: t('worksheet.search'),
    rule: describeRule(course, options),
    questions: tables.length > 0 ? [tables, run] : [run],
    legend: hasStairs ? t('worksheet.legend') : nothing,
    exercises: exercises.map((exercise) => (isKey) => {
      const { pattern } = exercise;
      const moment = { t, pattern, options, tables: exercise.tables, bothForms, prefixForm };
      // Headings are bare strings, and symbols are monospace: the rest is numbers to find.
      const toFill = descriptor
        .tables(moment)
        .map((table) =>
          tableToFill(isKey, table, (_r, _c, cell) => typeof cell === 'object' && !cell.mono),
        );
      const blankRows = exercise.windows.length > rows ? exercise.windows.length + 2 : rows;
      const picture = hasStairs
        ? html`<div class="stairs">${staircase(t, exercise, isKey ? undefined : blankRows)}</div>`
        : symbolBySymbol(t, exercise, isKey);
      return {
        given: t.rich('worksheet.pattern', { x: showSymbols(pattern) }),
        aside: toFill,
        work: [ownRule(t, exercise, options), picture, lineToFill(isKey, results(t, exercise))],
      };
    }),
  };
}

/** @type {NonNullable<Kind['example']>} */
function example(view, subject) {
  const options = { ...searchOptions(view), ...(subject && { algorithm: subject }) };
  const hasStairs =
    DESCRIPTORS[/** @type {Algorithm} */ (options.algorithm)]?.work === 'comparisons';
  const pattern = view.get('pattern') ?? '';
  const short = shortExample(view, hasStairs ? LONGEST.staircase : LONGEST.table, {
    pattern,
    options,
  });
  if (short.obstacle) return short;
  const m = [...pattern].length;
  if (m === 0 || m > [...view.source.data].length)
    return { obstacle: ['worksheet.example.no-window'] };
  return m > LONGEST.pattern
    ? { obstacle: ['worksheet.example.long-pattern', { longest: LONGEST.pattern }] }
    : short;
}

/** For the algorithm that the view runs. @type {Kind} */
export const searchWorksheet = {
  task: 'searchSheet',
  options(view, subject) {
    // The texts to search are in ASCII, where bytes and characters are the same.
    return { ...searchOptions(view), ...(subject && { algorithm: subject }), unit: 'char' };
  },
  example,
  remark: ({ algorithm }) =>
    DESCRIPTORS[/** @type {Algorithm} */ (algorithm)]?.work === 'hashes' && 'worksheet.by-hand',
  write,
};

/** For a view that runs several: the teacher picks one. @type {Kind} */
export const anySearchWorksheet = {
  ...searchWorksheet,
  subjects: (view) => ({ value: searchOptions(view).algorithm, choices: algorithmChoices(view) }),
};
