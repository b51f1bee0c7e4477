// Each course's conventions. A preset gives defaults and names; it changes no count.

/**
 * @typedef {object} Preset
 * @property {import('./settings.js').Settings} settings
 * @property {Record<string, string>} names The message key of each algorithm it renames.
 * @property {string[]} [labPrograms] The algorithms whose usual lab program counts one too many.
 */

const AS_BOYER_MOORE = { 'bad-character': 'boyer-moore', 'boyer-moore': 'boyer-moore-full' };

/** The race and the experiment take the algorithms that the course teaches. @param {string} names */
const comparing = (names) => ({ racers: names, algorithms: names });

/** @type {Record<string, Preset>} */
export const PRESETS = {
  nsi: {
    settings: {
      stop: 'first',
      'bad-character': 'before-mismatch',
      ties: 'merged-first',
      ...comparing('naive horspool bad-character'),
    },
    names: AS_BOYER_MOORE,
    labPrograms: ['horspool', 'bad-character'],
  },
  eduscol: {
    settings: {
      algorithm: 'bad-character',
      stop: 'first',
      'bad-character': 'whole-pattern',
      'table-form': 'both',
      ...comparing('naive bad-character boyer-moore'),
    },
    names: { 'bad-character': 'horspool', horspool: 'horspool-last' },
  },
  mp2i: {
    settings: { stop: 'all', unit: 'byte', 'table-form': 'both' },
    names: { 'bad-character': 'boyer-moore-simple' },
  },
  sedgewick: {
    settings: { algorithm: 'bad-character', stop: 'first', 'bad-character': 'whole-pattern' },
    names: AS_BOYER_MOORE,
  },
  langmead: {
    settings: {
      algorithm: 'boyer-moore',
      stop: 'all',
      'bad-character': 'before-mismatch',
      'good-suffix': 'weak',
    },
    names: {},
  },
};

/** @param {string | undefined} name */
export const presetNamed = (name) =>
  name && Object.hasOwn(PRESETS, name) ? PRESETS[name] : undefined;

/**
 * The changes that put a preset in force: the user's own choices of the same options give way.
 * @param {string | undefined} name
 * @returns {import('./settings.js').Settings}
 */
export function choosePreset(name) {
  const governed = Object.values(PRESETS).flatMap(({ settings }) => Object.keys(settings));
  const cleared = governed.filter((setting) => setting !== 'algorithm');
  return { ...Object.fromEntries(cleared.map((setting) => [setting, undefined])), preset: name };
}
