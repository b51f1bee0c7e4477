// LZW's first dictionary: one that has a name, or the symbols that a user lists.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { showSymbol } from '../../../text/symbols.js';
import { field, select, valueOf } from '../../../ui/fields.js';
import { readAlphabet, writeAlphabet } from './symbols.js';

/** @import { PhraseView } from '../view.js' */

const NAMES = ['bytes', 'ascii', 'used', 'first-seen'];
/** A longer alphabet is quoted by its two ends. */
const QUOTED = 30;

/**
 * What the setting may mean, in order. Its very characters come first, wherever they can encode
 * the text and decode the codes: pages rest on that.
 * @param {string} [setting]
 */
export function alphabetsOf(setting = NAMES[0]) {
  if (NAMES.includes(setting)) return [setting];
  const [literal, listed] = [[...setting.normalize()], readAlphabet(setting.normalize())];
  if (literal.join('') === listed.join('')) return [literal];
  return new Set(literal).size < literal.length ? [listed] : [literal, listed];
}

/** @param {PhraseView} view */
export function alphabetField(view) {
  const { t, draft } = view;
  const alphabet = view.get('alphabet') ?? NAMES[0];
  const value = NAMES.includes(alphabet) ? alphabet : 'typed';
  /** @param {string} typed */
  const type = (typed) => {
    view.draft = { typed, setting: writeAlphabet(readAlphabet(typed.normalize()), NAMES) };
    view.set({ alphabet: view.draft.setting });
  };
  const onChange = (/** @type {string} */ name) =>
    name === 'typed' ? type('a-z') : view.set({ alphabet: name });
  const choices = [...NAMES, 'typed'].map(
    (name) => /** @type {[string, string]} */ ([name, t(`alphabet.${name}`)]),
  );
  const symbols = html`<input
    aria-label=${t('alphabet.symbols')}
    placeholder="A, C, G, T"
    spellcheck="false"
    autocapitalize="off"
    .value=${live(draft?.setting === alphabet ? draft.typed : alphabet)}
    @input=${(/** @type {Event} */ event) => type(valueOf(event))}
  />`;
  return field(
    view,
    'alphabet',
    html`<div>
      ${select({ id: 'alphabet', value, onChange }, choices)}
      ${value === 'typed' ? symbols : nothing}
    </div>`,
  );
}

/** What was understood of a typed alphabet. @param {PhraseView} view */
export function alphabetNotice({ t, get, session }) {
  const setting = get('alphabet') ?? NAMES[0];
  if (NAMES.includes(setting)) return nothing;
  const understood = session?.summary.numbering?.alphabet ?? alphabetsOf(setting).at(-1) ?? [];
  const shown = [...understood].map(showSymbol);
  const n = shown.length;
  if (n > QUOTED) shown.splice(QUOTED - 5, n - QUOTED, '…');
  return html`<p class="note understood">
    ${t.rich('alphabet.understood', { n, symbols: shown.join(' ') })}
  </p>`;
}
