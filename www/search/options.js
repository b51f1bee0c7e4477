// The search options, as settings and as fields. Every view that searches shares them.

import { html, nothing } from 'lit';
import { ALGORITHMS, DESCRIPTORS } from '../algorithms/index.js';
import { presetNamed } from '../settings/presets.js';
import { kebab, readOptions } from '../settings/settings.js';
import { choiceField, field, flagField, numberField, select } from '../ui/fields.js';
import { hashMenu } from './hash-menu.js';

/** @import { Algorithm } from '#wasm' */
/** @import { Descriptor, Options } from '../algorithms/descriptor.js' */
/** @typedef {import('../view/view.js').View<any>} View */
/** @typedef {import('../view/worksheet.js').Course} Course */

/** @satisfies {Descriptor['options']} */
const COMMON = { unit: ['char', 'byte'], stop: ['all', 'first'] };

/** The options of these algorithms, each once, with the choices of them all. @param {string[]} algorithms */
function optionsOf(algorithms) {
  /** @type {Record<string, unknown>} */
  const options = {};
  for (const algorithm of ALGORITHMS.filter((name) => algorithms.includes(name))) {
    for (const [name, own] of Object.entries(DESCRIPTORS[algorithm].options)) {
      options[name] = Array.isArray(own) ? [...new Set([options[name] ?? [], own].flat())] : own;
    }
  }
  return /** @type {Descriptor['options']} */ (options);
}

const DECLARED = Object.entries({ algorithm: ['horspool'], ...COMMON, ...optionsOf(ALGORITHMS) });

export const DEFAULTS = /** @type {Options} */ (
  Object.fromEntries(DECLARED.map(([name, own]) => [name, Array.isArray(own) ? own[0] : own]))
);

/** @type {import('../settings/settings.js').OptionKinds} */
const KINDS = Object.fromEntries(
  DECLARED.map(([name, own]) => [
    name,
    Array.isArray(own) ? 'text' : typeof own === 'boolean' ? 'flag' : 'integer',
  ]),
);

/** The attributes of a view that searches. */
export const SEARCH_SETTINGS = ['pattern', ...Object.keys(KINDS).map(kebab)];

/** Every option in force, ready for the core, which refuses the wrong ones. @param {View} view @returns {Options} */
export function searchOptions(view) {
  const options = { ...DEFAULTS, ...readOptions(KINDS, view.get) };
  return typeof view.source.data === 'string' ? options : { ...options, unit: 'byte' };
}

/** Its name in the chosen course. @param {Course} course @param {string} algorithm */
export const algorithmName = ({ t, get }, algorithm) =>
  t(`algorithm.${presetNamed(get('preset'))?.names[algorithm] ?? algorithm}`);

/** The entries of a menu of algorithms. @param {Course} course @returns {import('../ui/fields.js').Choice[]} */
export const algorithmChoices = (course) =>
  ALGORITHMS.map((name) => [
    name,
    algorithmName(course, name),
    DESCRIPTORS[name].level === 'further' ? course.t('further') : undefined,
  ]);

/** @param {View} view @param {string} [setting] @param {Algorithm} [byDefault] */
export function algorithmField(view, setting = 'algorithm', byDefault = DEFAULTS.algorithm) {
  const onChange = (/** @type {string} */ name) => view.set({ [setting]: name });
  const value = view.get(setting) ?? byDefault;
  return field(view, setting, select({ id: setting, value, onChange }, algorithmChoices(view)));
}

/** The same choice, for the projector's bar. @param {View} view */
export function algorithmMenu(view) {
  const onChange = (/** @type {string} */ algorithm) => view.set({ algorithm });
  const value = view.get('algorithm') ?? DEFAULTS.algorithm;
  return select({ label: view.t('field.algorithm'), value, onChange }, algorithmChoices(view));
}

/** @param {View} view @param {keyof Options} option @param {string[]} [algorithms] Whose choices it offers. */
export function optionField(view, option, algorithms = ALGORITHMS) {
  const own = /** @type {Descriptor['options']} */ ({ ...COMMON, ...optionsOf(algorithms) })[
    option
  ];
  if (Array.isArray(own)) {
    // A value that only other algorithms know acts as the default here, and is shown so.
    const [, all] = DECLARED.find(([name]) => name === option) ?? [];
    const [values, given] = [own.map(String), view.get(kebab(option)) ?? ''];
    const isForeign = [all].flat().map(String).includes(given) && !values.includes(given);
    return choiceField(view, kebab(option), values, isForeign ? values[0] : undefined);
  }
  return typeof own === 'boolean'
    ? flagField(view, kebab(option), own)
    : numberField(
        view,
        kebab(option),
        String(own),
        option === 'modulus' ? hashMenu(view) : nothing,
      );
}

/** The rare options that bear on these algorithms. @param {View} view @param {string[]} algorithms */
export const optionFields = (view, algorithms) =>
  ['unit', ...Object.keys(optionsOf(algorithms))].map((name) =>
    optionField(view, /** @type {keyof Options} */ (name), algorithms),
  );

/** Which rule is running, in a line: courses use one name for several. @param {Course} course @param {Options} options */
export function describeRule(course, options) {
  const { t } = course;
  const { algorithm, unit, base, modulus } = options;
  if (!ALGORITHMS.includes(algorithm)) return nothing;
  const keys = [...DESCRIPTORS[algorithm].rule(options), unit === 'byte' && 'rule.byte'];
  // An option with a wrong value has no message; its field says what is wrong.
  return html`<strong>${algorithmName(course, algorithm)}</strong> ·
    ${keys.map((key) => (key && t.has(key) ? [t.rich(key, { base, modulus }), ' '] : nothing))}`;
}
