// What is said under the fields: what was left out of a table, and what was typed in the wrong place.

import { html, nothing } from 'lit';
import { describeProblem } from '../../ui/problems.js';
import { showLabels } from './labels.js';

/** @import { HuffmanView } from './view.js' */

/** @param {unknown} said @param {string} [label] @param {() => void} [action] */
const notice = (said, label, action) =>
  html`<p class="notice">
    ${said} ${label ? html`<button class="link" @click=${action}>${label}</button>` : nothing}
  </p>`;

/** One click moves what was typed to the field that reads it. @param {HuffmanView} view @param {import('./huffman.worker.js').Offer} offer */
function renderOffer(view, { from, to }) {
  const { t } = view;
  const typed = from === 'text' ? String(view.source.data) : view.get(from);
  const cleared = from === 'text' ? { text: '' } : { [from]: undefined };
  // A text is not read while there are frequencies.
  const move = () =>
    view.set({ ...cleared, ...(to === 'text' && { frequencies: undefined }), [to]: typed });
  return notice(t(`huffman.offer.${to}`), t(`huffman.accept.${to}`), move);
}

/** @param {HuffmanView} view @param {import('#wasm').ErrorDetails} misfit */
function renderMisfit(view, misfit) {
  const { t, readsText } = view;
  const said = [t.rich(...describeProblem(misfit, view.get)), ' ', t('huffman.misfit')];
  return notice(said, readsText ? t('huffman.clear-text') : '', () => view.set({ text: '' }));
}

/** @param {HuffmanView} view */
export function renderNotices(view) {
  const { t, session, problem } = view;
  const { skipped = [], unused = [], misfit, offer = problem?.offer } = session?.summary ?? {};
  return [
    offer ? renderOffer(view, offer) : misfit && renderMisfit(view, misfit),
    skipped.length > 0
      ? notice(t.rich('huffman.skipped', { n: skipped.length, lines: t.list(skipped.map(String)) }))
      : nothing,
    unused.length > 0
      ? notice(t.rich('huffman.unused', { n: unused.length, symbols: showLabels(unused) }))
      : nothing,
  ];
}
