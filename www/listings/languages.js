// The languages that an algorithm is listed in.

/** @import { Language } from '../i18n/translate.js' */

/**
 * `readsBytes`: its strings are bytes, so it cannot search a text by characters.
 * `words` cuts a listing for renaming. It takes whole, and so leaves as they are, the marks and
 * what belongs to the language: a method or a module's function; in C, a header, a literal, `free`.
 */
export const PROGRAM_LANGUAGES = {
  python: { label: 'Python', readsBytes: false, words: /@\S+|\.?\w+/g },
  ocaml: { label: 'OCaml', readsBytes: true, words: /@\S+|\.?\w+/g },
  c: { label: 'C', readsBytes: true, words: /@\S+|#include.*|'.+?'|".*?"|free\(|\w+/g },
};

/** @typedef {keyof typeof PROGRAM_LANGUAGES} ProgramLanguage */

/**
 * Pseudocode in French and English, and a program in each language, unless the options rule it out.
 * @typedef {{ pseudo: Record<Language, string> } & Record<ProgramLanguage, string | undefined>} Listings
 */

/**
 * @typedef {object} Code
 * @property {Listings} listings
 * @property {Record<string, string>} frenchNames The identifiers that a French page renames, to
 *   those of its pseudocode and sentences.
 * @property {boolean} fitsBytes Whether each symbol is one byte.
 * @property {Record<string, unknown>} settings What the listings' conditions are tested against.
 * @property {string} [lit] The tag of the lines to light.
 * @property {Record<string, string | number>} [variables] Their values, shown by the lit line.
 */

/** @param {string | undefined} name @returns {name is ProgramLanguage} */
export const isProgramLanguage = (name) => Object.hasOwn(PROGRAM_LANGUAGES, name ?? '');

/** @param {import('../text/symbols.js').Sym[]} symbols */
export const areBytes = (symbols) =>
  symbols.every((symbol) => typeof symbol === 'number' || symbol < '\x80');

/** An identifier, as a page in `spoken` shows it. @param {Code} code @param {string} name @param {Language} spoken */
export const nameOf = ({ frenchNames }, name, spoken) =>
  spoken === 'fr' && Object.hasOwn(frenchNames, name) ? frenchNames[name] : name;

/**
 * A listing with its marks, as a page in `spoken` shows it.
 * @param {Code} code @param {ProgramLanguage | 'pseudo'} language @param {Language} spoken
 */
export function sourceOf(code, language, spoken) {
  const { listings, fitsBytes } = code;
  if (language === 'pseudo') return listings.pseudo[spoken];
  const { readsBytes, words } = PROGRAM_LANGUAGES[language];
  if (readsBytes && !fitsBytes) return undefined;
  return listings[language]?.replace(words, (word) => nameOf(code, word, spoken));
}
