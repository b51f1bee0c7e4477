// One row of a staircase: the pattern in its window, or the window's hash.

import { arrow, circle, path, rect, text, textWidth } from '../figures/figure.js';
import { showSymbol } from '../text/symbols.js';

/** @import { Colour, Font, Paint, Point, Shape } from '../figures/figure.js' */
/** @import { Sym } from '../text/symbols.js' */
/** @import { Row, Staircase } from './staircase.js' */

/**
 * Equal is solid, unequal is crossed, known without comparing is dashed.
 * @satisfies {Record<string, { paint: Paint, ink: Colour }>}
 */
const LOOKS = {
  equal: { paint: { fill: 'accent', stroke: 'accent' }, ink: 'paper' },
  unequal: { paint: { fill: 'missWash', stroke: 'miss', thickness: 1.5 }, ink: 'miss' },
  known: { paint: { fill: 'accentWash', stroke: 'accent', dashed: true }, ink: 'accent' },
  waiting: { paint: { fill: 'paper', stroke: 'ink' }, ink: 'ink' },
  loose: { paint: { fill: 'mark', stroke: 'ink', thickness: 1.5 }, ink: 'ink' },
  unread: { paint: { fill: 'paper', stroke: 'line' }, ink: 'muted' },
};

/** @typedef {keyof typeof LOOKS} Look */

/** The counts leave this much of their column free. */
const BEFORE_TALLY = 18;

/** The size of small type in a row that may be squeezed. @param {number} height @param {number} [most] */
export const smallType = (height, most = 13) => Math.min(most, 0.88 * height);

/**
 * A symbol, as large as its box allows.
 * @param {number} x @param {number} y @param {Sym} symbol @param {number} width @param {number} height @param {Font} [font]
 */
export function symbolText(x, y, symbol, width, height, font) {
  const shown = showSymbol(symbol);
  const size = Math.min(
    Math.max(0.62 * height, smallType(height)),
    (0.88 * width) / textWidth(shown, 1),
  );
  return text(x + width / 2, y + height / 2, shown, { mono: true, size, ...font });
}

/** A cell of the pattern. @param {number} x @param {Sym} symbol @param {Look} look @param {number} width @param {number} height @returns {Shape[]} */
export function patternCell(x, symbol, look, width, height) {
  const { paint, ink } = LOOKS[look];
  const bold = look === 'equal' || look === 'unequal';
  const margin = height < 20 ? 0.75 : 1.5;
  return [
    rect(x + 1, margin, width - 2, height - 2 * margin, {
      ...paint,
      radius: Math.min(4, width / 5, height / 5),
    }),
    ...(look === 'unequal' ? crossedCorners(x + 1, width - 2, height) : []),
    symbolText(x, 0, symbol, width, height, { fill: ink, bold }),
  ];
}

/** @param {Staircase} stairs @param {Row} row @param {number} j @param {boolean} isCurrent @returns {Look} */
function lookOf({ reads }, row, j, isCurrent) {
  const { equal, mismatch, found, state, hash, tests } = row;
  const isIn = (/** @type {[number, number] | undefined} */ run) =>
    run !== undefined && j >= run[0] && j <= run[1];
  const test = tests?.findLast(({ index }) => index === j);
  if (row.loose) return 'loose';
  if (test) return test.equal ? 'equal' : 'unequal';
  if (j === mismatch) return 'unequal';
  if (isIn(equal) || isIn(row.alsoEqual)) return 'equal';
  const known = state ?? (reads === 'rest-of-window' ? (equal?.[0] ?? mismatch ?? 0) : 0);
  if (j < known || (found && hash === undefined && !tests)) return 'known';
  return isCurrent ? 'waiting' : 'unread';
}

/** The pattern is laid under a hashed window only once its hash has been found equal. @param {Row} row */
const isHashAlone = ({ hash, comparisons, found, collision }) =>
  hash !== undefined && !comparisons && !found && !collision;

/** The position after the last cell of a row that is in sight. @param {Staircase} stairs @param {Row} row */
const endOf = ({ first, columns, pattern }, row) =>
  Math.min(row.window + pattern.length, first + columns);

/**
 * @param {Staircase} stairs @param {Row} row
 * @param {number} start The position that is drawn at x = 0.
 * @param {number} height @param {boolean} isCurrent
 */
export function rowShapes(stairs, row, start, height, isCurrent) {
  const { cell, columns, first, pattern } = stairs;
  if (stairs.blank) {
    const paint = { ...LOOKS.unread.paint, radius: 4 };
    return Array.from({ length: columns }, (_, c) =>
      rect(c * cell + 1, 1.5, cell - 2, height - 3, paint),
    );
  }
  let end = endOf(stairs, row);
  if (end <= start) return [];
  if (isHashAlone(row)) return hashBracket(stairs, row, start, height, isCurrent);
  /** @type {Shape[]} */
  const shapes = [];
  for (let position = start; position < end; position++) {
    const j = position - row.window;
    const look = lookOf(stairs, row, j, isCurrent);
    shapes.push(...patternCell((position - start) * cell, pattern[j], look, cell, height));
  }
  if (row.lookedAhead && end < first + columns) {
    shapes.push(...lookAhead(stairs, end, (end - start) * cell, height));
    end++;
  }
  const sign = row.collision ? '✗' : row.found ? '✓' : '';
  // "Collision" is the same word in both languages.
  const inWords = row.collision ? 'collision' : `h = hx ${sign}`.trim();
  const notes = row.hash === undefined ? [sign] : [inWords, sign];
  const font = /** @type {const} */ ({ fill: row.collision ? 'miss' : 'accent', bold: true });
  return [...shapes, ...noteBeside(stairs, start, end, height, notes, font)];
}

