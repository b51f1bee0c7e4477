// Differences that a reader does not see, and that a search can be told to ignore. A fold
// rewrites the text and the pattern alike.

/**
 * Unicode's case folding, which JavaScript lacks. Going through capitals turns ß into ss; the
 * dotless ı must stay apart from i, and a sigma is the same wherever it stands in a word.
 * @param {string} text
 */
const foldCase = (text) =>
  text
    .toLowerCase()
    .replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ');

/** @type {Record<string, { concerns: RegExp, apply(text: string): string }>} */
export const FOLDS = {
  case: { concerns: /\p{Cased}/u, apply: foldCase },
  apostrophes: { concerns: /['’‘ʼ]/, apply: (text) => text.replace(/[’‘ʼ]/g, "'") },
  'no-break': { concerns: /\s/, apply: (text) => text.replace(/[\u00a0\u2007\u202f]/g, ' ') },
  // A lone plain space, by far the commonest case, is left alone.
  spaces: { concerns: /\s/, apply: (text) => text.replace(/\s{2,}|[^\S ]/g, ' ') },
};

/** @param {string} text @param {string[]} names */
export const fold = (text, names) => names.reduce((so, name) => FOLDS[name].apply(so), text);
