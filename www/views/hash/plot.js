// Each window's hash, against the pattern's.

import { chartScene } from '../../figures/chart.js';
import { NARROW, circle } from '../../figures/figure.js';

/** @import { Row } from '#wasm' */
/** @import { Figure } from '../../figures/figure.js' */
/** @import { Frame, HashView as View, Summary } from './view.js' */

/** How many windows a plot of this width holds. @param {number} width */
export const windowsPlotted = (width) => (width < NARROW ? 20 : 60);

/** @param {Row} row */
export const outcomeOf = ({ collision, found }) => {
  if (collision) return found ? 'false-match' : 'collision';
  return found ? 'match' : 'different';
};

/** @param {View} view @param {Summary} summary @param {Frame} frame @param {number} step @returns {Required<Figure>} */
export function plotFigure(view, { target, modulus }, { windows }, step) {
  const { t } = view;
  const [from, to] = [windows[0].window, windows[windows.length - 1].window];
  /** @param {string} outcome */
  const marked = (outcome) => ({
    label: outcome === 'different' ? '' : t(`hash.${outcome}`),
    line: /** @type {const} */ ('none'),
    points: windows
      .filter((row) => outcomeOf(row) === outcome)
      .map(({ window, hash = 0 }) => ({
        x: window,
        y: hash,
        title: t('hash.point', { window, hash }),
        onPick: () => view.seek(window + 1),
      })),
  });
  const title = t('hash.plot', { from, to });
  const scene = chartScene(t, {
    width: view.pictureWidth,
    height: view.projector.on ? 185 : 230,
    label: title,
    x: { label: t('hash.axis.window'), domain: [from, to], integers: true },
    y: { label: t('hash.axis.hash'), domain: [0, modulus - 1], integers: true },
    series: [
      {
        label: t('hash.target'),
        colour: 'muted',
        line: 'dashed',
        points: [from, to].map((x) => ({ x, y: target })),
      },
      { ...marked('different'), colour: 'muted', mark: 'dot' },
      { ...marked('match'), mark: 'circle' },
      { ...marked('collision'), colour: 'miss', mark: 'cross' },
      { ...marked('false-match'), colour: 'miss', mark: 'triangle' },
    ],
  });
  const current = windows[step - 1 - from];
  if (current)
    scene.shapes.push(
      circle(...scene.place(current.window, current.hash ?? 0), 9, {
        stroke: 'ink',
        thickness: 1.5,
      }),
    );

  const heading = ['hash.column.window', 'hash.axis.hash', 'hash.column.outcome'].map((key) =>
    t(key),
  );
  const rows = windows.map((row) => [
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
