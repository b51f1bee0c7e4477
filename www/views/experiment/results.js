// An experiment's results: two charts with their tables, and every number for a spreadsheet.

import { DESCRIPTORS } from '../../algorithms/index.js';
import { chartScene } from '../../figures/chart.js';

/** @import { ExperimentPoint, Statistics } from '#wasm' */
/** @import { Series } from '../../figures/chart.js' */
/** @import { Figure } from '../../figures/figure.js' */
/** @import { Run } from './experiment.worker.js' */
/** @typedef {import('./view.js').ExperimentView} View */
/** @typedef {'comparisons' | 'microseconds'} Quantity */
/** @typedef {{ y: number, range?: [number, number], shown: string }} Reading */
/** @typedef {Omit<Series, 'points'> & { read(point: ExperimentPoint): Reading }} Curve */

/** @param {View} view @param {number} value */
const rounded = ({ t }, value) => t.number(value, value < 10 ? 2 : value < 100 ? 1 : 0);

/** @param {View} view @param {{ mean: number, deviation: number }} statistics @returns {Reading} */
function counted(view, { mean, deviation }) {
  const shown = rounded(view, mean) + (deviation > 0 ? ` ± ${rounded(view, deviation)}` : '');
  return { y: mean, range: [mean - deviation, mean + deviation], shown };
}

/** A busy machine only ever lengthens a time, so the first quartile stands for it. @param {View} view @param {Statistics} statistics @returns {Reading} */
const timed = (view, { low, median }) => ({
  y: low,
  range: [low, median],
  shown: rounded(view, low),
});

/** @param {View} view @returns {Curve[]} */
const timeCurves = (view) => [
  ...view.algorithms.map((algorithm, lane) => ({
    ...DESCRIPTORS[algorithm].curve,
    label: view.nameOf(algorithm),
    read: (/** @type {ExperimentPoint} */ point) => timed(view, point.measures[lane].microseconds),
  })),
  {
    ...{ label: 'memchr', colour: 'muted', line: 'dashed', mark: 'dot' },
    read: ({ reference }) => timed(view, /** @type {Statistics} */ (reference)),
  },
];

/**
 * A curve counts hashes and transitions with the comparisons, or Rabin-Karp would seem to do no work.
 * @param {View} view @param {boolean} isTable A table gives them a column each.
 * @returns {Curve[]}
 */
function countCurves(view, isTable) {
  /** @type {Curve[]} */
  const curves = view.algorithms.flatMap((algorithm, lane) => {
    const [{ curve, work }, name] = [DESCRIPTORS[algorithm], view.nameOf(algorithm)];
    /** @param {ExperimentPoint} point */
    function read(point) {
      const { comparisons, updates } = point.measures[lane];
      return counted(view, { ...comparisons, mean: comparisons.mean + updates.mean });
    }
    if (!isTable || work === 'comparisons') return { ...curve, label: name, read };
    return /** @type {const} */ (['comparisons', 'updates']).map((part) => ({
      label: view.t(`experiment.column.${part === 'updates' ? work : part}`, { name }),
      read: (point) => counted(view, point.measures[lane][part]),
    }));
  });
  /** @type {Curve['read']} */
  const read = ({ ideal }) => ({ y: ideal, shown: rounded(view, ideal) });
  return [...curves, { label: 'n/m', colour: 'muted', line: 'dashed', read }];
}

/** The top of a curve. A disturbed time far above the rest of it does not count. @param {Reading[]} readings @param {ExperimentPoint[]} points */
function steadyTop(readings, points) {
  const usual = readings.map(({ y }) => y).sort((a, b) => a - b)[(readings.length - 1) >> 1];
  return Math.max(
    0,
    ...readings.map(({ y }, k) => (points[k].disturbed ? Math.min(y, 2 * usual) : y)),
  );
}

/** @param {View} view @param {Run} run @param {Quantity} quantity @param {{ width: number, height: number }} size @returns {Required<Figure>} */
export function resultFigure(view, { values, points }, quantity, size) {
  const { t } = view;
  const [isTime, measured] = [
    quantity === 'microseconds',
    points.filter((point) => !point.obstacle),
  ];
  const [title, swept] = [t(`experiment.${quantity}`), t(`experiment.axis.${view.sweep}`)];
  const series = (isTime ? timeCurves(view) : countCurves(view, false)).map((curve) => ({
    ...curve,
    points: measured.map((point) => {
      const reading = curve.read(point);
      const onPick = () => view.showInput(point.value);
      return { ...reading, x: point.value, title: `${curve.label} · ${reading.shown}`, onPick };
    }),
  }));
  const top = isTime && Math.max(1, ...series.map((one) => steadyTop(one.points, measured)));
  const scene = chartScene(t, {
    ...size,
    label: title,
    x: { label: swept, domain: [values[0], values[values.length - 1]], integers: true },
    y: { label: title, domain: top ? [0, 1.1 * top] : undefined },
    series,
  });

  const columns = isTime ? timeCurves(view) : countCurves(view, true);
  const rows = measured.map((point) => [
    { text: t.number(point.value), onPick: () => view.showInput(point.value) },
    ...columns.map(({ read }) => read(point).shown),
  ]);
  const heading = [swept, ...columns.map(({ label }) => label)];
  const table = { caption: title, rows: [heading, ...rows], rowHeadings: true };
  return { name: isTime ? 'times' : 'comparisons', title, scene, table };
}

/** One row for each value, curve and quantity, under headings that a program can rely on. @param {View} view @param {Run} run  @returns {{ caption: string, rows: string[][] }} */
export function rawTable(view, { points }) {
  const statistics = /** @type {const} */ (['mean', 'deviation', 'median', 'low', 'high']);

  /** @param {ExperimentPoint} point @param {string} algorithm @param {Record<string, Statistics>} measures */
  const rowsOf = ({ value }, algorithm, measures) =>
    Object.entries(measures).map(([quantity, summary]) => [
      String(value),
      algorithm,
      quantity,
      ...statistics.map((name) => String(+summary[name].toFixed(4))),
    ]);
  const rows = points.flatMap((point) => [
    ...point.measures.flatMap((measures, lane) =>
      rowsOf(point, view.algorithms[lane], { ...measures }),
    ),
    ...(point.reference ? rowsOf(point, 'memchr', { microseconds: point.reference }) : []),
  ]);
  const heading = [view.sweep, 'algorithm', 'quantity', 'mean', 'deviation', 'median', 'q1', 'q3'];
  return { caption: view.t('experiment.results'), rows: [heading, ...rows] };
}
