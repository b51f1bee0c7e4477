// The fields of <algo-lzw>.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  choiceField,
  examplesMenu,
  field,
  flagField,
  foldedOptions,
  lineField,
  numberField,
  select,
  valueOf,
} from '../../ui/fields.js';

/** Any other value of `alphabet` is its symbols, in order. */
export const ALPHABETS = ['bytes', 'ascii', 'used', 'first-seen'];
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Examples that courses use. @type {Record<string, import('../../settings/settings.js').Settings>} */
export const EXAMPLES = {
  'lzw-barbapapa': { text: 'barbapapabap', alphabet: 'used' },
  'lzw-aaa': { text: 'aaa', alphabet: 'used' },
  'lzw-bytes': { text: 'aababaaab' },
  'lzw-tobe': { text: 'TOBEORNOTTOBEORTOBEORNOT#', alphabet: `#${LETTERS}` },
  'lzw-sedgewick': { text: 'ABRACADABRABRABRA', alphabet: 'ascii', 'end-code': 'true', width: '8' },
};
const CLEARED = Object.fromEntries(
  ['alphabet', 'first-code', 'end-code', 'width', 'codes'].map((name) => [name, undefined]),
);

/** @param {import('./view.js').LzwView} view */
function alphabetField(view) {
  const { t } = view;
  const alphabet = view.get('alphabet') ?? ALPHABETS[0];
  const value = ALPHABETS.includes(alphabet) ? alphabet : 'typed';
  const onChange = (/** @type {string} */ name) =>
    view.set({ alphabet: name === 'typed' ? LETTERS.toLowerCase() : name });
  const choices = [...ALPHABETS, 'typed'].map(
    (name) => /** @type {[string, string]} */ ([name, t(`alphabet.${name}`)]),
  );
  const typed = html`<input
    aria-label=${t('alphabet.symbols')}
    spellcheck="false"
    autocapitalize="off"
    .value=${live(alphabet)}
    @input=${(/** @type {Event} */ event) => view.set({ alphabet: valueOf(event) })}
  />`;
  // On the way to `usedby`, the symbols spell the name of an alphabet.
  const isTyping = view.renderRoot.activeElement?.matches('.field-alphabet input');
  return field(
    view,
    'alphabet',
    html`<div>
      ${select({ id: 'alphabet', value, onChange }, choices)}
      ${value === 'typed' || isTyping ? typed : nothing}
    </div>`,
  );
}

/** @param {import('./view.js').LzwView} view */
export function renderInputs(view) {
  const { t } = view;
  const width = view.get('width');
  const rule = width === undefined ? t('lzw.rule.growing') : t('lzw.rule.fixed', { width });
  const options = () => [
    numberField(view, 'first-code', '0'),
    numberField(view, 'width', t('width.growing')),
    choiceField(view, 'unit', ['char', 'byte']),
    flagField(view, 'end-code'),
  ];
  return html`<div class="fields">
      ${view.textInput.render(examplesMenu(view, EXAMPLES, CLEARED))} ${alphabetField(view)}
      ${lineField(view, 'codes')}
    </div>
    ${view.renderFailure()} ${foldedOptions(view, [rule, ' ', view.files?.renderButton()], options)}
    ${view.files?.render()}`;
}
