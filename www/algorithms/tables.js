// The shapes of table that algorithms share, with the entry in use lit.

import { mono } from '../figures/figure.js';
import { showSymbol } from '../text/symbols.js';

/** @import { Cell, Table } from '../figures/figure.js' */
/** @import { Sym } from '../text/symbols.js' */
/** @import { Step } from '#wasm' */
/** @import { Moment } from './descriptor.js' */

/** A longer table shows this many columns or rows around the entry in use. */
const [COLUMNS, ROWS] = [40, 16];

/** @param {number | undefined} value @param {boolean} [lit] @returns {Cell} */
export const numberCell = (value, lit) => ({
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
export const written = (step, table) =>
  step?.kind === 'entry' && step.table === table ? step.index : undefined;

/** The position of the mismatch that the step's shift is read for. @param {Step | undefined} step */
export const mismatchOf = (step) =>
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

/**
 * Shifts or last positions: each is `under` minus the other. Every symbol of the pattern has its
 * column, even one that is given no entry of its own.
 * @param {Moment} moment @param {'shift' | 'lastPosition'} name
 * @param {number} under The index in the window of the symbol that a shift is read for.
 * @returns {Table}
 */
function symbolTable(moment, name, under) {
  const { t, pattern, tables, bothForms, isBuilding } = moment;
  const symbols = [...new Set(pattern)];
  const lit = litColumn(moment, symbols);
  const shown = span(symbols.length, COLUMNS, lit);
  const otherwise = name === 'shift' ? under + 1 : -1;
  /** @param {'shift' | 'lastPosition'} form @param {number} column */
  function valueAt(form, column) {
    const value =
      tables[name]?.[column]?.value ?? (isBuilding && column >= 0 ? undefined : otherwise);
    if (value === undefined) return undefined;
    return (form === name ? value : under - value) + (form === 'shift' ? 0 : t.origin);
  }
  /** @param {'shift' | 'lastPosition'} form */
  const row = (form) => [
    t(`row.${form}`),
    ...[...shown, -1].map((c) => numberCell(valueAt(form, c), c === lit)),
  ];
  const rows = [[t('row.symbol'), ...shown.map((c) => key(symbols[c])), t('row.other')], row(name)];
  if (bothForms) rows.push(row(name === 'shift' ? 'lastPosition' : 'shift'));
  return { caption: caption(moment, name, [shown, symbols.length]), rows, rowHeadings: true };
}

/** @param {Moment} moment @param {number} under */
export const shiftTable = (moment, under) => symbolTable(moment, 'shift', under);

/** @param {Moment} moment */
export const lastPositionTable = (moment) =>
  symbolTable(moment, 'lastPosition', moment.pattern.length - 1);

/**
 * A table with a column per symbol of the pattern, and none for the others.
 * @param {Moment} moment @param {string} name @param {Sym | undefined} inUse
 * @param {[heading: string, cellAt: (symbol: Sym, column: number, isLit: boolean) => Cell][]} lines
 * @returns {Table}
 */
export function tableBySymbol(moment, name, inUse, lines) {
  const symbols = [...new Set(moment.pattern)];
  const lit = symbols.findIndex((symbol) => symbol === inUse);
  const shown = span(symbols.length, COLUMNS, lit);
  const rows = [
    [moment.t('row.symbol'), ...shown.map((c) => key(symbols[c]))],
    ...lines.map(([heading, cellAt]) => [
      heading,
      ...shown.map((c) => cellAt(symbols[c], c, c === lit)),
    ]),
  ];
  return { caption: caption(moment, name, [shown, symbols.length]), rows, rowHeadings: true };
}

/**
 * A table with a row per position or state, and a column per symbol of the pattern.
 * @param {Moment} moment @param {string} name
 * @param {{ length: number, lit: number | undefined, label: (row: number) => string }} rows
 * @param {(row: number, symbol: Sym | undefined, column: number) => number | undefined} valueAt
 *   The last column, -1, is for any other symbol.
 * @returns {Table}
 */
export function gridTable(moment, name, { length, lit, label }, valueAt) {
  const { t, pattern } = moment;
  const symbols = [...new Set(pattern)];
  const litAt = litColumn(moment, symbols);
  const [shown, shownRows] = [span(symbols.length, COLUMNS, litAt), span(length, ROWS, lit)];
  const rows = shownRows.map((r) => [
    label(r),
    ...[...shown, -1].map((c) => numberCell(valueAt(r, symbols[c], c), r === lit && c === litAt)),
  ]);
  const heading = [t(`row.${name}`), ...shown.map((c) => key(symbols[c])), t('row.other')];
  return {
    caption: caption(moment, name, [shown, symbols.length], [shownRows, length]),
    rows: [heading, ...rows],
    rowHeadings: true,
  };
}

/** Its heading, its value for each `j`, and the `j` in use. @typedef {[heading: string, valueAt: (j: number) => number | undefined, lit: number | undefined]} Line */

/**
 * A table with a column per position of the pattern, from `first` up to `end`.
 * @param {Moment} moment @param {string} name @param {[first: number, end: number]} range @param {Line[]} lines
 * @returns {Table}
 */
export function positionTable(moment, name, [first, end], lines) {
  const { t, pattern } = moment;
  const around = lines.find(([, , lit]) => lit !== undefined)?.[2];
  const shown = span(end - first, COLUMNS, around).map((column) => first + column);
  const rows = [
    ['j', ...shown.map(t.position)],
    ['x[j]', ...shown.map((j) => (j in pattern ? key(pattern[j]) : ''))],
    ...lines.map(([heading, valueAt, lit]) => [
      heading,
      ...shown.map((j) => numberCell(valueAt(j), j === lit)),
    ]),
  ];
  return { caption: caption(moment, name, [shown, end - first]), rows, rowHeadings: true };
}
