// Both staircases, up to the window where they part, and the occurrence that is lost.

import { html, nothing } from 'lit';
import { DESCRIPTORS } from '../../../algorithms/index.js';
import { drawScene } from '../../../figures/draw.js';
import { gridFor } from '../../../search/grid.js';
import { within } from '../../../search/sight.js';
import { staircaseHeight, staircaseScene } from '../../../search/staircase.js';
import { showSymbol } from '../../../text/symbols.js';
import { narrate } from '../sentences.js';

/** @import { Message, Translator } from '../../../i18n/translate.js' */
/** @import { Row } from '../../../search/staircase.js' */
/** @typedef {import('../../../engine/protocol.js').SummaryOf<typeof import('./answer.worker.js').openParting>} Parting */
/** @typedef {Parting['ours']} Side */

const GAP = 20;
/** A staircase narrower than this is not worth setting beside another. */
const LEAST_WIDTH = 290;
const LEAST_CELL = 20;
const ROW = 24;
/** How many windows are drawn before the one that matters. */
const CONTEXT = { onPage: 7, projected: 2 };

/** @param {Parting} parting @returns {Message[]} */
function reason({ difference, ours, yours, isListed, length }) {
  const last = ours.common.at(-1);
  const [ourRow, yourRow] = [ours.differing, yours.differing];
  const values = {
    ...{ i: last?.window, ours: ourRow?.window, yours: yourRow?.window },
    ...{ n: ourRow?.comparisons, yourCount: yourRow?.comparisons },
  };
  if (difference === 'count' || difference === 'symbols') {
    return [[`parting.${difference}`, values]];
  }
  if (!last) return [[`parting.start.${difference}`, values]];
  if (difference === 'stops') return [[`parting.${isListed ? 'unfinished' : 'stops'}`, values]];
  /** @type {Message[]} */
  const said = [[`parting.${difference}`, values]];
  const { options, pattern } = ours.moment;
  if (difference !== 'goes-on' || !yourRow) return said;
  if (last.found && options.stop === 'first') return [...said, ['parting.first-only']];
  return yourRow.window + pattern.length > length ? [...said, ['parting.no-room']] : said;
}

/** Why a side shifts as it does, in its algorithm's own words. @param {Translator} t @param {Side} side @returns {Message[]} */
function whyShift(t, { moment }) {
  const says = moment.step?.kind === 'shift' ? narrate({ ...moment, t })?.says : undefined;
  return says?.filter(([key]) => key !== 'shift.move') ?? [];
}

/** @param {Translator} t @param {Parting} parting @returns {Message[]} */
function whyYours(t, { yours, slip, isListed, difference }) {
  const { pattern, symbol = '', step } = yours.moment;
  const last = yours.common.at(-1);
  const by = last?.shift;
  if (!by || (difference === 'stops' && slip === 'last-window-forgotten')) return [];
  if (isListed) return [['parting.your-shift', { by }]];
  if (step?.kind === 'shift' && step.by === by) return whyShift(t, yours);
  if (slip === 'jump-after-match') return [['parting.jump', { by }]];
  const values = { by, a: showSymbol(symbol), k: pattern.indexOf(symbol) };
  return slip === 'first-position' ? [['parting.first-position', values]] : [];
}

/**
 * A way to draw staircases over one stretch of the text, which holds `from` to `to` if it can.
 * @param {Translator} t @param {Parting} parting @param {Parting['excerpt']} excerpt
 * @param {{ from: number, to: number, width: number }} view
 */
