// The document around an exported figure, which pdflatex compiles as it is.

import { latexText } from './latex-text.js';

/** The room under the title, in points. */
export const [PAGE_WIDTH, PAGE_HEIGHT] = [480, 690];

/** @param {string} title @param {string[]} packages @param {string[]} body */
export const wholeDocument = (title, packages, body) =>
  [
    '\\documentclass[a4paper]{article}',
    '\\usepackage[T1]{fontenc}',
    `\\usepackage{${['lmodern', 'amssymb', ...packages].join(',')}}`,
    '\\usepackage[margin=2cm]{geometry}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\raggedright\\frenchspacing',
    `\\textbf{${latexText(title)}}\\par\\medskip`,
    '',
    ...body,
    '',
    '\\end{document}\n',
  ].join('\n');
