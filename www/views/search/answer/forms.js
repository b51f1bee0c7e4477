// The forms of table that the core can recognise, and the settings under which the page shows each.

/**
 * @typedef {object} Form
 * @property {string[]} algorithms Those that use it.
 * @property {Record<string, string>} [settings] Absent when the page has no such form.
 * @property {boolean} [isSlip]
 * @property {[past: number, added: number]} [border] Cell `j` is the length of the longest border
 *   of the first `j + past` symbols, plus `added`.
 */

import { ALGORITHMS, DESCRIPTORS } from '../../../algorithms/index.js';
import { DEFAULTS } from '../../../search/options.js';
import { kebab } from '../../../settings/settings.js';

const PLAIN = { origin: '0', 'table-form': 'plain' };
/** What a setting is when it is not given. @type {Record<string, unknown>} */
const UNSET = {
  ...PLAIN,
  ...Object.fromEntries(Object.entries(DEFAULTS).map(([name, value]) => [kebab(name), value])),
};
const FROM_ONE = { ...PLAIN, origin: '1' };
const BORDERS = ['morris-pratt'];
const LAST = ['bad-character', 'boyer-moore'];
const SUFFIX = ['boyer-moore'];
const SHIFT = ['horspool'];
const WHOLE = { 'bad-character': 'whole-pattern' };

/** @type {Record<string, Form>} */
export const FORMS = {
  fallback: { algorithms: BORDERS, settings: PLAIN, border: [0, 0] },
  'strict-fallback': { algorithms: ['kmp'], settings: PLAIN },
  prefix: { algorithms: [...BORDERS, 'kmp'], settings: { 'table-form': 'prefix' }, border: [1, 0] },
  'prefix-less-one': { algorithms: BORDERS, border: [1, -1] },
  borders: { algorithms: BORDERS, border: [0, 0] },
  next: { algorithms: BORDERS, settings: FROM_ONE, border: [0, 1] },
  nextval: { algorithms: ['kmp'], settings: FROM_ONE },
  'good-suffix': { algorithms: SUFFIX, settings: { 'good-suffix': 'strong' } },
  'weak-good-suffix': { algorithms: SUFFIX, settings: { 'good-suffix': 'weak' } },
  d2: { algorithms: SUFFIX, settings: { 'good-suffix': 'strong', 'table-form': 'both' } },
  shift: { algorithms: SHIFT, settings: {} },
  'last-position': { algorithms: LAST, settings: { origin: '0', 'bad-character': 'except-last' } },
  'last-position-whole': { algorithms: LAST, settings: { origin: '0', ...WHOLE } },
  'last-position-from-one': { algorithms: LAST, settings: { origin: '1', ...WHOLE } },
  'next-symbol': {
    algorithms: ALGORITHMS.filter((name) => DESCRIPTORS[name].reads === 'window-and-next').slice(
      0,
      1,
    ),
    settings: {},
  },
  'shift-at-least-one': { algorithms: SHIFT },
  'shift-whole': { algorithms: SHIFT, isSlip: true },
  'shift-first': { algorithms: SHIFT, isSlip: true },
  'first-position': { algorithms: LAST, isSlip: true },
};

/**
 * What to change for the page to show a form: nothing when it does, `undefined` when it cannot.
 * @param {string} name @param {(setting: string) => string | undefined} get
 */
export function changesFor(name, get) {
  const { algorithms, settings } = FORMS[name];
  const current = (/** @type {string} */ setting) => get(setting) || UNSET[setting];
  const algorithm = algorithms.find((one) => one === current('algorithm')) ?? algorithms[0];
  const wanted = Object.entries({ ...settings, algorithm });
  return settings && wanted.filter(([setting, value]) => current(setting) !== value);
}
