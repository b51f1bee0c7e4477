// What each algorithm costs: a bar chart, and a table with the textbook's bounds alongside.

import { group, rect, textWidth } from '../figures/figure.js';
import { BAND, ROW, SIZE, TOP, bandTop, rowHeading, ruler } from './rows.js';

/** @import { Figure } from '../figures/figure.js' */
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
const EVERY_WINDOW = 'm(n − m + 1)';

/**
 * The operations in the worst case and on ordinary text, and the order of the tables' size.
 * @param {View} view
 * @returns {Record<import('#wasm').Algorithm, string[]>}
 */
function bounds({ options: { badCharacter, goodSuffix, stop, galil, verify } }) {
  const lastPositions = badCharacter === 'before-mismatch' ? 'O(m + σ)' : 'O(σ)';
  const isLinear = goodSuffix === 'strong' && (stop === 'first' || galil);
  return {
    naive: [EVERY_WINDOW, '≈ n', 'O(1)'],
    'morris-pratt': ['2n − 1', '≈ n', 'O(m)'],
    kmp: ['2n − 1', '≈ n', 'O(m)'],
    automaton: ['n', 'n', 'O(mσ)'],
    horspool: [EVERY_WINDOW, '≈ n / m', 'O(σ)'],
    'bad-character': [EVERY_WINDOW, '≈ n / m', lastPositions],
    'boyer-moore': [isLinear ? '≈ 3n' : EVERY_WINDOW, '≈ n / m', 'O(m + σ)'],
    'rabin-karp': [verify ? '(m + 1)(n − m + 1)' : 'n − m + 1', '≈ n', 'O(1)'],
  };
}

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
        ? t(`compare.updates.${algorithm}`, { n: updates, comparisons })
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
    number(algorithm === 'automaton' ? undefined : cost.windows),
    number(cost.meanShift),
    `${t.number(preprocessing.comparisons)} + ${t.number(preprocessing.entries)}`,
    number(cost.matchCount),
    ...bounds(view)[algorithm],
  ]);
  const title = t('compare.costs', { n: length, m: pattern.length });
  const heading = COLUMNS.map((key) => t(key));
  return {
    name: 'costs',
    title,
    table: { caption: title, rows: [heading, ...rows], rowHeadings: true },
  };
}
