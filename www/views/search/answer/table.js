// A typed table: the form that it has, or its wrong cells under the nearest one.

import { html, nothing } from 'lit';
import { quote } from '../../../algorithms/steps.js';
import { numberCell } from '../../../algorithms/tables.js';
import { drawTable } from '../../../figures/draw.js';
import { mono } from '../../../figures/figure.js';
import { showSymbol } from '../../../text/symbols.js';
import { FORMS, changesFor } from './forms.js';

/** @import { TableReading, TypedCell } from '#wasm' */
/** @import { Message } from '../../../i18n/translate.js' */
/** @import { SearchView } from '../view.js' */
/** @typedef {import('./panel.js').Found} Found */

/** A longer table is shown around its first wrong cell. */
const COLUMNS = 30;

/** The form with the fewest wrong cells; on a tie, the page's own. @param {SearchView} view @param {Found} found */
export function nearestReading({ get }, { tables, options }) {
  /** @param {TableReading} reading */
  const distance = ({ form, wrong }) => {
    const { algorithms, isSlip } = FORMS[form];
    if (isSlip && wrong > 0) return Infinity;
    const isShown = changesFor(form, get)?.length === 0;
    return (
      wrong +
      (isShown ? 0 : algorithms.includes(options.algorithm) ? 0.3 : 0.6) +
      (isSlip ? 0.35 : 0)
    );
  };
  return [...tables].sort((a, b) => distance(a) - distance(b)).at(0);
}

/** Windows go up. A list that does may still be a table, if it is exactly one. @param {Found} found @param {TableReading} reading */
export function isTable({ windows, fits, options }, { wrong, cells }) {
  if (!windows) return true;
  const goesUp = windows.every((window, k) => k === 0 || window > windows[k - 1]);
  const hasFallbacks = FORMS.prefix.algorithms.includes(options.algorithm);
  const isOwnRule = (/** @type {Found["fits"][0]} */ { explanation }) =>
    !explanation.slip && explanation.options.algorithm === options.algorithm;
  if (!goesUp) return hasFallbacks || 2 * wrong < cells.length;
  return hasFallbacks && wrong === 0 && !fits.some(isOwnRule);
}

/** @param {SearchView} view @param {Found} found @param {TableReading} reading @param {(changes: Record<string, string>) => void} adopt */
export function renderTable({ t, get }, { symbols, options }, reading, adopt) {
  const { form, bySymbol, cells, wrong } = reading;
  const { border, isSlip } = FORMS[form];
  const origin = ['next', 'nextval'].includes(form) ? 1 : t.origin;
  /** @param {TypedCell} cell */
  const nameOf = ({ key }) => {
    if (!bySymbol) return String(key + origin);
    if (key < 0) return t('row.other');
    return showSymbol(options.unit === 'byte' && key < 256 ? key : String.fromCodePoint(key));
  };
  const firstWrong = cells.findIndex(({ given, expected }) => given !== expected);

  /** @param {TypedCell} cell @returns {Message[]} */
  function fault(cell) {
    const { key, given, expected } = cell;
    const values = { key: bySymbol ? nameOf(cell) : `j = ${nameOf(cell)}`, given, expected };
    if (expected === undefined) return [['typed-table.extra', { n: cell.key }]];
    const kind = given === undefined ? 'missing' : 'wrong';
    const length = expected - (border?.[1] ?? 0);
    /** @type {Message[]} */
    const said = [[`typed-table.${kind}`, values]];
    if (!border || key + border[0] === 0) return said;
    const [word, longest] = [key + border[0], length].map((end) => quote(symbols.slice(0, end)));
    return [
      ...said,
      [length > 0 ? 'typed-table.border' : 'typed-table.no-border', { word, longest }],
    ];
  }

  const changes = changesFor(form, get);
  const isOwn = changes?.length === 0;
  const exact = isSlip ? 'slip' : isOwn ? 'same' : 'other';
  const verdict = wrong === 0 ? exact : 2 * wrong > cells.length ? 'far' : 'near';
  /** @type {Message[]} */
  const said = [...(wrong > 0 ? fault(cells[firstWrong]) : []), [`form.${form}`]];
  const shown = cells.slice(Math.max(0, firstWrong - COLUMNS / 2)).slice(0, COLUMNS);
  const rows = [
    [bySymbol ? t('row.symbol') : 'j', ...shown.map((cell) => mono(nameOf(cell)))],
    ...(bySymbol
      ? []
      : [['x[j]', ...shown.map(({ key }) => mono(quote(symbols.slice(key, key + 1))))]]),
    [
      t('typed-table.yours'),
      ...shown.map(({ given, expected }) => numberCell(given, given !== expected)),
    ],
    [t('typed-table.expected'), ...shown.map(({ expected }) => numberCell(expected))],
  ];
  return html`<p class="verdict" data-form=${form} data-wrong=${wrong}>
      <strong>${t(`typed-table.${verdict}`, { n: wrong })}</strong>
      ${t.sentences(said)}
      ${changes?.length ? html`<button class="link adopt" @click=${() => adopt(Object.fromEntries(changes))}>${t('answer.adopt.form')}</button>` : nothing}
    </p>
    ${wrong > 0 ? drawTable({ caption: t('typed-table.caption'), rows, rowHeadings: true }) : nothing}`;
}
