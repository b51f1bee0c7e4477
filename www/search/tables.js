// An algorithm's tables, with the entry in use lit.

import { mono } from '../figures/figure.js';
import { showSymbol } from '../shared/symbols.js';

/** @import { Cell, Table } from '../figures/figure.js' */
/** @import { Sym } from '../shared/symbols.js' */
/** @import { Step, Tables } from '#wasm' */

/**
 * @typedef {object} Moment
 * @property {import('../shared/translate.js').Translator} t
 * @property {Sym[]} pattern
 * @property {Tables} tables Finished, or as far as they are built.
 * @property {Step} [step]
 * @property {Sym} [symbol] The symbol of the text that the step reads.
 * @property {boolean} [bothForms] Adds the form in which other courses write each table.
 */

/** A longer table shows this many columns or rows around the entry in use. */
const [COLUMNS, ROWS] = [40, 12];

/** @param {number | undefined} value @param {boolean} [lit] @returns {Cell} */
const number = (value, lit) => ({
  text: value === undefined ? '' : String(value).replace('-', '−'),
  lit,
});

/** @param {Sym} symbol @returns {Cell} */
const key = (symbol) => mono(showSymbol(symbol));

/** The indices shown out of `length`. @param {number} length @param {number} most @param {number} [around] */
function span(length, most, around = 0) {
  const first = Math.max(0, Math.min(length - most, around - most / 2));
  return Array.from({ length: Math.min(most, length) }, (_, index) => first + index);
}

/** Says so when only a part is shown. @param {Moment} moment @param {string} name @param {[shown: number[], length: number][]} spans Columns, then rows. */
function caption({ t }, name, ...spans) {
  const ranges = spans.flatMap(([shown, length], axis) => {
    const range = { first: shown[0], last: shown.at(-1), length };
    return shown.length < length ? t(axis === 0 ? 'table.columns' : 'table.rows', range) : [];
  });
  return [t(`table.${name}`), ...ranges].join(' ');
}

/** The index of the entry that the step writes in `table`. @param {Step | undefined} step @param {string} table */
const written = (step, table) =>
  step?.kind === 'entry' && step.table === table ? step.index : undefined;

/** The position of the mismatch that the step's shift is read for. @param {Step | undefined} step */
const mismatchOf = (step) =>
  step?.kind === 'shift' && 'index' in step.reason ? step.reason.index : undefined;

/** The column in use: -1 for "any other symbol". @param {Moment} moment @param {Sym[]} symbols */
function litColumn({ step, symbol, pattern }, symbols) {
  const index =
    written(step, 'shift') ??
    written(step, 'lastPosition') ??
    (step?.kind === 'edge' ? step.to - 1 : undefined);
  const isRead = step?.kind === 'shift' || step?.kind === 'transition';
  const wanted = index === undefined ? (isRead ? symbol : undefined) : pattern[index];
  return wanted === undefined ? undefined : symbols.indexOf(wanted);
}

/** Horspool's shifts or the last positions: each is `m - 1` minus the other. @param {Moment} moment @param {'shift' | 'lastPosition'} name @returns {Table} */
function symbolTable(moment, name) {
  const { t, pattern, tables, bothForms } = moment;
  const [entries, m] = [tables[name] ?? [], pattern.length];
  const lit = litColumn(
    moment,
    entries.map((entry) => entry.symbol),
  );
  const shown = span(entries.length, COLUMNS, lit);
  const otherwise = name === 'shift' ? m : -1;
  /** @param {string} form @param {(value: number) => number} convert */
  const row = (form, convert) => [
    t(`row.${form}`),
    ...[...shown, -1].map((c) => number(convert(entries[c]?.value ?? otherwise), c === lit)),
  ];
  const rows = [
    [t('row.symbol'), ...shown.map((c) => key(entries[c].symbol)), t('row.other')],
    row(name, (value) => value),
  ];
  if (bothForms)
    rows.push(row(name === 'shift' ? 'lastPosition' : 'shift', (value) => m - 1 - value));
  return { caption: caption(moment, name, [shown, entries.length]), rows, rowHeadings: true };
}

/**
 * A table with a row per symbol and a column per position or state.
 * @param {Moment} moment @param {string} name @param {Sym[]} symbols @param {number} length
 * @param {number | undefined} litIndex @param {(row: number, index: number) => number | undefined} valueAt
 * @returns {Table}
 */
function gridTable(moment, name, symbols, length, litIndex, valueAt) {
  const { t } = moment;
  const litRow = litColumn(moment, symbols);
  const [shownRows, shown] = [span(symbols.length, ROWS, litRow), span(length, COLUMNS, litIndex)];
  const rows = [...shownRows, -1].map((r) => [
    r < 0 ? t('row.other') : key(symbols[r]),
    ...shown.map((index) => number(valueAt(r, index), r === litRow && index === litIndex)),
  ]);
  const heading = [t(`row.${name}`), ...shown.map(String)];
  return {
    caption: caption(moment, name, [shown, length], [shownRows, symbols.length]),
    rows: [heading, ...rows],
    rowHeadings: true,
  };
}

