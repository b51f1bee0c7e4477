// Collisions against the modulus, beside what evenly spread hashes would give.

import { chartScene } from '../../figures/chart.js';
import { circle } from '../../figures/figure.js';

/** @import { ModulusPoint } from '#wasm' */
/** @import { Figure } from '../../figures/figure.js' */
/** @import { HashView as View, Summary } from './view.js' */

/** A logarithmic axis has no 0, so the line under 1 stands for it. */
const ZERO = 0.1;

/** @param {View} view @param {Summary} summary @param {ModulusPoint[]} all @param {number} width @returns {Required<Figure>} */
export function moduliFigure(view, { modulus: chosen, windows, base }, all, width) {
  const { t } = view;
  // A chosen modulus far beyond the others would squeeze them into a corner.
  const points = all.filter(
    ({ modulus }, index) => index === 0 || modulus < 16 * all[index - 1].modulus,
  );
  const largest = points[points.length - 1].modulus;
  /** @param {(point: ModulusPoint) => boolean} belongs */
  const measured = (belongs) =>
    points
      .filter(belongs)
      .map(({ modulus, collisions }) => ({
        x: modulus,
        y: collisions || ZERO,
        title: t('moduli.point', { modulus, n: collisions }),
        onPick: () => view.set({ modulus: String(modulus) }),
      }));
  const expected = [2, Math.min(largest, windows / ZERO)].map((x) => ({ x, y: windows / x }));
  const title = t('moduli', { base });
  const scene = chartScene(t, {
    width,
    height: 260,
    label: title,
    x: { label: t('moduli.axis'), log: true, domain: [2, largest] },
    y: { label: t('count.collisions'), log: true, domain: [ZERO, Math.max(10, windows)] },
    series: [
      { label: t('moduli.expected'), colour: 'muted', line: 'dashed', points: expected },
      {
        label: t('moduli.powers'),
        colour: 'miss',
        mark: 'square',
        points: measured(({ modulus }) => (modulus & (modulus - 1)) === 0),
      },
      { label: t('moduli.primes'), mark: 'circle', points: measured(({ prime }) => prime) },
    ],
  });
  for (const shape of scene.shapes) {
    if (shape.type === 'text' && shape.text === t.number(ZERO)) shape.text = '0';
  }
  for (const { x, y } of measured(({ modulus }) => modulus === chosen)) {
    scene.shapes.push(circle(...scene.place(x, y), 9, { stroke: 'ink', thickness: 1.5 }));
  }
  const heading = ['field.modulus', 'count.collisions', 'moduli.expected'].map((key) => t(key));
  const rows = all.map(({ modulus, collisions, expected }) =>
    [modulus, collisions, expected].map((value) => t.number(value)),
  );
  return {
    name: 'collisions-by-modulus',
    title,
    scene,
    table: { caption: title, rows: [heading, ...rows], rowHeadings: true },
  };
}
