// The window on the text. It carries its hash along, and the pattern is laid under it on a hit.

import { cellText, group, rect, text, textWidth } from '../../figures/figure.js';
import { patternCell } from '../../search/staircase-row.js';
import { showSymbol } from '../../text/symbols.js';

/** @import { Row } from '#wasm' */
/** @import { Colour, Scene, Shape } from '../../figures/figure.js' */
/** @import { Frame, HashView as View, Summary } from './view.js' */

const CELL = 36;
/** From the top: the hash, the text, the value of each symbol, the pattern. */
const TAG = 20;
const PATTERN_TOP = TAG + CELL + 19;
export const STRIP_HEIGHT = PATTERN_TOP + 29;

/**
 * The positions that fit in `width`: a page of the text, or both ends of a window too long for it.
 * @param {Summary} summary @param {number} window @param {number} width
 */
export function positionsInSight({ length, pattern }, window, width) {
  const [room, m] = [Math.floor((width - 4) / CELL), pattern.length];
  /** @param {number} from @param {number} count */
  const run = (from, count) =>
    Array.from({ length: Math.min(count, length - from) }, (_, k) => from + k);
  const leaving = Math.max(0, window - 1);
  if (m < room || m > length) return run(leaving - (leaving % Math.max(1, room - m - 1)), room);
  const half = Math.floor((room - 1) / 2);
  return [...run(leaving, half), ...run(window + m - half, half)];
}

/** The finished figure frames each hit that does not overlap the one before. @param {Row[]} windows @param {number} m */
function hitsApart(windows, m) {
  let free = 0;
  return windows.filter(({ window, found, collision }) => {
    const isFramed = (found || collision) && window >= free;
    if (isFramed) free = window + m;
    return isFramed;
  });
}

/**
 * A window's frame and hash, from x = 0.
 * @param {View} view @param {Row} row @param {{ at: number, x: number }[]} inside Its cells in sight.
 * @param {Summary['pattern']} pattern
 */
function framed(view, row, inside, pattern) {
  const [left, width] = [inside[0].x, inside[inside.length - 1].x + CELL - inside[0].x];
  const { window, hash, equal, mismatch, found, collision } = row;
  const colour = collision ? 'miss' : found ? 'accent' : 'ink';
  const label = `h = ${view.t.number(hash ?? 0)}`;
  // It is centred on whole cells, so that it cuts no position in two.
  const needed = Math.ceil((textWidth(label, 14) + 8) / CELL) * CELL;
  const tag = needed < width ? needed + ((width - needed) % (2 * CELL)) : needed;
  const tagLeft = Math.min(Math.max(0, (width - tag) / 2), view.pictureWidth - left - tag);
  const laid = (found || collision ? inside : []).flatMap(({ at, x }) => {
    const j = at - window;
    const look = j === mismatch ? 'unequal' : equal && j <= equal[1] ? 'equal' : 'waiting';
    return patternCell(x - left, pattern[j], look, CELL, STRIP_HEIGHT - PATTERN_TOP);
  });
  return [
    rect(0, TAG, width, CELL, { stroke: colour, thickness: 2.5, radius: 3 }),
    rect(tagLeft, 0, tag, TAG, { fill: colour, radius: 4 }),
    text(tagLeft + tag / 2, TAG / 2, label, { fill: 'paper', bold: true }),
    group(laid, { y: PATTERN_TOP }),
  ];
}

/** @param {Frame['cells'][number]} cell @param {string} position @param {string} sign Of a symbol that leaves or enters. */
function textCell({ symbol, value }, position, sign) {
  /** @type {Colour[]} */
  const [fill, ink] =
    sign === '−' ? ['missWash', 'miss'] : sign ? ['accentWash', 'accent'] : ['paper', 'muted'];
  const digits = `${sign}${value}`;
  const size = Math.min(13, (1.6 * CELL) / digits.length);
  return [
    text(CELL / 2, TAG / 2, position, { size: 11, fill: 'muted' }),
    rect(0, TAG, CELL, CELL, { fill, stroke: 'line' }),
    cellText(CELL / 2, TAG + CELL / 2, showSymbol(symbol), CELL),
    text(CELL / 2, TAG + CELL + 11, digits, { size, bold: Boolean(sign), fill: ink }),
  ];
}

/** @param {View} view @param {Summary} summary @param {Frame} frame @param {number} step @returns {Scene} */
export function stripScene(view, { pattern, windows: count }, { cells, windows }, step) {
  const { t, isFinishedFigure } = view;
  const m = pattern.length;
  const gap = cells.findIndex(({ at }, index) => index > 0 && at > cells[index - 1].at + 1);
  const placed = cells.map((cell, index) => ({
    ...cell,
    x: 2 + CELL * (index + Number(gap > 0 && index >= gap)),
  }));
  /** @type {Shape[]} */
  const shapes = placed.map((cell) => {
    const { at, x } = cell;
    const sign = step < 2 ? '' : at === step - 2 ? '−' : at === step + m - 2 ? '+' : '';
    const position = at < 9999 || at % 2 === 0 ? t.position(at) : '';
    const onPick = at < count && !view.quiz.on ? () => view.seek(at + 1) : undefined;
    return group(textCell(cell, position, sign), { x, onPick });
  });
  if (gap > 0) shapes.push(text(placed[gap].x - CELL / 2, TAG + CELL / 2, '…'));

  const rows = isFinishedFigure
    ? hitsApart(windows, m)
    : windows.filter(({ window }) => window === step - 1);
  for (const row of rows) {
    const inside = placed.filter(({ at }) => at >= row.window && at < row.window + m);
    if (inside[0]?.at !== row.window || inside.at(-1)?.at !== row.window + m - 1) continue;
    const key = isFinishedFigure ? undefined : 'window';
    shapes.push(group(framed(view, row, inside, pattern), { x: inside[0].x, key }));
  }
  return { width: view.pictureWidth, height: STRIP_HEIGHT, label: t('hash.strip'), shapes };
}