function stage(t, { length, ours, slip }, { start, symbols }, { from, to, width }) {
  const { pattern } = ours.moment;
  const span = Math.max(length, Math.min(to, length + pattern.length));
  const { cell, columns } = gridFor({ length: span, rows: 1 }, width, staircaseHeight(ROW + 10, 1));
  const first =
    within(Math.min(from, to + 1 - columns), span + 1 - columns) * Number(span > columns);
  const symbolAt = (/** @type {number} */ position) => symbols[position - start];
  /** @param {Row} row @returns {Row} */
  const inFull = (row) => ({
    ...row,
    tests: pattern.map((a, index) => ({ index, equal: a === symbolAt(row.window + index) })),
  });
  return {
    isInSight: (/** @type {Row} */ { window }) => window >= first && window < first + columns,
    /** @param {string} name @param {Side} side @param {Row[]} rows @param {number} hidden @param {number} [lost] */
    scene(name, side, rows, hidden, lost) {
      const isInFull = name !== 'ours' && slip === 'never-left-early';
      const drawn = rows.map((row) => (isInFull && row.comparisons ? inFull(row) : row));
      const occurrences = rows.flatMap((row) => (row.found ? row.window : []));
      if (lost !== undefined) {
        // The pattern is drawn dashed where it should have been tried.
        drawn.push({ .../** @type {Row} */ (drawn.pop()), shift: undefined });
        drawn.push({ window: lost, state: pattern.length });
        occurrences.push(lost);
      }
      return staircaseScene({
        ...{ cell, line: ROW + 4, pitch: ROW, first, columns, pattern, symbolAt, occurrences },
        ...{ label: t(`parting.${name}`), tally: t('picture.tally'), origin: t.origin },
        rows: drawn.filter((row) => row.window !== undefined),
        isFinished: true,
        reads: DESCRIPTORS[side.moment.options.algorithm].reads,
        above:
          hidden > 0 ? { label: t('picture.above', { n: hidden }), comparisons: 0 } : undefined,
      });
    },
  };
}

/** @param {import('../view.js').SearchView} view @param {Parting} parting @param {number} room */
export function renderParting({ t, zoom, projector }, parting, room) {
  const { difference, agreed, ours, yours, loss, length } = parting;
  if (!difference) return nothing;
  const m = ours.moment.pattern.length;
  const isShift = difference !== 'count' && difference !== 'symbols';
  const windows = [isShift ? ours.common.at(-1) : undefined, ours.differing, yours.differing];
  const positions = windows.flatMap((row) => (row ? Math.min(row.window, length) : []));
  const half = Math.floor((room - GAP) / 2);
  const isBeside = half >= Math.max(LEAST_WIDTH, LEAST_CELL * Math.min(length, 2 * m + 3));
  const width = isBeside ? half : room;
  const [from, to] = [positions[0], Math.max(...positions) + m];
  const { scene, isInSight } = stage(t, parting, parting.excerpt, { from, to, width });
  const most = projector.on ? CONTEXT.projected : CONTEXT.onPage;
  const shown = Math.min(most, ours.common.filter(isInSight).length);
  const rowsOf = (/** @type {Side} */ { common, differing }) => [
    ...common.slice(common.length - shown),
    ...(differing ? [{ ...differing, marked: true }] : []),
  ];

  /** @param {import('../../../figures/figure.js').Scene} drawn @param {Message[]} said */
  const figure = (drawn, said) =>
    html`<figure .style=${`width:${width * zoom}px`}>
      <figcaption>${drawn.label}</figcaption>
      ${drawScene(drawn, zoom)}
      <p>${t.sentences(said)}</p>
    </figure>`;
  /** @type {Message[]} */
  const lost = loss ? [['parting.lost', { i: loss.position }]] : [];
  const isLostHere =
    isShift &&
    loss &&
    loss.position < (yours.differing?.window ?? Infinity) &&
    isInSight({ window: loss.position });

  /** @param {NonNullable<typeof loss>} loss */
  function lossFigure({ position, rows, excerpt }) {
    const from = rows.findLast((row) => row.window < position)?.window ?? position;
    const to = Math.min(length, Math.max(position, rows.at(-1)?.window ?? 0)) + m;
    const there = stage(t, parting, excerpt, { from, to, width });
    const near = rows.filter(there.isInSight).slice(-3);
    return figure(there.scene('loss', yours, near, 0, position), lost);
  }
  return html`<p class="parting-reason">${t.sentences(reason(parting))}</p>
    <div class="parting" data-difference=${difference} data-lost=${loss?.position ?? nothing}>
      ${figure(scene('ours', ours, rowsOf(ours), agreed - shown), isShift ? whyShift(t, ours) : [])}
      ${figure(
        scene(
          'yours',
          yours,
          rowsOf(yours),
          agreed - shown,
          isLostHere ? loss.position : undefined,
        ),
        [...(isShift ? whyYours(t, parting) : []), ...(isLostHere ? lost : [])],
      )}
      ${loss && !isLostHere ? lossFigure(loss) : nothing}
    </div>
    <p class="note">${t('parting.so-far')}</p>`;
}
