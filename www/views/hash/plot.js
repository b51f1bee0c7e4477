// Each window's hash, against the pattern's.

import { chartScene } from '../../figures/chart.js';
import { NARROW, circle, group } from '../../figures/figure.js';

/** @import { Row } from '#wasm' */
/** @import { Figure } from '../../figures/figure.js' */
/** @import { Frame, HashView as View, Summary } from './view.js' */

/** A smaller modulus is always drawn whole. */
const FEW_HASHES = 32;

/** How many windows a plot of this width holds. @param {number} width */
export const windowsPlotted = (width) => (width < NARROW ? 20 : 60);

/** @param {Row} row */
export const outcomeOf = ({ collision, found }) => {
  if (collision) return found ? 'false-match' : 'collision';
  return found ? 'match' : 'different';
};

/** Hashes that keep to a small part of the modulus, as sums do, get the axis to themselves. @param {Summary} summary @param {Row[]} windows @returns {[number, number]} */
function hashRange({ target, modulus }, windows) {
  const hashes = [target, ...windows.map(({ hash = 0 }) => hash)];
  const [low, high] = [Math.min(...hashes), Math.max(...hashes)];
  if (modulus < FEW_HASHES || high - low > modulus / 2) return [0, modulus - 1];
  const margin = 1 + Math.floor((high - low) / 20);
  return [Math.max(0, low - margin), high + margin];
}

/**
 * @param {View} view @param {Summary} summary @param {Frame} frame @param {number} step
 * @param {{ width: number, height: number }} size
 * @returns {Required<Figure>}
 */
export function plotFigure(view, summary, { windows }, step, size) {
  const { t, reveals } = view;
  const [from, to] = [windows[0].window, windows[windows.length - 1].window];
  const done = view.isFinishedFigure ? windows : windows.filter(({ window }) => window < step);
  /** @param {Row[]} rows */
  const pointsOf = (rows) =>
    rows.map(({ window, hash = 0 }) => ({
      x: window,
      y: hash,
      title: t('hash.point', { window, hash }),
      onPick: view.quiz.on ? undefined : () => view.seek(window + 1),
    }));
  /** @param {string} outcome */
  const marked = (outcome) => ({
    label: outcome === 'different' ? '' : t(`hash.${outcome}`),
    line: /** @type {const} */ ('none'),
    points: pointsOf(done.filter((row) => outcomeOf(row) === outcome)),
  });
  const title = t('hash.plot', { from, to });
  const scene = chartScene(t, {
    ...size,
    label: title,
    x: { label: t('hash.axis.window'), domain: [from, to], integers: true },
    y: { label: t('hash.axis.hash'), domain: hashRange(summary, windows), integers: true },
    series: [
      {
        label: t('hash.target'),
        colour: 'muted',
        line: 'dashed',
        points: [from, to].map((x) => ({ x, y: summary.target })),
      },
      {
        ...{ label: '', colour: 'line', line: 'none', mark: 'dot' },
        points: pointsOf(reveals ? windows.slice(done.length) : []),
      },
      { ...marked('different'), colour: 'muted', mark: 'dot' },
      { ...marked('match'), mark: 'circle' },
      view.options.verify
        ? { ...marked('collision'), colour: 'miss', mark: 'cross' }
        : { ...marked('false-match'), colour: 'miss', mark: 'triangle' },
    ],
  });
  const current = windows[step - 1 - from];
  if (current) {
    const [x, y] = scene.place(current.window, current.hash ?? 0);
    const ring = circle(0, 0, 9, { stroke: 'ink', thickness: 1.5 });
    scene.shapes.push(group([ring], { x, y, key: 'current' }));
  }

  const heading = ['hash.column.window', 'hash.axis.hash', 'hash.column.outcome'].map((key) =>
    t(key),
  );
  const rows = (reveals ? windows : done).map((row) => [
    String(row.window),
    String(row.hash),
    t(`hash.${outcomeOf(row)}`),
  ]);
  return {
    name: 'hashes',
    title,
    scene,
    table: { caption: title, rows: [heading, ...rows], rowHeadings: true },
  };
}
