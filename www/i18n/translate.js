// Wording. In a message, `{n}` is a value (numbers follow the language), `{#n}` a number written
// as code would write it, `{@i}` a position in the text or the pattern, `{n|one|many}` a word that
// agrees with n, and backticks mark code.
// Values are put in after the message is parsed, so a user's text is never read as markup.

import { html } from 'lit';

/** @typedef {'fr' | 'en'} Language */
/** @typedef {Record<string, string | number | undefined>} Values */
/** A message not worded yet. @typedef {[key: string, values?: Values]} Message */
/** @typedef {Record<Language, Record<string, string>>} Catalogue */

/** @param {string | null | undefined} tag @returns {Language} */
export const languageOf = (tag) => ((tag || navigator.language).match(/^fr\b/i) ? 'fr' : 'en');

/** @param {Catalogue[]} catalogues @returns {Catalogue} */
export const merge = (...catalogues) => ({
  fr: Object.assign({}, ...catalogues.map(({ fr }) => fr)),
  en: Object.assign({}, ...catalogues.map(({ en }) => en)),
});

/** Code of up to this length fits a phone's line, so a view may keep it from breaking. */
const SHORT_CODE = 26;

/** @param {string} code */
const renderCode = (code) => html`<code ?data-short=${code.length <= SHORT_CODE}>${code}</code>`;

/** @param {Catalogue} catalogue @param {Language} language @param {number} [origin] The number of the first position. */
export function translator(catalogue, language, origin = 0) {
  const plurals = new Intl.PluralRules(language);
  /** @type {Intl.NumberFormat[]} */
  const formats = [];

  /** @param {number} value @param {number} [decimals] At most this many. */
  const number = (value, decimals = 2) =>
    (formats[decimals] ??= new Intl.NumberFormat(language, { maximumFractionDigits: decimals }))
      .format(value)
      .replace('-', '−');

  /** @param {string} part @param {Values} values */
  const fill = (part, values) =>
    part.replace(/\{([#@]?)(\w+)(?:\|([^|]*)\|([^}]*))?\}/g, (_, mark, name, one, many, offset) => {
      const value = values[name];
      if (value === undefined) console.error(`algotexte: no value for {${name}} in "${part}"`);
      if (one !== undefined) return plurals.select(Number(value)) === 'one' ? one : many;
      if (typeof value !== 'number') return value;
      const shown = mark === '@' ? value + origin : value;
      const written = mark ? String(shown).replace('-', '−') : number(shown);
      return shown < 0 && part.endsWith('− ', offset) ? `(${written})` : written;
    });

  /** @type {Map<string, string[]>} */
  const parsed = new Map();

  /** Prose and code, in turn. @param {string} key */
  function parse(key) {
    let message = catalogue[language][key];
    if (message === undefined) console.error(`algotexte: no message ${key}`);
    // French keeps its high punctuation on the line of the word before.
    if (language === 'fr') message = message?.replace(/ (?=[:;?!»%])|(?<=«) /g, '\u00a0');
    const pieces = (message ?? key).split('`');
    parsed.set(key, pieces);
    return pieces;
  }

  /** @param {string} key @param {Values} values */
  const parts = (key, values) =>
    (parsed.get(key) ?? parse(key)).map((part) => (part.includes('{') ? fill(part, values) : part));

  /** @param {string} key @param {Values} [values] */
  const plain = (key, values = {}) => parts(key, values).join('');
  /** The same for the page, with its code set apart. @param {string} key @param {Values} [values] */
  const rich = (key, values = {}) =>
    parts(key, values).map((part, index) => (index % 2 ? renderCode(part) : part));
  return Object.assign(plain, {
    language,
    origin,
    number,
    /** A position, in a figure or a table. @param {number} position */
    position: (position) => String(position + origin).replace('-', '−'),
    /** "a, b and c". @param {string[]} items */
    list: (items) => new Intl.ListFormat(language).format(items),
    has: (/** @type {string} */ key) => key in catalogue[language],
    rich,
    /** Several messages for the page, one after the other. @param {Message[]} messages */
    sentences: (messages) => messages.map((message) => [rich(...message), ' ']),
  });
}

/** @typedef {ReturnType<typeof translator>} Translator */
