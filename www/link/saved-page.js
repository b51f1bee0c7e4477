// The whole playground as one file, opening on a given example.

import index from '../pages/index.html';
import { writeLink } from './link.js';
import { singleFilePage } from './single-file.js';

/** @param {import('../view/stateful.js').State} state */
export async function savedPage(state) {
  const { hash } = await writeLink(state, Infinity);
  return new Blob([singleFilePage(index, String(algotexteProgram), hash)], { type: 'text/html' });
}

/**
 * An embedded view knows no address for the playground, but its script holds all of it.
 * @param {import('../view/stateful.js').State} state
 * @param {string} lang
 */
export async function openSavedPage(state, lang) {
  const page = await savedPage({
    ...state,
    settings: { ...state.settings, lang, embed: undefined },
  });
  open(URL.createObjectURL(page));
}
