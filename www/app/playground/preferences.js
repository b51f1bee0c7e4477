// The choices that a teacher makes once. A link's own values come first, and are not remembered.

import { PROGRAM_LANGUAGES } from '../../listings/languages.js';
import { PRESETS } from '../../settings/presets.js';

const KEY = 'algotexte';
/** Each with the values that it can have. @type {Record<string, string[]>} */
const REMEMBERED = {
  preset: Object.keys(PRESETS),
  lang: ['fr', 'en'],
  theme: ['light', 'dark'],
  code: ['pseudo', ...Object.keys(PROGRAM_LANGUAGES)],
};

/** Whatever is damaged in storage is left out. @returns {import('../../settings/settings.js').Settings} */
export function recall() {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    const sound = Object.entries(REMEMBERED).filter(([name, values]) =>
      values.includes(stored[name]),
    );
    return Object.fromEntries(sound.map(([name]) => [name, stored[name]]));
  } catch {
    return {};
  }
}

/** @param {import('../../settings/settings.js').Settings} settings @param {string[]} changed */
export function remember(settings, changed) {
  const chosen = changed.filter((name) => name in REMEMBERED);
  if (chosen.length === 0) return;
  const changes = Object.fromEntries(chosen.map((name) => [name, settings[name]]));
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...recall(), ...changes }));
  } catch {
    // A sandboxed page has no storage.
  }
}
