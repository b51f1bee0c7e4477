// The dictionary of LZ78 and LZW as it grows: what it starts with, then its latest entries.

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { spell } from './words.js';

/** @import { PhraseEntry } from '#wasm' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @import { Moment, Summary } from './phrases.worker.js' */

/** What a dictionary starts with, each code beside what it stands for. @param {Translator} t @param {Summary} summary @param {PhraseEntry[]} letters @returns {[code: number, shown: string, isWord: boolean][]} */
export function firstEntries(t, { numbering }, letters) {
  if (!numbering) return [[0, t('lz78.empty-sign'), false]];
  const reserved = { clear: numbering.clearCode, end: numbering.endCode };
  /** @type {ReturnType<typeof firstEntries>} */
  const entries = letters.map((letter) => [letter.code, spell(letter), true]);
  for (const [name, code] of Object.entries(reserved)) {
    if (code !== undefined) entries.push([code, t(`lzw.${name}-sign`), false]);
  }
  return entries;
}

/** @param {Translator} t @param {Summary} summary @param {Moment} moment */
function title(t, { numbering }, { message, skipped, entries, learnt }) {
  const n = numbering?.alphabet.length ?? 0;
  const first = numbering?.firstCode ?? 0;
  if (entries.length < learnt) {
    return t(skipped ? 'phrases.entries.last' : 'phrases.entries.first', {
      n: entries.length,
      learnt,
    });
  }
  return n > message.letters.length
    ? t('lzw.alphabet.range', { first, last: first + n - 1, n })
    : '';
}

/**
 * @param {Translator} t @param {Summary} summary @param {Moment} moment
 * @param {NonNullable<import('./layout.js').Layout['dictionary']>} layout
 * @param {{ needed?: PhraseEntry, pick?: (code: number) => void }} [asking] Set while a question
 *   waits, whose answer must be there and not be marked.
 */
export function renderDictionary(t, summary, moment, layout, asking) {
  const { columns, rows, scale, scrolls } = layout;
  const { entries, word, added, pending, message, isFinished } = moment;
  /** @param {number} code */
  const markOf = (code) =>
    code === added?.code ? 'lit' : code === word?.code && !asking ? 'used' : '';
  /** @param {number} code @param {unknown} shown @param {string} [kind] */
  function item(code, shown, kind = markOf(code)) {
    const content = html`<span>${code}</span> ${shown}`;
    const { pick } = asking ?? {};
    return html`<li class=${kind}>
      ${pick ? html`<button @click=${() => pick(code)}>${content}</button>` : content}
    </li>`;
  }
  const entry = (/** @type {PhraseEntry} */ one) =>
    item(one.code, html`<code>${spell(one, layout.word + 1)}</code>`);
  /** Until a clear code, a code keeps its word. @param {PhraseEntry} one */
  const listed = (one) =>
    guard([message, moment.since, layout.word, asking, markOf(one.code)], () => entry(one));

  // The entry that the sentence speaks of may have scrolled away.
  const spoken = asking ? asking.needed : word;
  const isListed = [...message.letters, ...entries].some(({ code }) => code === spoken?.code);
  const isSymbols = spoken && spoken.length > 0;
  const pinned = isSymbols && (!isListed || (scrolls && !asking)) ? entry(spoken) : nothing;
  /** @param {Element | undefined} box */
  const follow = (box) => queueMicrotask(() => box?.scrollTo(0, isFinished ? 0 : box.scrollHeight));
  return html`<section
    class="dictionary"
    aria-label=${t('phrases.dictionary')}
    .style=${`--columns:${columns};--rows:${rows};--scale:${scale}`}
  >
    <div class="title">
      <p class="label">${t('phrases.dictionary')} <small>${title(t, summary, moment)}</small></p>
      <ul>
        ${pinned}
      </ul>
    </div>
    <div class="scroll" tabindex=${scrolls ? 0 : nothing} ${ref(follow)}>
      <ul class="alphabet" role="list">
        ${firstEntries(t, summary, message.letters).map(([code, shown, isWord]) =>
          item(code, isWord ? html`<code>${shown}</code>` : html`<em>${shown}</em>`),
        )}
      </ul>
      <ul class="entries" role="list">
        ${repeat(entries, ({ code }) => code, listed)}
        ${pending === undefined ? nothing : item(pending, html`<code>${spell(word, layout.word)}?</code>`, 'pending')}
      </ul>
    </div>
  </section>`;
}
