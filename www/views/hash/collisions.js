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

/** Those of the page that may be told. @param {View} view @param {Frame} frame */
export const toldCollisions = (view, { collisions }) =>
  collisions.filter(({ window }) => view.reveals || window < view.shownStep);

/** @param {View} view @param {Summary} summary @param {Frame} frame @returns {Figure & { table: {} }} */
export function collisionsFigure(view, { pattern, collisions: total }, frame) {
  const [{ t, options }, { skipped }] = [view, frame];
  const rows = toldCollisions(view, frame).map((collision) => {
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
  const range = {
    what: t(`hash.list.${kind}`),
    from: skipped + 1,
    to: skipped + rows.length,
    total,
  };
  const title = rows.length === total || !view.showsOutcome ? range.what : t('hash.list', range);
  const heading = [
    'hash.column.window',
    'hash.column.word',
    'field.pattern',
    'hash.column.wasted',
  ].map((key) => t(key));
  return {
    name: 'collisions',
    title,
    table: { caption: title, rows: [heading.slice(0, rows[0].length), ...rows] },
  };
}

/** @param {View} view @param {Summary} summary @param {Frame} frame */
export function renderCollisions(view, summary, frame) {
  if (toldCollisions(view, frame).length === 0) {
    const key = view.showsOutcome ? 'hash.no-collision' : 'hash.no-collision-yet';
    return html`<p class="note">${view.t(key)}</p>`;
  }
  const known = view.showsOutcome ? summary.collisions : frame.counts.collisions;
  /** @param {string} label @param {number} number The first collision of that page. */
  const turn = (label, number) =>
    number < 1 || number > (known ?? 0) || view.projector.on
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
