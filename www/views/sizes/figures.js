// The sizes, to export: as bars and as a table.

import { ratioInWords } from '../../compress/ratio.js';
import { rect, text } from '../../figures/figure.js';
import { figuresOf, wholeSize } from './rows.js';

const [NAMES, BARS, FIGURES] = [120, 330, 230];
const [ROW, BAR] = [28, 16];

/**
 * @param {import('../../i18n/translate.js').Translator} t @param {import('./rows.js').Row[]} rows
 * @returns {import('../../figures/figure.js').Figure[]}
 */
export function sizesFigures(t, rows) {
  const [title, original] = [t('sizes.title'), wholeSize(rows[0])];
  const unit = BARS / Math.max(...rows.map(wholeSize));
  const shapes = rows.flatMap((row, place) => {
    const { label, bits = 0, tree, method, isBest: bold } = row;
    const [middle, top] = [(place + 0.5) * ROW, place * ROW + (ROW - BAR) / 2];
    const [count, share] = figuresOf(t, row, original);
    const figures = `${share} · ${count} ${t('sizes.bits')} ${tree ? t('sizes.tree') : ''}`;
    const fill = bold ? 'accent' : method ? 'accentSoft' : 'edge';
    return [
      text(2, middle, label, { anchor: 'start', bold }),
      rect(NAMES, top, bits * unit, BAR, { fill }),
      ...(tree
        ? [rect(NAMES + bits * unit, top, tree * unit, BAR, { stroke: 'accent', dashed: true })]
        : []),
      text(NAMES + BARS + 10, middle, figures.trim(), { anchor: 'start', size: 12, bold }),
    ];
  });
  const scene = { width: NAMES + BARS + FIGURES, height: rows.length * ROW, label: title, shapes };
  const heading = ['compression.coding', 'compression.bits', 'sizes.ratio', 'sizes.leaves-out'];
  const lines = rows.map(({ label, bits = 0, note }) => [
    label,
    t.number(bits, 0),
    ratioInWords(t, bits, original) ?? '',
    note,
  ]);
  const table = {
    caption: title,
    rows: [heading.map((key) => t(key)), ...lines],
    rowHeadings: true,
  };
  return [
    { name: 'sizes', title, scene },
    { name: 'sizes-table', title: t('sizes.table'), table },
  ];
}
