// The text cut into phrases, each over its code.

import { NARROW, cellText, group, path, rect, text, textWidth } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';

/** @import { Shape } from '../../figures/figure.js' */

const TOP = 22;

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {import('#wasm').LzwSummary} summary
 * @param {import('./words.js').Moment} moment
 * @param {number} width
 * @returns {import('../../figures/figure.js').Scene}
 */
export function phrasesScene(t, { endCode, symbols: length }, moment, width) {
  const { kind, isDecoding, position, start, symbols, phrases, firstPhrase, phrase, codes, word } =
    moment;
  const cell = width < NARROW ? 34 : 46;
  const hasEnd = endCode !== undefined;

  // A decoder knows nothing of a code it has not read, not even its length: each takes one cell.
  const unread = isDecoding ? phrases.slice(codes - firstPhrase).map(([, , code]) => code) : [];
  const last = firstPhrase + phrases.length === moment.phraseCount;
  if (isDecoding && last && kind !== 'end' && moment.closing !== undefined)
    unread.push(moment.closing);
  const showsEnd = kind === 'end' || (hasEnd && !isDecoding);
  const columns = (isDecoding ? position + unread.length : length) + Number(showsEnd);
  const room = width / cell;
  const first = Math.max(0, Math.min(position - 0.6 * room, columns - room));
  const xOf = (/** @type {number} */ place) => (place - first) * cell;
  const isSeen = (/** @type {number} */ place) => place + 1 > first && place < first + room;

  const current = word && phrases[phrase - firstPhrase];
  const wordStart = current ? current[0] : Infinity;
  const wordEnd = wordStart + (word?.length ?? 0);
  const reads = !isDecoding && (kind === 'extend' || kind === 'emit') ? position - 1 : -1;

  /** @param {number} place @param {string} shown @param {import('../../figures/figure.js').Paint} paint @param {import('../../figures/figure.js').Font} [font] */
  const box = (place, shown, paint, font) =>
    group(
      [
        rect(1, TOP, cell - 2, cell - 2, { radius: 4, ...paint }),
        cellText(cell / 2, TOP + cell / 2 - 1, shown, cell - 4, font),
      ],
      { key: `cell${place}`, x: xOf(place) },
    );

  /** A brace under some cells, and their code. @param {number} from @param {number} to @param {string} label @param {boolean} isLit @param {boolean} [isOpen] */
  function brace(from, to, label, isLit, isOpen = false) {
    const [left, right] = [Math.max(from, first - 0.5), Math.min(to, first + room + 0.5)];
    if (left >= right) return [];
    const [span, y] = [(right - left) * cell, TOP + cell + 2];
    const stroke = isLit ? 'accent' : 'edge';
    const size = Math.min(cell * 0.42, (span - 3) / textWidth(label, 1));
    return group(
      [
        path(
          [
            [4, y],
            [4, y + 6],
            [span - 4, y + 6],
            [span - 4, y],
          ],
          { stroke, thickness: isLit ? 2.2 : 1.3, dashed: isOpen },
        ),
        text(span / 2, y + 22, label, {
          size,
          mono: true,
          bold: isLit && !isOpen,
          fill: isOpen ? 'muted' : isLit ? 'accent' : 'ink',
        }),
      ],
      { key: `brace${from}`, x: xOf(left) },
    );
  }

  /** @type {Shape[]} */
  const cells = symbols.flatMap((symbol, offset) => {
    const place = start + offset;
    if (!isSeen(place) || (isDecoding && place >= position)) return [];
    const shown = showSymbol(symbol);
    if (place === reads)
      return box(place, shown, { fill: 'mark', stroke: 'ink', thickness: 2 }, { bold: true });
    if (place >= wordStart && place < wordEnd)
      return box(place, shown, { fill: 'accentWash', stroke: 'accent' }, { bold: true });
    const isPast = place < position;
    return box(
      place,
      shown,
      { fill: isPast ? 'wash' : 'paper', stroke: 'line' },
      { fill: isPast ? 'ink' : 'muted' },
    );
  });
  const braces = phrases.flatMap(([from, to, code], offset) => {
    const number = firstPhrase + offset;
    if (number < codes)
      return brace(from, to, String(code), number === phrase && word !== undefined);
    return number === phrase && kind === 'extend' ? brace(from, position, 'w', true, true) : [];
  });
  const waiting = unread.flatMap((code, offset) => {
    const place = position + offset;
    const isFault = kind === 'fail';
    if (!isSeen(place)) return [];
    const paint = isFault
      ? { fill: 'missWash', stroke: 'miss', thickness: 2 }
      : { stroke: 'edge', dashed: true };
    return [
      box(place, '?', /** @type {object} */ (paint), { fill: 'muted' }),
      brace(place, place + 1, String(code), false, true),
    ].flat();
  });
  const place = isDecoding ? position : length;
  const end = !showsEnd
    ? []
    : [
        box(place, t('lzw.end-sign'), { stroke: 'edge', dashed: true }),
        kind === 'end' ? brace(place, place + 1, String(endCode), true) : [],
      ].flat();

  const label = t(isDecoding ? 'lzw.strip.decode' : 'lzw.strip.encode');
  const heading = text(1, 9, label, { size: 13, bold: true, fill: 'muted', anchor: 'start' });
  return {
    width: Math.min(width, Math.max(columns * cell, textWidth(label, 13))),
    height: TOP + cell + 40,
    label,
    shapes: [heading, ...cells, ...braces, ...waiting, ...end],
  };
}
