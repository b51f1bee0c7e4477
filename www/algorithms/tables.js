// The shapes of table that algorithms share, with the entry in use lit.

import { mono } from '../figures/figure.js';
import { showSymbol } from '../text/symbols.js';

/** @import { Cell, Table } from '../figures/figure.js' */
/** @import { Sym } from '../text/symbols.js' */
/** @import { Step } from '#wasm' */
/** @import { Moment } from './descriptor.js' */

/** A longer table shows this many columns or rows around the entry in use. */
const [COLUMNS, ROWS] = [40, 12];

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
 * Shifts or last positions: each is `under` minus the other.
 * @param {Moment} moment @param {'shift' | 'lastPosition'} name
 * @param {number} under The index in the window of the symbol that a shift is read for.
 * @returns {Table}
 */
function symbolTable(moment, name, under) {
  const { t, tables, bothForms } = moment;
  const entries = tables[name] ?? [];
  const lit = litColumn(
    moment,
    entries.map((entry) => entry.symbol),
  );
  const shown = span(entries.length, COLUMNS, lit);
  const otherwise = name === 'shift' ? under + 1 : -1;
  /** @param {string} form @param {(value: number) => number} convert */
  const row = (form, convert) => [
    t(`row.${form}`),
    ...[...shown, -1].map((c) => numberCell(convert(entries[c]?.value ?? otherwise), c === lit)),
  ];
  const rows = [
    [t('row.symbol'), ...shown.map((c) => key(entries[c].symbol)), t('row.other')],
    row(name, (value) => value),
  ];
  if (bothForms)
    rows.push(row(name === 'shift' ? 'lastPosition' : 'shift', (value) => under - value));
  return { caption: caption(moment, name, [shown, entries.length]), rows, rowHeadings: true };
}

/** @param {Moment} moment @param {number} under */
export const shiftTable = (moment, under) => symbolTable(moment, 'shift', under);

/** @param {Moment} moment */
export const lastPositionTable = (moment) =>
  symbolTable(moment, 'lastPosition', moment.pattern.length - 1);

/**
 * A table with a row per symbol and a column per position or state.
 * @param {Moment} moment @param {string} name @param {Sym[]} symbols @param {number} length
 * @param {number | undefined} litIndex @param {(row: number, index: number) => number | undefined} valueAt
 * @returns {Table}
 */
export function gridTable(moment, name, symbols, length, litIndex, valueAt) {
  const { t } = moment;
  const litRow = litColumn(moment, symbols);
  const [shownRows, shown] = [span(symbols.length, ROWS, litRow), span(length, COLUMNS, litIndex)];
  const rows = [...shownRows, -1].map((r) => [
    r < 0 ? t('row.other') : key(symbols[r]),
    ...shown.map((index) => numberCell(valueAt(r, index), r === litRow && index === litIndex)),
  ]);
  const heading = [t(`row.${name}`), ...shown.map(String)];
  return {
    caption: caption(moment, name, [shown, length], [shownRows, symbols.length]),
    rows: [heading, ...rows],
    rowHeadings: true,
  };
}

/**
 * A table with a column per position of the pattern.
 * @param {Moment} moment @param {string} name @param {number} length
 * @param {[row: string, valueAt: (j: number) => number | undefined, lit: number | undefined][]} lines
 * @returns {Table}
 */
export function positionTable(moment, name, length, lines) {
  const { t, pattern } = moment;
  const shown = span(length, COLUMNS, lines.find(([, , lit]) => lit !== undefined)?.[2]);
  const rows = [
    ['j', ...shown.map(String)],
    ['x[j]', ...shown.map((j) => (j < pattern.length ? key(pattern[j]) : ''))],
    ...lines.map(([row, valueAt, lit]) => [
      t(`row.${row}`),
      ...shown.map((j) => numberCell(valueAt(j), j === lit)),
    ]),
  ];
  return { caption: caption(moment, name, [shown, length]), rows, rowHeadings: true };
}
