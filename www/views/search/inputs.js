// The fields of a search, and what they have to say of the input.

import { html, nothing } from 'lit';
import { DESCRIPTORS } from '../../algorithms/index.js';
import { CLEARED, EXAMPLES } from '../../search/examples.js';
import {
  algorithmField,
  describeRule,
  optionField,
  optionFields,
  searchOptions,
} from '../../search/options.js';
import { choiceField, examplesMenu, foldedOptions, lineField } from '../../ui/fields.js';
import { problemLine } from '../../ui/problems.js';

/** @import { SearchView } from './view.js' */

/** The settings that change only what is shown, with their values. The core never sees them. */
export const NOTATION = { 'table-form': ['plain', 'both', 'prefix'], origin: ['0', '1'] };

/** @param {SearchView} view */
export const renderWrongNotation = ({ t, get }) =>
  Object.entries(NOTATION).map(([option, values]) => {
    const value = get(option) || values[0];
    const wrong = { option, value, choices: values.join(', ') };
    return values.includes(value) ? nothing : problemLine(t.rich('error.bad-choice', wrong));
  });

/** @param {SearchView} view @param {import('#wasm').Algorithm} algorithm */
function tableFormField(view, algorithm) {
  const { hasTwoForms, hasPrefixForm } = DESCRIPTORS[algorithm] ?? {};
  const own = hasPrefixForm ? 'prefix' : hasTwoForms && 'both';
  const forms = NOTATION['table-form'].filter((form) =>
    ['plain', own, view.get('table-form')].includes(form),
  );
  return own ? choiceField(view, 'table-form', forms) : nothing;
}

/** @param {SearchView} view */
export function renderFields(view) {
  const { t, session, variants, isEmbedded } = view;
  const options = searchOptions(view);
  const [m, n] = [session?.summary.pattern.length ?? 0, session?.summary.textLength ?? 0];
  const tooLong = n > 0 && m > n ? problemLine(t('pattern-longer', { m, n })) : nothing;
  const remark = session && view.descriptor.remark?.(n, m);
  // In a column of course notes, a second line of fields would take the picture's room.
  return html`<div class="fields">
      ${view.textInput.render(examplesMenu(view, EXAMPLES, CLEARED))}
      ${lineField(view, 'pattern', tooLong)} ${algorithmField(view)}
      ${isEmbedded ? nothing : optionField(view, 'stop')}
    </div>
    ${foldedOptions(view, [describeRule(view, options), variants.renderLink(options)], () => [
      isEmbedded ? optionField(view, 'stop') : nothing,
      optionFields(view, [options.algorithm]),
      tableFormField(view, options.algorithm),
      choiceField(view, 'origin', NOTATION.origin),
    ])}
    ${variants.render(options)}
    ${remark ? html`<p class="notice">${t.rich(...remark)}</p>` : nothing}
    ${session?.summary.compositeModulus ? html`<p class="notice">${t('composite-modulus', { modulus: options.modulus })}</p>` : nothing}`;
}

/** Under either KMP: which books use this table, and where the other is. @param {SearchView} view */
export function renderBooks(view) {
  const { t, descriptor, summary, moment, projector, quiz } = view;
  if (!descriptor.hasPrefixForm || projector.on || quiz.on) return nothing;
  const { algorithm } = summary.options;
  /** @param {string} name @param {import('../../settings/settings.js').Settings} changes */
  const link = (name, changes) =>
    html`<button class="link" @click=${() => view.set(changes)}>${t(`books.to.${name}`)}</button>`;
  const other = algorithm === 'kmp' ? 'morris-pratt' : 'kmp';
  return html`<p class="aside-table books note screen-only">
    ${t.rich(`books.${algorithm}`)} ${link(other, { algorithm: other, 'table-form': undefined })}
    ${moment.prefixForm ? nothing : link('prefix', { 'table-form': 'prefix' })}
  </p>`;
}
