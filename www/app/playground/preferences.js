// The choices that a teacher makes once. A link's own values come first, and are not remembered.

const KEY = 'algotexte';
const REMEMBERED = ['preset', 'lang', 'theme', 'code'];

/** @returns {import('../../settings/settings.js').Settings} */
export function recall() {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '{}');
  } catch {
    return {};
  }
}

/** @param {import('../../settings/settings.js').Settings} settings @param {string[]} changed */
export function remember(settings, changed) {
  const chosen = changed.filter((name) => REMEMBERED.includes(name));
  if (chosen.length === 0) return;
  const changes = Object.fromEntries(chosen.map((name) => [name, settings[name]]));
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...recall(), ...changes }));
  } catch {
    // A sandboxed page has no storage.
  }
}
