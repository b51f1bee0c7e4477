// A table as a picture, for SVG and PNG.

import { cellOf, rect, text, textWidth } from '../figure.js';

const [SIZE, ROW, PADDING] = [15, 30, 18];

/** @param {import('../figure.js').Table} table */
export const columnWidths = ({ rows }) =>
  rows[0].map(
    (_, c) =>
      PADDING +
      rows.reduce((most, row) => Math.max(most, textWidth(cellOf(row[c] ?? '').text, SIZE)), SIZE),
  );

/** Whether a column this wide holds sentences, which a picture could not wrap. @param {number} width */
export const isProse = (width) => width > 600;

/** @param {import('../figure.js').Table} table @returns {import('../figure.js').Scene} */
export function tableScene(table) {
  const widths = columnWidths(table);
  const lefts = widths.reduce((sums, width, c) => [...sums, sums[c] + width], [0]);
  const shapes = table.rows.flatMap((row, r) =>
    row.map(cellOf).flatMap((cell, c) => {
      const isHeading = r === 0 || (c === 0 && table.rowHeadings);
      const fill = cell.lit ? 'mark' : isHeading ? 'wash' : undefined;
      return [
        rect(lefts[c], r * ROW, widths[c], ROW, { fill, stroke: 'edge' }),
        ...(cell.lit
          ? [
              rect(lefts[c] + 1.5, r * ROW + 1.5, widths[c] - 3, ROW - 3, {
                stroke: 'ink',
                thickness: 2,
              }),
            ]
          : []),
        text(lefts[c] + widths[c] / 2, (r + 0.5) * ROW, cell.text, {
          size: SIZE,
          mono: cell.mono,
          bold: cell.lit,
        }),
      ];
    }),
  );
  return {
    width: lefts[widths.length],
    height: table.rows.length * ROW,
    label: table.caption,
    shapes,
  };
}
