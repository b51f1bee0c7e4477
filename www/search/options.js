// The search options, as settings and as fields. The compare and hash views share them.

import { html, nothing } from 'lit';
import { choiceField, flagField, numberField } from '../shared/fields.js';
import { presetNamed } from '../shared/presets.js';
import { kebab, readOptions } from '../shared/settings.js';

/** @typedef {import('../shared/view.js').View<any>} View */
/** @typedef {Required<import('../library/search.js').SearchOptions>} Options */

/** @type {import('#wasm').Algorithm[]} */
export const ALGORITHMS = [
  'naive',
  'morris-pratt',
  'kmp',
  'automaton',
  'horspool',
  'bad-character',
  'boyer-moore',
  'rabin-karp',
];

/** @type {import('../shared/settings.js').OptionKinds} */
const KINDS = {
  algorithm: 'text',
  unit: 'text',
  stop: 'text',
  afterMatch: 'text',
  badCharacter: 'text',
  goodSuffix: 'text',
  galil: 'flag',
  base: 'integer',
  modulus: 'integer',
  digits: 'text',
  verify: 'flag',
};

/** @type {Options} */
export const DEFAULTS = {
  algorithm: 'horspool',
  unit: 'char',
  stop: 'all',
  afterMatch: 'one',
  badCharacter: 'except-last',
  goodSuffix: 'strong',
  galil: false,
  base: 256,
  modulus: 2 ** 31 - 1,
  digits: 'code',
  verify: true,
};

/** The attributes of a view that searches. */
export const SEARCH_SETTINGS = ['pattern', ...Object.keys(KINDS).map(kebab)];

/** Every option in force, ready for the core, which refuses the wrong ones. @param {View} view @returns {Options} */
export function searchOptions(view) {
  const options = { ...DEFAULTS, ...readOptions(KINDS, view.get) };
  return typeof view.source.data === 'string' ? options : { ...options, unit: 'byte' };
}

/** Its name in the chosen course. @param {View} view @param {string} algorithm */
export const algorithmName = (view, algorithm) =>
  view.t(`algorithm.${presetNamed(view.get('preset'))?.names[algorithm] ?? algorithm}`);

/** @param {View} view */
export const algorithmField = (view) =>
  choiceField(
    view,
    'algorithm',
    ALGORITHMS,
    (name) => algorithmName(view, name),
    DEFAULTS.algorithm,
  );

/** @param {View} view */
export const stopField = (view) => choiceField(view, 'stop', ['all', 'first']);

/** The rare options that bear on these algorithms. @param {View} view @param {string[]} algorithms */
export function optionFields(view, algorithms) {
  const has = (/** @type {string[]} */ ...names) => names.some((name) => algorithms.includes(name));
  return [
    choiceField(view, 'unit', ['char', 'byte']),
    has('horspool') ? choiceField(view, 'after-match', ['one', 'table']) : nothing,
    has('bad-character', 'boyer-moore')
      ? choiceField(view, 'bad-character', ['except-last', 'whole-pattern', 'before-mismatch'])
      : nothing,
    has('boyer-moore')
      ? [choiceField(view, 'good-suffix', ['strong', 'weak']), flagField(view, 'galil')]
      : nothing,
    has('rabin-karp')
      ? [
          numberField(view, 'base', String(DEFAULTS.base)),
          numberField(view, 'modulus', String(DEFAULTS.modulus)),
          choiceField(view, 'digits', ['code', 'letters', 'decimal']),
          flagField(view, 'verify', true),
        ]
      : nothing,
  ];
}

/** Which rule is running, in a line: courses use one name for several. @param {View} view @param {Options} options */
export function describeRule(view, options) {
  const { t } = view;
  const { algorithm, badCharacter, goodSuffix, base, modulus } = options;
  if (!ALGORITHMS.includes(algorithm)) return nothing;
  const own = {
    horspool: [options.stop === 'all' && `after-match.${options.afterMatch}`],
    'bad-character': [badCharacter],
    'boyer-moore': [goodSuffix, badCharacter, options.galil && 'galil'],
    'rabin-karp': [!options.verify && 'monte-carlo'],
  }[/** @type {string} */ (algorithm)];
  const keys = [algorithm, ...(own ?? []), options.unit].map((key) => `rule.${key}`).filter(t.has);
  return html`<strong>${algorithmName(view, algorithm)}</strong> ·
    ${keys.map((key) => [t.rich(key, { base, modulus }), ' '])}`;
}
