// Any text as LaTeX that pdflatex compiles and prints as it is.

/** @type {Record<string, string>} */
const COMMANDS = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '"': '\\textquotedbl{}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '|': '\\textbar{}',
  '␣': '\\textvisiblespace{}',
  '\u00a0': '~',
  '\u202f': '\\,',
  '⍽': '\\underline{\\textvisiblespace}',
};

/** @type {Record<string, string>} */
const MATHS = {
  '−': '-',
  '≤': '\\leq',
  '≥': '\\geq',
  '≠': '\\neq',
  '≈': '\\approx',
  '←': '\\leftarrow',
  '→': '\\rightarrow',
  '↵': '\\hookleftarrow',
  '⇥': '\\mapsto',
  '✓': '\\checkmark',
  '✗': '\\times',
  '↔': '\\leftrightarrow',
  '◌': '\\circ',
  '₂': '_2',
  ...Object.fromEntries([...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((sign, digit) => [sign, `{}^${digit}`])),
  '∅': '\\emptyset',
  ᵉ: '{}^{\\mathrm{e}}',
  π: '\\pi',
  δ: '\\delta',
  σ: '\\sigma',
  ε: '\\varepsilon',
};

/** What the T1 encoding has, as LaTeX reads UTF-8. */
const PRINTABLE = /[ -~¡-¬®-ĥĨ-ıĴ-ķĹ-ľŁ-ňŊ-ťŨ-ž‘’“”‹›–—…€]/;

/** Whether pdflatex has a glyph for it. @param {string} character */
export const hasGlyph = (character) =>
  character in COMMANDS || character in MATHS || PRINTABLE.test(character);

/** @param {string} character */
export const codePointOf = (character) =>
  Number(character.codePointAt(0)).toString(16).toUpperCase().padStart(4, '0');

/** @param {string} character */
function escape(character) {
  if (character in COMMANDS) return COMMANDS[character];
  if (character in MATHS) return `\\ensuremath{${MATHS[character]}}`;
  if ('#$%&_{}'.includes(character)) return `\\${character}`;
  if (!hasGlyph(character))
    return `{\\ensuremath{\\langle}U+${codePointOf(character)}\\ensuremath{\\rangle}}`;
  return character;
}

/** Pairs that would join into another sign (--, <<, ,,) are kept apart. @param {string} text */
export const latexText = (text) =>
  [...text]
    .map(escape)
    .join('')
    .replace(/([-<>,!?‘’])(?=[-<>,‘’])/g, '$1{}');
