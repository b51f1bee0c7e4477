// An experiment's results: two charts with their tables, and every number for a spreadsheet.

import { DESCRIPTORS } from '../../algorithms/index.js';
import { chartScene } from '../../figures/chart.js';
import { path } from '../../figures/figure.js';

/** @import { ExperimentPoint, Statistics } from '#wasm' */
/** @import { Series } from '../../figures/chart.js' */
/** @import { Figure } from '../../figures/figure.js' */
/** @import { Run } from './experiment.worker.js' */
/** @typedef {import('./view.js').ExperimentView} View */
/** @typedef {'comparisons' | 'microseconds'} Quantity */
/** @typedef {Omit<Series, 'points'> & { of(point: ExperimentPoint): Statistics | undefined }} Curve */

/**
 * A measure's centre and spread. A busy machine makes a few times far too long, which would drag
 * their mean, so times go by their median and quartiles.
 * @param {View['t']} t @param {Quantity} quantity @param {Statistics} statistics
 */
function reading(t, quantity, { mean, deviation, median, low, high }) {
  const format = (/** @type {number} */ value) =>
    t.number(value, value < 10 ? 2 : value < 100 ? 1 : 0);
  if (quantity === 'microseconds') {
    return { y: median, low, high, shown: `${format(median)} [${format(low)} – ${format(high)}]` };
  }
  const shown = deviation > 0 ? `${format(mean)} ± ${format(deviation)}` : format(mean);
  return { y: mean, low: mean - deviation, high: mean + deviation, shown };
}

/** @param {View} view @param {Quantity} quantity @returns {Curve[]} */
function curves(view, quantity) {
  /** @type {Curve[]} */
  const all = view.algorithms.flatMap((algorithm, lane) => {
    const { curve: look, work } = DESCRIPTORS[algorithm];
    /** @type {Curve} */
    const curve = {
      ...look,
      label: view.nameOf(algorithm),
      of: (point) => point.measures[lane]?.[quantity],
    };
    if (quantity !== 'comparisons' || work === 'comparisons') return curve;
    return [
      curve,
      {
        ...look,
        line: 'dashed',
        mark: look.mark === 'cross' ? 'square' : 'cross',
        label: view.t(`experiment.${work}`),
        of: (point) => point.measures[lane]?.updates,
      },
    ];
  });
  if (quantity === 'comparisons') return all;
  return [
    ...all,
    {
      label: 'memchr',
      colour: 'muted',
      line: 'dashed',
      mark: 'dot',
      of: (point) => point.reference,
    },
  ];
}

/** @param {View} view @param {Run} run @param {Quantity} quantity @param {number} width @returns {Required<Figure>} */
export function resultFigure(view, { values, points }, quantity, width) {
  const { t } = view;
  const [drawn, measured] = [curves(view, quantity), points.filter((point) => !point.obstacle)];
  const [title, swept] = [t(`experiment.${quantity}`), t(`experiment.axis.${view.sweep}`)];
  /** @param {Curve} curve @param {ExperimentPoint} point */
  function read(curve, point) {
    const measure = reading(t, quantity, /** @type {Statistics} */ (curve.of(point)));
    const onPick = () => view.showInput(point.value);
    return { ...measure, x: point.value, title: `${curve.label} · ${measure.shown}`, onPick };
  }
  const series = drawn.map((curve) => ({
    ...curve,
    points: measured.map((point) => read(curve, point)),
  }));
  const highest = Math.max(
    1,
    ...series.flatMap((one) => one.points.flatMap(({ y, high }) => [y, high])),
  );
  const scene = chartScene(t, {
    width,
    height: 300,
    label: title,
    x: { label: swept, domain: [values[0], values[values.length - 1]], integers: true },
    y: { label: title, domain: [0, 1.06 * highest] },
    series,
  });
  const spreads = series.flatMap(({ points, colour }) =>
    points.map(({ x, low, high }) =>
      path([scene.place(x, low), scene.place(x, high)], { stroke: colour }),
    ),
  );
  scene.shapes.unshift(...spreads);

  const rows = measured.map((point, index) => [
    { text: t.number(point.value), onPick: () => view.showInput(point.value) },
    ...series.map(({ points }) => points[index].shown),
  ]);
  const table = {
    caption: title,
    rows: [[swept, ...drawn.map(({ label }) => label)], ...rows],
    rowHeadings: true,
  };
  return { name: quantity === 'comparisons' ? 'comparisons' : 'times', title, scene, table };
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
