// A table as LaTeX. It is never shrunk: a wide one is cut into bands, and a long one into pages.

import { cellOf } from '../figure.js';
import { PAGE_WIDTH, wholeDocument } from './latex-document.js';
import { hasGlyph, latexText } from './latex-text.js';

/** @import { Cell, Table } from '../figure.js' */

/** In points. A column wider than `PROSE` wraps. */
const [LETTER, PADDING, FRAME, PROSE] = [5.4, 13, 7, 310];
const ROWS_ON_A_PAGE = 40;

/** @param {Cell} cell */
function widthOf(cell) {
  const { text, lit } = cellOf(cell);
  const letters = [...text].reduce((sum, c) => sum + (hasGlyph(c) ? 1 : '<U+1F600>'.length), 0);
  return PADDING + LETTER * letters + (lit ? FRAME : 0);
}

/** @param {Cell} cell */
function write(cell) {
  const { text, mono, lit } = cellOf(cell);
  const wraps = widthOf(cell) > PROSE;
  // Symbols in a row have no space to break at.
  const escaped = mono && wraps ? [...text].map(latexText).join('\\allowbreak{}') : latexText(text);
  const content = mono ? `\\texttt{${escaped}}` : escaped;
  if (!lit) return content;
  return wraps ? `\\textbf{${content}}` : `\\fbox{${content}}`;
}

/**
 * The columns of each band.
 * @param {number[]} widths
 * @param {number[]} headings The first column, if every band repeats it.
 */
function bandsOf(widths, headings) {
  const bands = [[...headings]];
  for (let column = headings.length; column < widths.length; column++) {
    const band = bands[bands.length - 1];
    const width = [...band, column].reduce((sum, c) => sum + Math.min(PROSE, widths[c]), 0);
    if (width > PAGE_WIDTH && band.length > headings.length) bands.push([...headings, column]);
    else band.push(column);
  }
  return bands;
}

/** A long table's columns are given their width, or it would take two runs to align them. @param {number} width @param {boolean} flows */
function columnType(width, flows) {
  if (width > PROSE) return `>{\\raggedright\\arraybackslash}p{${PROSE - PADDING}pt}`;
  return flows ? `w{c}{${Math.round(width - PADDING)}pt}` : 'c';
}

/** @param {Table} table @param {string} title */
export function tableToLatex({ rows, rowHeadings }, title) {
  const widths = rows[0].map((_, c) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[c] ?? '')), 0),
  );
  const flows = rows.length > ROWS_ON_A_PAGE || widths.some((width) => width > PROSE);
  const body = bandsOf(widths, rowHeadings ? [0] : []).flatMap((band) => {
    const columns = `{|${band.map((c) => columnType(widths[c], flows)).join('|')}|}`;
    const [heading, ...lines] = rows.map(
      (row) => `${band.map((c) => write(row[c] ?? '')).join(' & ')} \\\\ \\hline`,
    );
    return flows
      ? [
          `\\begin{longtable}[l]${columns} \\hline`,
          `${heading} \\endhead`,
          ...lines,
          '\\end{longtable}',
        ]
      : [`\\begin{tabular}${columns} \\hline`, heading, ...lines, '\\end{tabular}\\par\\medskip'];
  });
  return wholeDocument(title, flows ? ['array', 'longtable'] : [], [
    '{\\renewcommand{\\arraystretch}{1.25}',
    ...body,
    '}',
  ]);
}