/** @param {Moment} moment */
function beforeMismatchTable(moment) {
  const { pattern, tables, step } = moment;
  const symbols = (tables.lastPosition ?? []).map((entry) => entry.symbol);
  const index = written(step, 'lastPosition');
  // Position k fills column k + 1; a table still being built stops there.
  const filled = (tables.positions ?? []).reduce((sum, positions) => sum + positions.length, 0);
  return gridTable(
    moment,
    'positions',
    symbols,
    pattern.length,
    index === undefined ? mismatchOf(step) : index + 1,
    (r, j) => (j > filled ? undefined : (tables.positions?.[r]?.findLast((k) => k < j) ?? -1)),
  );
}

/** @param {Moment} moment */
function automatonTable(moment) {
  const { pattern, tables, step } = moment;
  const [symbols, edges] = [[...new Set(pattern)], tables.automaton ?? []];
  const from = step?.kind === 'edge' || step?.kind === 'transition' ? step.from : undefined;
  const isWhole = (/** @type {number} */ state) =>
    edges[Math.min(state + 1, pattern.length)].length > 0;
  return gridTable(
    moment,
    'automaton',
    symbols,
    edges.length,
    from,
    (r, state) =>
      edges[state].find((edge) => edge.symbol === symbols[r])?.value ??
      (isWhole(state) ? 0 : undefined),
  );
}

/**
 * A table with a column per position of the pattern.
 * @param {Moment} moment @param {string} name @param {number} length
 * @param {[row: string, valueAt: (j: number) => number | undefined, lit: number | undefined][]} lines
 * @returns {Table}
 */
function positionTable(moment, name, length, lines) {
  const { t, pattern } = moment;
  const shown = span(length, COLUMNS, lines.find(([, , lit]) => lit !== undefined)?.[2]);
  const rows = [
    ['j', ...shown.map(String)],
    ['x[j]', ...shown.map((j) => (j < pattern.length ? key(pattern[j]) : ''))],
    ...lines.map(([row, valueAt, lit]) => [
      t(`row.${row}`),
      ...shown.map((j) => number(valueAt(j), j === lit)),
    ]),
  ];
  return { caption: caption(moment, name, [shown, length]), rows, rowHeadings: true };
}

/** @param {Moment} moment */
function fallbackTable(moment) {
  const { pattern, tables, step } = moment;
  const lit = written(step, 'fallback') ?? written(step, 'border') ?? mismatchOf(step);
  const valueAt = (/** @type {number} */ j) =>
    j < pattern.length ? tables.fallback?.[j] : tables.border;
  return positionTable(moment, 'fallback', pattern.length + 1, [['fallback', valueAt, lit]]);
}

/** @param {Moment} moment */
function goodSuffixTable(moment) {
  const { pattern, tables, step, bothForms } = moment;
  const m = pattern.length;
  // These two fill from the right.
  const at = (/** @type {number[] | undefined} */ list) => (/** @type {number} */ j) =>
    list?.[j - m + list.length];
  const lit = written(step, 'goodSuffix') ?? mismatchOf(step);
  const shift = at(tables.goodSuffix);
  const d2 = (/** @type {number} */ j) =>
    shift(j) === undefined ? undefined : Number(shift(j)) + m - 1 - j;
  /** @type {Parameters<typeof positionTable>[3]} */
  const lines = [['goodSuffix', shift, lit]];
  if (bothForms) lines.push(['d2', d2, lit]);
  // The suffix lengths are only a means to the shifts.
  if (tables.period === undefined)
    lines.unshift(['suffix', at(tables.suffix), written(step, 'suffix')]);
  return positionTable(moment, 'goodSuffix', m, lines);
}

/** @param {Moment} moment @returns {Table} */
function hashTable({ t, tables, step }) {
  const rows = [
    [t('row.patternHash'), t('row.power')],
    [
      number(
        tables.patternHash,
        step?.kind === 'hash' || written(step, 'patternHash') !== undefined,
      ),
      number(tables.power, written(step, 'power') !== undefined),
    ],
  ];
  return { caption: t('table.hash'), rows };
}

/** @param {Moment} moment @param {import('#wasm').Algorithm} algorithm @returns {Table[]} */
export function searchTables(moment, algorithm) {
  const { tables } = moment;
  return [
    tables.shift && symbolTable(moment, 'shift'),
    tables.lastPosition &&
      (tables.positions ? beforeMismatchTable(moment) : symbolTable(moment, 'lastPosition')),
    tables.goodSuffix && goodSuffixTable(moment),
    tables.fallback && fallbackTable(moment),
    tables.automaton && automatonTable(moment),
    algorithm === 'rabin-karp' && hashTable(moment),
  ].filter((table) => typeof table === 'object');
}
