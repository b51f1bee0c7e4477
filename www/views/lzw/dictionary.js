// The dictionary as it grows: its alphabet, then its latest entries.

import { html, nothing } from 'lit';
import { NARROW } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';
import { spell } from './words.js';

/** A longer alphabet is given by its range of codes. */
const LISTED_ALPHABET = 28;

/** The grid that fits a picture. @param {import('#wasm').LzwSummary} summary @param {number} width @param {boolean} isProjected */
export function dictionaryGrid({ firstLearnt, codes }, width, isProjected) {
  // A long text has longer codes, and longer words.
  const column = firstLearnt + codes < 500 ? 120 : 180;
  const [columns, rows] = [
    Math.max(2, Math.floor(width / column)),
    isProjected || width < NARROW ? 4 : 6,
  ];
  return { columns, rows, room: columns * rows };
}

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {import('#wasm').LzwSummary} summary
 * @param {import('./words.js').Moment} moment
 * @param {ReturnType<typeof dictionaryGrid>} grid
 */
export function renderDictionary(t, summary, moment, { columns, rows, room }) {
  const { alphabet, firstCode, firstLearnt, endCode } = summary;
  const { entries, learnt, word, added, pending } = moment;
  /** @param {number} code @param {string} shown @param {string} [kind] */
  const item = (
    code,
    shown,
    kind = code === added?.code ? 'lit' : code === word?.code ? 'used' : '',
  ) => html`<li class=${kind}><span>${code}</span> <code>${shown}</code></li>`;

  const letters =
    alphabet.length <= LISTED_ALPHABET
      ? alphabet.map((symbol, place) => item(firstCode + place, showSymbol(symbol)))
      : html`<li>
          ${t('lzw.alphabet.range', { first: firstCode, last: firstCode + alphabet.length - 1, n: alphabet.length })}
        </li>`;
  // Whole columns leave together, so that an entry keeps its row.
  const count = learnt + Number(pending !== undefined);
  const skipped = Math.max(0, Math.ceil((count - room) / rows) * rows);
  const shown = entries.filter(({ code }) => code >= firstLearnt + skipped);

  return html`<section class="dictionary" aria-label=${t('lzw.dictionary')}>
    <p class="label">
      ${t('lzw.dictionary')}${skipped ? ` ${t('compression.range', { first: skipped + 1, last: learnt, total: learnt })}` : ''}
    </p>
    <ul class="alphabet">
      ${letters}${endCode === undefined ? nothing : item(endCode, t('lzw.end-sign'))}
    </ul>
    <ul
      class="entries"
      .style=${`grid-template:repeat(${rows},1.9em)/repeat(${columns},minmax(0,1fr))`}
    >
      ${shown.map((entry) => item(entry.code, spell(entry, 9)))}
      ${pending === undefined ? nothing : item(pending, `${spell(word, 8)}?`, 'pending')}
    </ul>
  </section>`;
}
