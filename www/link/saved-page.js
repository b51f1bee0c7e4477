// The whole playground as one file, opening on a given example.

import index from '../pages/index.html';
import { explainBlock } from '../ui/sandbox/sandbox.js';
import { writeLink } from './link.js';
import { singleFilePage } from './single-file.js';

/** @param {import('../view/stateful.js').State} state */
export async function savedPage(state) {
  const { hash } = await writeLink(state, Infinity);
  const program = (await globalThis.algotexteSources?.program()) ?? String(algotexteProgram);
  return new Blob([singleFilePage(index, program, hash)], { type: 'text/html' });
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
  if (!open(URL.createObjectURL(page))) explainBlock('tab');
}
