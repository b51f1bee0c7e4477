// The collisions around the current step, each with its two words and what it wasted.

import { html, nothing } from 'lit';
import { drawTable } from '../../figures/draw.js';
import { showSymbols } from '../../text/symbols.js';

/** @import { Figure } from '../../figures/figure.js' */
/** @import { Frame, HashView as View, Summary } from './view.js' */

/** The window's word and the pattern, cut alike when long. @param {Frame['collisions'][number]} collision @param {Summary['pattern']} pattern */
export function twoWords({ from, excerpt }, pattern) {
  const to = from + excerpt.length;
  const [before, after] = [from > 0 ? '…' : '', to < pattern.length ? '…' : ''];
  return [excerpt, pattern.slice(from, to)].map((symbols) => before + showSymbols(symbols) + after);
}

/** @param {View} view @param {Summary} summary @param {Frame} frame @returns {Figure & { table: {} }} */
export function collisionsFigure(view, { pattern, collisions: total }, { collisions, skipped }) {
  const { t, options } = view;
  const rows = collisions.map((collision) => {
    const { window, comparisons } = collision;
    const words = twoWords(collision, pattern).map((text) => ({ text, mono: true }));
    const place = {
      text: String(window),
      lit: window === view.shownStep - 1,
      onPick: () => view.seek(window + 1),
    };
    return [place, ...words, ...(options.verify ? [t.number(comparisons)] : [])];
  });
  const kind = options.verify ? 'collisions' : 'false-matches';
  const title = t(`hash.list.${kind}`, { from: skipped + 1, to: skipped + rows.length, total });
  const heading = ['hash.column.window', 'field.text', 'field.pattern', 'hash.column.wasted'].map(
    (key) => t(key),
  );
  return {
    name: 'collisions',
    title,
    table: { caption: title, rows: [heading.slice(0, rows[0].length), ...rows] },
  };
}

/** @param {View} view @param {Summary} summary @param {Frame} frame */
export function renderCollisions(view, summary, frame) {
  if (frame.collisions.length === 0)
    return html`<p class="note">${view.t('hash.no-collision')}</p>`;
  /** @param {string} label @param {number} number The first collision of that page. */
  const turn = (label, number) =>
    number < 1 || number > (summary.collisions ?? 0)
      ? nothing
      : html`<button class="link" @click=${() => view.seekCollision(number)}>
          ${view.t(label)}
        </button>`;
  return html`<div class="collisions">
    ${drawTable(collisionsFigure(view, summary, frame).table)}
    ${turn('hash.earlier', frame.skipped + 1 - frame.perPage)}
    ${turn('hash.later', frame.skipped + 1 + frame.perPage)}
  </div>`;
}
