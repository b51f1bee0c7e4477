// What the run gives: its counts, its lines to copy, its sizes and its curve.

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { copyLine } from '../../compress/copy-line.js';
import { rangeNote } from '../../compress/range.js';
import { ratioInWords } from '../../compress/ratio.js';
import { renderSizes } from '../../compress/sizes.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { curveScene, curveTable } from './figures.js';
import { plainText } from './words.js';

/** @import { Moment } from './phrases.worker.js' */
/** @import { PhraseView } from './view.js' */

/** @param {PhraseView} view @param {Moment} moment @returns {import('../../ui/counts.js').Count[]} */
export function countsOf({ t, descriptor: { typed } }, moment) {
  const { tokens, bits, symbols, originalBits } = moment.message;
  const note = ratioInWords(t, bits, originalBits);
  return [
    { name: typed, label: t(`phrases.${typed}`), total: tokens, now: moment.tokens },
    { name: 'bits', label: t('compression.bits'), total: bits, now: moment.bits },
    {
      name: 'per-symbol',
      label: t('compression.per-symbol'),
      total: symbols && bits / symbols,
      note,
    },
  ];
}

/** The first `count` tokens. @param {PhraseView} view @param {Moment} moment @param {number} count */
export function tokensLine({ t, descriptor: { typed } }, { message }, count) {
  const tokens = message.firstTokens.slice(0, count);
  return copyLine(t, {
    name: 'coded',
    label: t(`phrases.line.${typed}`),
    text: tokens.join(' '),
    note: rangeNote(t, tokens.length, count),
  });
}

/** The text decoded so far. @param {PhraseView} view @param {Moment} moment */
export function textLine({ t }, { message, position }) {
  const symbols = message.firstSymbols.slice(0, position);
  return copyLine(t, {
    name: 'decoded',
    label: t('phrases.line.text'),
    text: plainText(symbols, message),
    note: rangeNote(t, symbols.length, position),
  });
}

/** @param {PhraseView} view @param {Moment} moment */
export function renderCurve({ t, title, pictureWidth, zoom }, { message, position, isFinished }) {
  const marked = isFinished ? 0 : position;
  // In a long text, few steps move the mark by a pixel.
  const pixel = Math.ceil((pictureWidth * marked) / message.symbols);
  return guard([t, message, pictureWidth, zoom, pixel], () => {
    const scene = curveScene(t, title, message, pictureWidth, marked);
    return html`<figure>
      ${drawScene(scene, zoom)}${drawTable(curveTable(t, title, message, 12), { unseen: true })}
    </figure>`;
  });
}

/** @param {PhraseView} view @param {Moment} moment */
export function renderSizesOf({ t, title }, { message }) {
  const { symbols, originalBits, huffmanBits, bits, grid, isNumbers } = message;
  const sizes = [
    { label: t(isNumbers ? 'rle.size.numbers' : 'compression.original'), bits: originalBits },
    ...(grid ? [{ label: t('rle.size.pixels'), bits: symbols }] : []),
    { label: title, bits, isOurs: true, isWhole: true },
    { label: t('phrases.size.huffman'), bits: huffmanBits },
  ];
  return symbols > 0 ? renderSizes(t, sizes, symbols) : nothing;
}
