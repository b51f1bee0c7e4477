// What each algorithm costs: a bar chart, and a table with the textbook's bounds alongside.

import { DESCRIPTORS } from '../../algorithms/index.js';
import { group, rect, textWidth } from '../../figures/figure.js';
import { BAND, ROW, SIZE, TOP, bandTop, rowHeading, ruler } from './rows.js';

/** @import { Figure } from '../../figures/figure.js' */
/** @import { Summary } from './rows.js' */
/** @typedef {import('./view.js').CompareView} View */

const COLUMNS = [
  ...[
    'field.algorithm',
    'count.comparisons',
    'compare.column.per-symbol',
    'compare.column.updates',
  ],
  ...['count.windows', 'compare.column.shift', 'count.preprocessing', 'count.matches'],
  ...['compare.column.worst', 'compare.column.typical', 'compare.column.space'],
];

/** @param {View} view @param {Summary} summary @param {number} width @returns {Figure & { scene: {} }} */
export function barsFigure(view, { costs }, width) {
  const { t } = view;
  const most = Math.max(1, ...costs.map((cost) => cost.operations));
  const unit = (width - 2) / most;
  const bars = costs.map(({ algorithm, comparisons, updates, operations }, index) => {
    const y = bandTop(index);
    const name = view.nameOf(algorithm);
    const total =
      updates > 0
        ? t(`compare.${DESCRIPTORS[algorithm].work}`, { n: updates, comparisons })
        : t.number(comparisons);
    // The figure stands over the end of its bar, unless the name is in the way.
    const end = Math.min(width, Math.max(operations * unit, textWidth(`${name}  ${total}`, SIZE)));
    const outline = /** @type {const} */ ({ fill: 'wash', stroke: 'accent', dashed: true });
    const shapes = [
      ...rowHeading(y, end, name, total),
      rect(1, y, comparisons && Math.max(1, comparisons * unit), BAND, { fill: 'accent' }),
      rect(
        1 + comparisons * unit,
        y + 0.5,
        updates && Math.max(1, updates * unit),
        BAND - 1,
        outline,
      ),
    ];
    return group(shapes, { onPick: () => view.showSearch(algorithm, 'end') });
  });
  const title = t('compare.bars');
  const shapes = [...ruler(t, most, unit, width), ...bars];
  return {
    name: 'operations',
    title,
    scene: { width, height: TOP + costs.length * ROW, label: title, shapes },
  };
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
    `${t.number(preprocessing.comparisons)} + ${t.number(preprocessing.entries)}`,
    number(cost.matchCount),
    ...DESCRIPTORS[algorithm].bounds(view.options),
  ]);
  const title = t('compare.costs', { n: length, m: pattern.length });
  const heading = COLUMNS.map((key) => t(key));
  return {
    name: 'costs',
    title,
    table: { caption: title, rows: [heading, ...rows], rowHeadings: true },
  };
}