/**
 * The first of `notes` that there is room for, after the row or else before it.
 * @param {Staircase} stairs @param {number} start @param {number} end @param {number} height
 * @param {string[]} notes @param {Font} font
 */
function noteBeside({ cell, first, columns, tally }, start, end, height, notes, font) {
  const size = smallType(height, 14);
  const after = (first + columns - end) * cell + (tally ? BEFORE_TALLY : 0);
  for (const note of notes.filter(Boolean)) {
    const needed = textWidth(note, size) + 6;
    if (after >= needed)
      return [text((end - start) * cell + 5, height / 2, note, { ...font, size, anchor: 'start' })];
    if (note.length > 1 && (start - first) * cell >= needed)
      return [text(-5, height / 2, note, { ...font, size, anchor: 'end' })];
  }
  return [];
}

/**
 * The hash belongs to the text: a bracket holds its window, and the pattern is not drawn.
 * @param {Staircase} stairs @param {Row} row @param {number} start @param {number} height @param {boolean} isCurrent
 * @returns {Shape[]}
 */
function hashBracket(stairs, row, start, height, isCurrent) {
  const end = endOf(stairs, row);
  const [right, bottom] = [(end - start) * stairs.cell - 2, height - 0.5];
  /** @type {Point[]} */
  const corners = [
    [2, isCurrent ? 2 : height / 2],
    [2, bottom],
    [right, bottom],
    [right, isCurrent ? 2 : height / 2],
  ];
  const bracket = path(corners, {
    stroke: isCurrent ? 'ink' : 'edge',
    thickness: isCurrent ? 2 : 1,
  });
  const label = `h = ${row.hash}`;
  const font = /** @type {const} */ ({ fill: isCurrent ? 'ink' : 'muted', bold: isCurrent });
  const size = Math.min(
    Math.max(smallType(height - 1), 0.55 * height),
    (right - 6) / textWidth(label, 1),
  );
  return size >= smallType(height - 1, 11)
    ? [bracket, text(right / 2 + 1, height / 2 - 1, label, { ...font, size })]
    : [bracket, ...noteBeside(stairs, start, end, height, [label], font)];
}

/** The pattern's indices, under a row. @param {Staircase} stairs @param {Row} row @param {number} start @param {number} height */
export function indexRuler(stairs, row, start, height) {
  const { cell, focus, pattern, origin = 0 } = stairs;
  if (isHashAlone(row)) return [];
  const every = Math.ceil((textWidth(String(pattern.length), 11) + 2) / cell);
  /** @type {Shape[]} */
  const shapes = [];
  for (let position = start; position < endOf(stairs, row); position++) {
    const [j, bold] = [position - row.window + origin, position === focus];
    const font = /** @type {const} */ ({ size: 11, bold, fill: bold ? 'ink' : 'muted' });
    if (j % every === 0)
      shapes.push(text((position - start + 0.5) * cell, height + 7, String(j), font));
  }
  return shapes;
}

/** The text's symbol after a window, read and not compared: it has a round frame. @param {Staircase} stairs @param {number} position @param {number} x @param {number} height */
function lookAhead({ cell, symbolAt }, position, x, height) {
  const side = Math.min(cell, height);
  return [
    circle(x + cell / 2, height / 2, side / 2 - 1, { fill: 'mark', stroke: 'ink' }),
    symbolText(x, (height - side) / 2, symbolAt(position) ?? ' ', cell, side),
  ];
}

/** From where the window was, on the row it moved to. @param {Staircase} stairs @param {Row | undefined} former @param {number} y */
export function shiftArrow({ cell, first, columns }, former, y) {
  if (!former?.shift || former.shift < 0) return [];
  const from = Math.max(0, former.window - first) * cell + 3;
  const to = Math.min(columns, former.window + former.shift - first) * cell - 2;
  const label = `+${former.shift}`;
  const start = from + textWidth(label, 14) + 3;
  if (to - start < 12) {
    const fits = to - from >= textWidth(label, 11);
    return fits ? [text((from + to) / 2, y, label, { size: 11, fill: 'muted' })] : [];
  }
  return [
    text(from, y, label, { anchor: 'start', fill: 'muted' }),
    arrow(
      [
        [start, y],
        [to, y],
      ],
      { stroke: 'edge' },
    ),
  ];
}

/** The four tips of a cross, which leave the symbol legible. @param {number} left @param {number} width @param {number} height */
function crossedCorners(left, width, height) {
  const [x, y, dx, dy] = [
    left + width / 2,
    height / 2,
    width / 2 - 1.5,
    height / 2 - (height < 20 ? 1.5 : 3),
  ];
  const inner = height < 22 ? 0.72 : 0.62;
  return [-1, 1].flatMap((side) =>
    [-1, 1].map((end) =>
      path(
        [
          [x + side * dx, y + end * dy],
          [x + inner * side * dx, y + inner * end * dy],
        ],
        { stroke: 'miss', thickness: Math.min(1.8, width / 10, height / 10) },
      ),
    ),
  );
}
