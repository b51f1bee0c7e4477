// What each algorithm costs: a bar chart, and a table with the textbook's bounds alongside.

import { DESCRIPTORS } from '../../algorithms/index.js';
import { group, rect, text, textWidth } from '../../figures/figure.js';
import { SIZE, TOP, bandOf, bandTop, named, rowHeading, ruler } from './rows.js';

/** @import { Figure } from '../../figures/figure.js' */
/** @import { Grid, Summary } from './rows.js' */
/** @typedef {import('./view.js').CompareView} View */

const MEASURES = [
  'comparisons',
  'per-symbol',
  'updates',
  'windows',
  'shift',
  'tests',
  'entries',
  'matches',
];
const BOUNDS = ['worst', 'typical', 'space'];

/** @param {View} view @param {Summary['costs'][number]} cost @param {number} y @param {Grid} grid @param {number} unit The length of one operation. */
function bar(view, { algorithm, comparisons, updates, operations }, y, { width, pitch }, unit) {
  const [{ t }, name, band] = [view, view.nameOf(algorithm), bandOf(pitch)];
  if (!view.showsOutcome) return [...rowHeading(y, width, name), text(6, y + band / 2, '?')];
  const { work } = DESCRIPTORS[algorithm];
  const other = updates > 0 ? t(`compare.${work}`, { n: updates }) : '';
  const inFull = work === 'hashes' ? t('compare.both', { comparisons, other }) : other;
  const isInFull = other && textWidth(`${name}${inFull}`, SIZE) <= width;
  const total = isInFull ? inFull : t.number(operations);
  // The figure stands over the end of its bar, unless the name is in the way.
  const end = Math.min(width, Math.max(operations * unit, textWidth(`${name}  ${total}`, SIZE)));
  const outline = /** @type {const} */ ({ fill: 'wash', stroke: 'accent', dashed: true });
  const solid = comparisons && Math.max(1, comparisons * unit);
  const label = isInFull || solid + textWidth(other, 12) > width ? '' : other;
  return [
    ...rowHeading(y, end, name, total),
    rect(1, y, solid, band, { fill: 'accent' }),
    rect(1 + solid, y + 0.5, updates && Math.max(1, updates * unit), band - 1, outline),
    text(solid + 6, y + band / 2, label, { size: 12, anchor: 'start' }),
  ];
}

/** @param {View} view @param {Summary} summary @param {Grid} grid @returns {Figure & { scene: {} }} */
export function barsFigure(view, { costs }, grid) {
  const [{ t }, { width, pitch }] = [view, grid];
  const most = Math.max(1, ...costs.map((cost) => cost.operations));
  const unit = (width - 2) / most;
  const bars = costs.map((cost, index) =>
    group(bar(view, cost, bandTop(index, pitch), grid, unit), {
      onPick: () => view.showSearch(cost.algorithm, view.showsOutcome ? 'end' : 0),
    }),
  );
  const title = t('compare.bars');
  const shapes = [...(view.showsOutcome ? ruler(t, most, unit, width) : []), ...bars];
  return {
    name: 'operations',
    title,
    scene: { width, height: TOP + costs.length * pitch, label: title, shapes },
  };
}

/** What the bars say. @param {View} view @param {Summary} summary @returns {import('../../i18n/translate.js').Message} */
export function conclusion(view, { costs }) {
  if (!view.showsOutcome) return ['compare.ask'];
  const n = Math.min(...costs.map(({ operations }) => operations));
  const [naive] = costs;
  const best = named(
    view,
    costs.filter(({ operations }) => operations === n),
  );
  return naive.operations === n
    ? ['compare.no-gain', { n }]
    : ['compare.best-of', { ...best, n, naive: naive.operations }];
}

/** @param {View} view @param {Summary} summary @returns {Figure & { table: {} }} */
export function costsFigure(view, { costs, length, pattern }) {
  const { t } = view;
  /** @param {number | undefined} value  */
  const number = (value) => (value === undefined ? '–' : t.number(value));
  const rows = costs.map(({ algorithm, comparisons, updates, preprocessing, ...cost }) => [
    { text: view.nameOf(algorithm), onPick: () => view.showSearch(algorithm, 'end') },
    number(comparisons),
    number(length ? comparisons / length : undefined),
    number(updates || undefined),
    number(DESCRIPTORS[algorithm].work === 'transitions' ? undefined : cost.windows),
    number(cost.meanShift),
    number(preprocessing.comparisons),
    number(preprocessing.entries),
    number(cost.matchCount),
    ...DESCRIPTORS[algorithm].bounds(view.options),
  ]);
  const title = t('compare.costs', { n: length, m: pattern.length });
  const heading = [
    t('field.algorithm'),
    ...[...MEASURES, ...BOUNDS].map((name) => t(`compare.column.${name}`)),
  ];
  return {
    name: 'costs',
    title,
    table: { caption: title, rows: [heading, ...rows], rowHeadings: true },
  };
}

/** The measures alone or the bounds alone, as a projector has room for. @param {import('../../figures/figure.js').Table} table @param {boolean} isBounds */
export function halfOf(table, isBounds) {
  const rows = table.rows.map(([name, ...cells]) => [
    name,
    ...(isBounds ? cells.slice(MEASURES.length) : cells.slice(0, MEASURES.length)),
  ]);
  return { ...table, rows };
}
