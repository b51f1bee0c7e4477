// The text cut into phrases, each over its token. A long text goes on in further rows.

import { cellText, group, rect, text, textWidth } from '../../figures/figure.js';
import { TITLE, fieldHeight } from './layout.js';
import { fieldOf, show } from './words.js';

/** @import { Phrase } from '#wasm' */
/** @import { Font, Paint, Scene, Shape } from '../../figures/figure.js' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @import { Layout } from './layout.js' */
/** @import { Moment, Summary } from './phrases.worker.js' */

/** @type {Record<string, Paint>} */
const PAINTS = {
  ahead: { fill: 'paper', stroke: 'line' },
  done: { fill: 'wash', stroke: 'edge' },
  current: { fill: 'accentWash', stroke: 'accent', thickness: 2.2 },
  unknown: { stroke: 'edge', dashed: true },
  refused: { fill: 'missWash', stroke: 'miss', thickness: 2, dashed: true },
};

/** Where the cells are. A column is a symbol's position, plus the codes before it that stand for none. */
export class Strip {
  /** @param {Layout['strip']} layout @param {number} first The first column in sight. */
  constructor(layout, first) {
    this.layout = layout;
    this.first = first;
    this.end = first + layout.across * layout.rows;
  }

  /** The top left corner of a cell, if it is in sight. @param {number} column */
  place(column) {
    const { across, cell, gutter, above, rowHeight } = this.layout;
    if (column < this.first || column >= this.end) return undefined;
    const [row, offset] = [
      Math.floor((column - this.first) / across),
      (column - this.first) % across,
    ];
    return { x: gutter + 2 + offset * cell, y: TITLE + above + row * rowHeight };
  }

  /** What is in sight of some cells, row by row. @param {number} from @param {number} to */
  spans(from, to) {
    const { across, cell } = this.layout;
    const spans = [];
    for (let column = Math.max(from, this.first); column < Math.min(to, this.end);) {
      const cells = Math.min(to - column, across - ((column - this.first) % across));
      spans.push({ x: 0, y: 0, ...this.place(column), width: cells * cell });
      column += cells;
    }
    return spans;
  }

  /** One box around some cells. With a `key`, it stretches as they grow. @param {number} from @param {number} to @param {Paint} paint @param {string} [key] @returns {Shape[]} */
  box(from, to, paint, key) {
    const { cell } = this.layout;
    return this.spans(from, to).map(({ x, y, width }) => {
      const shape = rect(x + 2, y, width - 4, cell - 2, { radius: cell / 8, ...paint });
      return key ? group([shape], { key: `${key} ${from} ${y}` }) : shape;
    });
  }

  /** @param {number} column @param {string} shown @param {Font} font @param {() => void} [onPick] @returns {Shape[]} */
  symbol(column, shown, font, onPick) {
    const { cell } = this.layout;
    return this.spans(column, column + 1).map(({ x, y }) => {
      const shape = cellText(x + cell / 2, y + cell / 2 - 1, shown, cell - 4, font);
      return onPick ? group([shape, rect(x, y - 8, cell, cell + 16, {})], { onPick }) : shape;
    });
  }

  /** Lines of text under some cells. @param {number} from @param {number} to @param {string[]} lines @param {Font} font @returns {Shape[]} */
  under(from, to, lines, font) {
    const { cell } = this.layout;
    const [span] = this.spans(from, to).sort((one, other) => other.width - one.width);
    return (span ? lines : []).map((line, row) => {
      const size = Math.min(0.86 * fieldHeight(cell), (span.width - 3) / textWidth(line, 1));
      const y = span.y + cell + 2 + (row + 0.5) * fieldHeight(cell);
      return text(span.x + span.width / 2, y, line, { size, mono: true, ...font });
    });
  }
}

/**
 * @typedef {object} Drawing
 * @property {Translator} t
 * @property {Summary} summary
 * @property {Moment} moment
 * @property {import('./tokens.js').Field[]} fields
 * @property {(position: number) => (() => void) | undefined} [pick] What a tap on a symbol answers.
 */

