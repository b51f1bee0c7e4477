// The fields of <algo-huffman>.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  choiceField,
  examplesMenu,
  field,
  foldedOptions,
  lineField,
  select,
  valueOf,
} from '../../ui/fields.js';
import { CLEARED, EXAMPLES } from './examples.js';
import { renderNotices } from './notices.js';

/** @import { HuffmanView } from './view.js' */

/** The values of each option, the default first. */
const CHOICES = {
  method: ['huffman', 'shannon-fano'],
  'leaf-order': ['symbol', 'first-seen', 'reverse'],
  ties: ['merged-last', 'merged-first', 'before-leaves'],
  lighter: ['left', 'right'],
  unit: ['char', 'byte'],
};
const SOURCES = ['text', 'frequencies', 'codebook', 'codebook-frequencies'];
const PLACEHOLDERS = { frequencies: 'a 20, b 15, c 7', codebook: 'a=0, b=10, c=11' };

/** An option's value, or its default if it is absent or wrong. @param {Pick<HuffmanView, 'get'>} view @param {keyof typeof CHOICES} name */
export const optionOf = ({ get }, name) =>
  CHOICES[name].find((value) => value === get(name)) ?? CHOICES[name][0];

/** A code starts as the one on screen, ready to be changed, unless that is only the example's. @param {HuffmanView} view @param {string} source */
async function chooseSource(view, source) {
  const frequencies = source.endsWith('frequencies')
    ? (view.get('frequencies') ?? view.lastTable)
    : undefined;
  const changes = { frequencies, message: undefined, codebook: undefined };
  if (!source.startsWith('codebook')) return view.set(changes);
  if (view.isGiven) return view.set({ ...changes, codebook: view.get('codebook') });
  const isExample = view.readsText && view.source.data === view.kind.example.text;
  const shown = !isExample && (await view.session?.ask('codebook', []));
  const codebook = shown || PLACEHOLDERS.codebook;
  view.set({ ...changes, codebook, ...(isExample && { text: '' }) });
}

/** @param {HuffmanView} view */
function sourceField(view) {
  const value = SOURCES[2 * Number(view.isGiven) + Number(!view.readsText)];
  const onChange = (/** @type {string} */ source) => chooseSource(view, source);
  /** @type {import('../../ui/fields.js').Choice[]} */
  const choices = SOURCES.map((source) => [source, view.t(`source.${source}`)]);
  return field(view, 'source', select({ id: 'source', value, onChange }, choices));
}

/** @param {HuffmanView} view @param {'frequencies' | 'codebook'} name @param {unknown} examples */
const tableField = (view, name, examples) =>
  field(
    view,
    name,
    html`<textarea
      id=${name}
      rows="1"
      spellcheck="false"
      autocapitalize="off"
      placeholder=${PLACEHOLDERS[name]}
      .value=${live(view.get(name)?.replace(/\r\n?/g, '\n') ?? '')}
      @input=${(/** @type {Event} */ event) => view.set({ [name]: valueOf(event) })}
    ></textarea>`,
    examples,
  );

/** @param {HuffmanView} view */
function rule(view) {
  const { t } = view;
  /** @param {string} said @param {string} label @param {string} setting */
  const undoable = (said, label, setting) =>
    html`${t(said)}
      <button class="link" @click=${() => view.set({ [setting]: undefined })}>${t(label)}</button>`;
  if (view.isGiven) return undoable('huffman.rule.given', 'huffman.leave-given', 'codebook');
  if (optionOf(view, 'method') === 'shannon-fano') return t('huffman.rule.shannon-fano');
  const side = t(`huffman.rule.${optionOf(view, 'lighter')}`);
  const ties = view.session?.summary.isChosen
    ? undoable('huffman.rule.chosen', 'huffman.forget', 'choices')
    : t(`huffman.rule.${optionOf(view, 'ties')}`);
  return [side, ' ', ties];
}

/** The options that play a part. @param {HuffmanView} view */
function optionFields(view) {
  const isMerged = optionOf(view, 'method') === 'huffman';
  const unused = [...(isMerged ? [] : ['ties', 'lighter']), ...(view.readsText ? [] : ['unit'])];
  return Object.entries(CHOICES).map(([name, values]) =>
    unused.includes(name) ? nothing : choiceField(view, name, values),
  );
}

/** @param {HuffmanView} view */
export function renderInputs(view) {
  const { isGiven, readsText } = view;
  const examples = examplesMenu(view, EXAMPLES, CLEARED);
  const own = isGiven ? nothing : examples;
  const line = [rule(view), ' ', view.files?.renderButton()];
  return html`<div class="fields">
      ${isGiven ? tableField(view, 'codebook', examples) : nothing}
      ${isGiven ? sourceField(view) : nothing}
      ${readsText ? view.textInput.render(own) : tableField(view, 'frequencies', own)}
      ${isGiven ? nothing : sourceField(view)} ${readsText ? nothing : lineField(view, 'message')}
      ${lineField(view, 'bits')}
    </div>
    ${view.renderFailure()}
    ${
      isGiven
        ? html`<div class="rule-line"><p class="rule">${line}</p></div>`
        : foldedOptions(view, line, () => optionFields(view))
    }
    ${renderNotices(view)} ${view.files?.render()}`;
}

/** For the projector's bar. @param {HuffmanView} view */
export function renderMenus(view) {
  const { t, isGiven } = view;
  const onChange = (/** @type {string} */ method) => view.set({ method, codebook: undefined });
  const value = isGiven ? 'given' : optionOf(view, 'method');
  /** @type {import('../../ui/fields.js').Choice[]} */
  const methods = [...CHOICES.method, ...(isGiven ? ['given'] : [])].map((name) => [
    name,
    t(`method.${name}`),
  ]);
  return [
    select({ label: t('field.method'), value, onChange }, methods),
    examplesMenu(view, EXAMPLES, CLEARED),
  ];
}
