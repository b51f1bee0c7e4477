// LZ77's window, and an arrow from each copy to its source.

import { arrow, path, rect, text } from '../../../figures/figure.js';

/** @import { Phrase } from '#wasm' */
/** @import { Paint, Point, Shape } from '../../../figures/figure.js' */
/** @import { Translator } from '../../../i18n/translate.js' */
/** @import { Strip } from '../strip.js' */

/** Arrows start and end this far above the cells, clear of the line over a source. */
const LIFT = 8;
/** The room that the window's name takes. */
const NAME_WIDTH = 54;

/**
 * An arch from the first symbol of a copy to that of its source. To another row, it leaves by the
 * left edge and comes back by the right one.
 * @param {Translator} t @param {Strip} strip @param {Phrase} phrase @param {boolean} isCurrent @returns {Shape[]}
 */
function drawArrow(t, strip, { start, number: distance }, isCurrent) {
  const { cell, above, gutter, across } = strip.layout;
  const [copy, source] = [strip.place(start), strip.place(start - distance)];
  if (!copy || !(source || isCurrent)) return [];
  /** @type {Paint & { curved: boolean }} */
  const paint = { stroke: 'accent', thickness: isCurrent ? 2.2 : 1.3, curved: true };
  const tallest = above - LIFT - (isCurrent ? 15 : 3);
  // The current arrow must clear the window's label.
  const rise = tallest * Math.min(1, (isCurrent ? 0.55 : 0.25) + distance / across);
  const lift = isCurrent ? LIFT : 2;
  /** @param {{ x: number, y: number }} corner @param {number} share @returns {Point} */
  const top = ({ x, y }, share) => [x + share * cell, y - lift];
  const [x, y] = top(copy, 0.4);
  /** @param {number} at @param {string} label @param {'start' | 'middle'} anchor */
  const note = (at, label, anchor) =>
    isCurrent
      ? [text(at, y - rise - 9, label, { size: 14, bold: true, fill: 'accent', anchor })]
      : [];

  if (source?.y === copy.y) {
    const [toX] = top(source, 0.6);
    // The control points of a curve lie a third higher than its top.
    const peak = y - (4 / 3) * rise;
    const lean = (x - toX) / 8;
    const arch = arrow(
      [
        [x, y],
        [x - lean, peak],
        [toX + lean, peak],
        [toX, y],
      ],
      paint,
    );
    return [arch, ...note((x + toX) / 2, t.number(distance), 'middle')];
  }
  const [left, right] = [Math.max(2, gutter - 24), gutter + across * cell];
  /** @type {Point[]} */
  const leaving = [
    [x, y],
    [x, y - rise],
    [(x + left) / 2, y - rise],
    [left, y - rise],
  ];
  const label = note(left, t('lz77.back', { n: distance }), 'start');
  if (!source) return [arrow(leaving, paint), ...label];
  const [toX, toY] = top(source, 0.6);
  const coming = arrow(
    [
      [right, toY - rise],
      [(right + toX) / 2, toY - rise],
      [toX, toY - rise],
      [toX, toY],
    ],
    paint,
  );
  return [path(leaving, paint), coming, ...label];
}

/**
 * The window's name, at an end that the arrow does not land on.
 * @param {Translator} t @param {{ x: number, y: number, width: number } | undefined} span
 * @param {{ x: number, y: number } | undefined} source @param {number} cell
 */
function nameWindow(t, span, source, cell) {
  if (!span || span.width < NAME_WIDTH) return [];
  const isFree = (/** @type {number} */ x) =>
    source?.y !== span.y || source.x >= x + NAME_WIDTH || source.x + cell <= x;
  const x = [span.x, span.x + span.width - NAME_WIDTH].find(isFree);
  if (x === undefined) return [];
  return [text(x + NAME_WIDTH / 2, span.y - 12, t('lz77.window'), { size: 12, fill: 'ink' })];
}

/** @param {Translator} t @param {import('../phrases.worker.js').Moment} moment @param {Strip} strip @param {number} size Of the window. */
export function drawCopies(t, { phrase, phrases, isFinished, isDecoding, position }, strip, size) {
  const { cell } = strip.layout;
  if (isFinished) {
    // A long text has too many copies to follow from one row to another.
    const isShort = position <= strip.end && strip.layout.rows <= 2;
    const copies = phrases.filter(
      ({ length, start, number }) =>
        length > 0 && (isShort || strip.place(start)?.y === strip.place(start - number)?.y),
    );
    return { under: [], over: copies.flatMap((copy) => drawArrow(t, strip, copy, false)) };
  }
  if (!phrase) return { under: [], over: [] };
  const { start, number: distance, length } = phrase;
  const window = isDecoding ? [] : strip.spans(Math.max(0, start - size), start);
  /** @type {Shape[]} */
  const under = window.map(({ x, y, width }) =>
    rect(x - 1, y - 19, width + 1, cell + 21, { radius: 5, fill: 'mark' }),
  );
  under.push(
    ...nameWindow(t, window.at(-1), length > 0 ? strip.place(start - distance) : undefined, cell),
  );
  if (distance === 0 || length === 0) return { under, over: [] };
  const source = strip.spans(start - distance, start - distance + length).map(({ x, y, width }) =>
    path(
      [
        [x + 4, y - 4],
        [x + width - 4, y - 4],
      ],
      { stroke: 'accent', thickness: 3.5 },
    ),
  );
  return { under, over: [...source, ...drawArrow(t, strip, phrase, true)] };
}
