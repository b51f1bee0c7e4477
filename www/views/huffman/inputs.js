// The fields of <algo-huffman>.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { NARROW } from '../../figures/figure.js';
import { showSymbols } from '../../text/symbols.js';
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

/** @typedef {import('./view.js').HuffmanView} HuffmanView */

/** @param {HuffmanView} view */
function sourceField(view) {
  const { t } = view;
  const value = view.readsText ? 'text' : 'frequencies';
  const onChange = (/** @type {string} */ source) =>
    view.set({ frequencies: source === 'text' ? undefined : view.lastTable, message: undefined });
  return field(
    view,
    'source',
    select({ id: 'source', value, onChange }, [
      ['text', t('source.text')],
      ['frequencies', t('source.frequencies')],
    ]),
  );
}

/** @param {HuffmanView} view @param {unknown} examples */
const tableField = (view, examples) =>
  field(
    view,
    'frequencies',
    html`<textarea
      id="frequencies"
      rows="1"
      spellcheck="false"
      autocapitalize="off"
      placeholder="a 20, b 15, c 7"
      .value=${live(view.get('frequencies')?.replace(/\r\n?/g, '\n') ?? '')}
      @input=${(/** @type {Event} */ event) => view.set({ frequencies: valueOf(event) })}
    ></textarea>`,
    examples,
  );

/** What was left out of a table. @param {HuffmanView} view */
function tableNotices({ t, session }) {
  const { skipped = [], unused = [] } = session?.summary ?? {};
  const notices = [
    skipped.length > 0 &&
      t.rich('huffman.skipped', { n: skipped.length, lines: skipped.join(', ') }),
    unused.length > 0 &&
      t.rich('huffman.unused', { n: unused.length, symbols: showSymbols(unused) }),
  ];
  return notices.map((notice) => (notice ? html`<p class="notice">${notice}</p>` : nothing));
}

/** @param {HuffmanView} view */
function rule(view) {
  const { t } = view;
  const ties = view.get('ties') === 'merged-first' ? 'merged-first' : 'merged-last';
  const forget = () => view.set({ choices: undefined });
  return html`${view.width < NARROW ? nothing : t('huffman.rule')}
  ${
    view.session?.summary.isChosen
      ? html`${t('huffman.rule.chosen')}
          <button class="link" @click=${forget}>${t('huffman.forget')}</button>`
      : t(`huffman.rule.${ties}`)
  }`;
}

/** @param {HuffmanView} view */
export function renderInputs(view) {
  const isTable = !view.readsText;
  const examples = examplesMenu(view, EXAMPLES, CLEARED);
  const options = () => [
    choiceField(view, 'leaf-order', ['symbol', 'first-seen', 'reverse']),
    choiceField(view, 'ties', ['merged-last', 'merged-first']),
    isTable ? nothing : choiceField(view, 'unit', ['char', 'byte']),
  ];
  return html`<div class="fields">
      ${isTable ? tableField(view, examples) : view.textInput.render(examples)} ${sourceField(view)}
      ${isTable ? lineField(view, 'message') : nothing} ${lineField(view, 'bits')}
    </div>
    ${view.renderFailure()}
    ${foldedOptions(view, [rule(view), ' ', view.files?.renderButton()], options)}
    ${tableNotices(view)} ${view.files?.render()}`;
}
