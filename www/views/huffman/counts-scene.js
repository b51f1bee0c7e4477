// The counts so far, as bars that grow into the outlines of the final ones.

import { cellText, group, rect, text } from '../../figures/figure.js';
import { treeLayout } from './layout.js';

/**
 * When the symbols do not all fit, it shows the page of them that holds the current one. Unless it
 * `reveals`, it has no outlines, and only the symbols met so far, in the order they were met.
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {import('./model.js').Model} model
 * @param {import('./model.js').Moment} moment
 * @param {import('./tree-scene.js').TreeOptions & { width: number, height: number, reveals: boolean }} options
 * @returns {import('../../figures/figure.js').Scene}
 */
export function countsScene(t, model, { counts, node }, options) {
  const { width, height, pointed, handlers, reveals } = options;
  const all = reveals ? model.byWeight : [...counts.keys()].filter((leaf) => counts[leaf] > 0);
  const { weights } = model.summary;
  const perPage = Math.max(1, Math.floor(width / (treeLayout(t, model).boxWidth - 8)));
  const page = Math.floor(Math.max(0, all.indexOf(node ?? -1)) / perPage);
  const leaves = all.slice(page * perPage, (page + 1) * perPage);
  const column = Math.min(76, width / leaves.length);
  const [floor, half] = [height - 38, Math.min(22, column / 2 - 3)];
  const barOf = (/** @type {number} */ count) =>
    (count / weights[model.byWeight[0]]) * (floor - 28);

  const shapes = leaves.map((leaf, place) => {
    const [now, final, isCurrent] = [
      barOf(counts[leaf]),
      reveals ? barOf(weights[leaf]) : 0,
      leaf === node,
    ];
    const fill = isCurrent ? 'mark' : leaf === pointed ? 'accent' : 'accentWash';
    return group(
      [
        rect(-half, floor - final, 2 * half, final, {
          fill: 'paper',
          stroke: 'edge',
          dashed: true,
        }),
        rect(-half, floor - now, 2 * half, now, {
          fill,
          stroke: isCurrent ? 'ink' : 'accent',
          thickness: isCurrent ? 2 : 1,
        }),
        text(0, floor - now - 13, t.number(counts[leaf]), {
          size: counts[leaf] > 999 ? 13 : 17,
          bold: isCurrent,
        }),
        cellText(0, floor + 20, model.name(leaf), 36, { bold: isCurrent }),
      ],
      { x: width / 2 + (place + 0.5 - leaves.length / 2) * column, ...handlers?.(leaf) },
    );
  });
  return { width, height, label: t('huffman.counts'), shapes };
}
