// How the picture's room is shared between the text, the dictionary and a grid of pixels.

/** @import { Descriptor } from './descriptor.js' */
/** @import { Message, Summary } from './phrases.worker.js' */

export const TITLE = 20;
/** The sizes of a cell: the largest, the least worth one row for the whole text, and that of a long text. */
const CELL = { most: 88, single: 30, long: 28 };
const PHONE = 430;
const ON_A_PHONE = { most: 56, single: 25, long: 28 };
/** More would take over a frame to draw. */
const MOST_CELLS = 200;
/** The room for the names of a token's fields. */
const GUTTER = 62;
const ENTRY = { height: 33, title: 30, padding: 28, symbol: 10 };
/** As bytes, an accented letter is written `‹C3›‹A9›`: this many characters more than two. */
const HEX_EXTRA = 6;
const LEAST_HEADROOM = 44;
/** Arrows are hard to follow from one row to another, so one row is worth smaller cells. */
const UNDER_ARROWS = 22;
const INSET_GAP = 20;
const LARGEST_PIXEL = 44;

/** @param {number} cell */
export const fieldHeight = (cell) => Math.max(17, 0.52 * cell);

/** @param {number} width @param {number} height @param {number} columns @param {number} fields @param {number} headroom */
function stripLayout(width, height, columns, fields, headroom) {
  const sizes = width < PHONE ? ON_A_PHONE : CELL;
  const gutter = fields > 1 ? GUTTER : 0;
  /** @param {number} cell */
  const at = (cell) => {
    const across = Math.max(1, Math.floor((width - gutter - 4) / cell));
    const above = 6 + (headroom && Math.max(LEAST_HEADROOM, headroom * cell));
    const rowHeight = above + cell + 4 + fields * fieldHeight(cell);
    const room = Math.min((height - TITLE) / rowHeight, MOST_CELLS / across);
    const [wanted, fit] = [Math.max(1, Math.ceil(columns / across)), Math.floor(room)];
    const rows = Math.max(1, Math.min(wanted, fit));
    return { cell, across, rows, above, rowHeight, gutter, width, isWhole: wanted <= fit };
  };
  const layouts = Array.from({ length: sizes.most - sizes.single + 1 }, (_, k) =>
    at(sizes.most - k),
  );
  const whole = layouts.filter(({ isWhole }) => isWhole);
  const single = whole.find(({ rows }) => rows === 1);
  const across = Math.floor((width - gutter - 4) / Math.max(1, columns));
  if (single || !headroom || across < UNDER_ARROWS) return single ?? whole[0] ?? at(sizes.long);
  // The arrows take the height that a second row would have.
  const row = at(Math.min(across, sizes.single));
  const extra = Math.max(0, Math.min(2 * row.above, height - TITLE - row.rowHeight));
  return { ...row, above: row.above + extra, rowHeight: row.rowHeight + extra };
}

/** @param {number} width @param {number} height @param {Message} message @param {Summary} summary */
function dictionaryLayout(
  width,
  height,
  { tokens, symbols, letters, firstSymbols },
  { numbering },
) {
  const digits = String((numbering?.firstLearnt ?? 0) + tokens).length;
  const word = Math.min(9, 2 + Math.ceil((1.3 * symbols) / Math.max(1, tokens)));
  const hasHex = firstSymbols.some((symbol) => typeof symbol === 'number' && symbol > 127);
  const characters = digits + word + (hasHex ? HEX_EXTRA : 0);
  const entries = letters.length + tokens + (numbering ? -1 : 1);
  /** @param {number} scale */
  const at = (scale) => {
    const column = scale * (ENTRY.padding + ENTRY.symbol * characters);
    const columns = Math.max(2, Math.floor(width / column));
    const wanted = Math.max(1, Math.ceil(entries / columns));
    const rows = Math.min(
      wanted,
      Math.max(1, Math.floor((height - ENTRY.title) / scale / ENTRY.height)),
    );
    const size = ENTRY.title + rows * scale * ENTRY.height;
    return { columns, rows, scale, word, height: size, scrolls: rows < wanted };
  };
  return [1.5, 1.25].map(at).find((large) => !large.scrolls && large.height <= height) ?? at(1);
}

/**
 * It is the same at every step of a stage.
 * @param {Descriptor} descriptor @param {Summary} summary @param {Message} message
 * @param {{ width: number, height: number, fields: number }} room
 */
export function layoutOf({ hasDictionary, headroom = 0 }, summary, message, room) {
  const { width, height, fields } = room;
  const { grid } = message;
  const isStacked = width < PHONE;
  const rows = grid ? Math.ceil(message.symbols / grid.columns) : 0;
  const insetHeight = Math.min(isStacked ? 0.55 * height : height - 4, rows * LARGEST_PIXEL);
  const inset = grid?.pixels && {
    width: Math.min(isStacked ? width : 0.45 * width, (grid.columns / rows) * insetHeight),
    height: insetHeight,
  };
  const columns =
    message.columns + Number(message === summary.typed && summary.refused !== undefined);
  /** @param {number} taken The height that is not left to it. */
  const stripWithout = (taken) =>
    stripLayout(
      width - (inset && !isStacked ? inset.width + INSET_GAP : 0),
      height - taken - (inset && isStacked ? inset.height : 0) - 4,
      columns,
      fields,
      headroom,
    );
  if (!hasDictionary) return { strip: stripWithout(0), inset };

  // The text may take half of the height; what it leaves goes to the dictionary, and back.
  const half = stripWithout(height / 2);
  const spare = height - 4 - TITLE - half.rows * half.rowHeight;
  const dictionary = dictionaryLayout(width, spare, message, summary);
  return { strip: stripWithout(dictionary.height), dictionary };
}

/** @typedef {ReturnType<typeof layoutOf>} Layout */