/** A phrase that is whole or under way, or else its bare symbols. @param {Drawing} drawing @param {Strip} strip @param {Phrase} phrase @returns {Shape[]} */
function drawPhrase({ t, summary, moment, fields, pick }, strip, phrase) {
  const { index, start, end, column, number } = phrase;
  const { kind, message, position, word, read } = moment;
  const [isDone, isCurrent] = [index < moment.tokens, index === moment.phrase?.index];
  const columnOf = (/** @type {number} */ at) => column + at - start;
  // LZW's prefix is what is read of a phrase; the other methods find theirs at once.
  const isOpen = !isDone && (read === undefined ? isCurrent : start < position);
  const reach = isDone
    ? end
    : !isOpen
      ? start
      : read === undefined
        ? start + (word?.length ?? 0)
        : position;
  const to = start === end ? column + 1 : columnOf(reach);
  // What the token, or the step, spells out.
  const spelt = fields.includes('count') || phrase.symbol === undefined ? -1 : end - 1;
  const justRead = read !== undefined ? position - 1 : isCurrent && kind !== 'find' ? spelt : -1;
  const marked = moment.marked ?? justRead;

  const paint = isCurrent || isOpen ? PAINTS.current : isDone ? PAINTS.done : PAINTS.unknown;
  const shapes = strip.box(column, to, paint, isOpen ? 'open' : undefined);
  if (start === end) {
    const sign = t(number === summary.numbering?.endCode ? 'lzw.end-sign' : 'lzw.clear-sign');
    shapes.push(...strip.symbol(column, sign, { fill: 'muted' }));
  }
  const seen = Math.min(end, moment.start + moment.symbols.length);
  for (let at = Math.max(start, moment.start); at < seen; at++) {
    const cell = columnOf(at);
    if (at >= reach) shapes.push(...strip.box(cell, cell + 1, PAINTS.ahead));
    if (at === marked) {
      const { cell: size } = strip.layout;
      const mark = (/** @type {{ x: number, y: number }} */ { x, y }) =>
        rect(x + 5, y + 3, size - 10, size - 8, { radius: size / 10, fill: 'mark' });
      shapes.push(...strip.spans(cell, cell + 1).map(mark));
    }
    const isReused =
      isDone && fields.includes('symbol') && !fields.includes('count') && at !== spelt;
    /** @type {Font} */
    const font = { bold: at < reach && (isCurrent || isOpen), fill: isReused ? 'accent' : 'ink' };
    const shown = show(moment.symbols[at - moment.start], message);
    shapes.push(...strip.symbol(cell, shown, font, pick?.(at)));
  }
  const token = fields.map((field) => fieldOf(phrase, field, message));
  if (isDone)
    shapes.push(...strip.under(column, to, token, isCurrent ? { fill: 'accent', bold: true } : {}));
  if (isOpen && read !== undefined)
    shapes.push(...strip.under(column, to, ['w'], { fill: 'muted' }));
  return shapes;
}

/** A decoder knows nothing of a token that it has not read, not even its length: each takes one cell. @param {Drawing} drawing @param {Strip} strip @returns {Shape[]} */
function drawUnread({ summary: { refused }, moment, fields }, strip) {
  const { phrases, tokens, message, kind, isFinished } = moment;
  const unread = phrases.filter(({ index }) => index >= tokens);
  if (refused && (unread.at(-1)?.index ?? tokens - 1) + 1 === refused.index) unread.push(refused);
  return unread.flatMap((phrase, offset) => {
    const column = unread[0].column + offset;
    const isRefused = phrase === refused && (kind === 'fail' || isFinished);
    const token = fields.map((field) => fieldOf(phrase, field, message));
    return [
      ...strip.box(column, column + 1, isRefused ? PAINTS.refused : PAINTS.unknown),
      ...strip.symbol(column, '?', { fill: isRefused ? 'miss' : 'muted' }),
      ...strip.under(column, column + 1, token, { fill: isRefused ? 'miss' : 'muted' }),
    ];
  });
}

/** @param {Drawing} drawing @param {Layout['strip']} layout @param {import('./descriptor.js').Descriptor} descriptor @returns {Scene} */
export function stripScene(drawing, layout, { name, decorate }) {
  const { t, summary, moment, fields } = drawing;
  const { isDecoding, phrases, tokens, message, column } = moment;
  const { cell, rows, rowHeight, gutter, above } = layout;
  const strip = new Strip(layout, column);
  const drawn = isDecoding ? phrases.filter(({ index }) => index < tokens) : phrases;
  const { under = [], over = [] } = decorate?.(t, moment, strip, summary) ?? {};

  // Rows that hold no token yet have no names for its fields.
  const reached = moment.position + (isDecoding ? message.tokens - tokens : 0);
  const named = Math.max(1, Math.min(rows, Math.ceil((reached - column) / layout.across)));
  const names = Array.from({ length: gutter ? named : 0 }, (_, row) =>
    fields.map((field, line) => {
      const y = TITLE + row * rowHeight + above + cell + 2 + (line + 0.5) * fieldHeight(cell);
      return text(1, y, t(`token.${field}`), { size: 13, fill: 'muted', anchor: 'start' });
    }),
  );
  const range = {
    first: column + 1,
    last: Math.min(strip.end, message.symbols),
    total: message.symbols,
  };
  const label = [
    t(isDecoding ? `phrases.strip.${name === 'lzw' ? 'codes' : 'tokens'}` : `${name}.strip`),
    ...(message.columns > strip.end - strip.first ? [t('compression.range', range)] : []),
  ].join(' ');
  const size = Math.min(13, layout.width / textWidth(label, 1));
  return {
    width: layout.width,
    height: TITLE + rows * rowHeight,
    label,
    shapes: [
      text(1, 9, label, { size, bold: true, fill: 'muted', anchor: 'start' }),
      // In groups, so that a phrase that gains a shape has the page redraw no other.
      group(names.flat()),
      group(under),
      group(drawn.map((phrase) => group(drawPhrase(drawing, strip, phrase)))),
      group(isDecoding ? drawUnread(drawing, strip) : []),
      group(over),
    ],
  };
}
