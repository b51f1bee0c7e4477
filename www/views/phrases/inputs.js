// The fields of the phrase view.

import { html, nothing } from 'lit';
import { choiceField, examplesMenu, foldedOptions, lineField } from '../../ui/fields.js';
import { describeProblem } from '../../ui/problems.js';

/** @import { PhraseView } from './view.js' */

/** @param {PhraseView} view @returns {unknown} */
export function renderExamples(view) {
  const { examples, settings, typed } = view.descriptor;
  const cleared = Object.fromEntries([...settings, typed].map((name) => [name, undefined]));
  return examplesMenu(view, examples, cleared);
}

/** A text that cannot be encoded does not stop typed tokens from being decoded. @param {PhraseView} view */
function renderRefusal(view) {
  const { t, session, get } = view;
  const refusal = session?.summary.refusal;
  if (!refusal || view.hasLeftoverText) return nothing;
  return html`<p class="notice">
    ${t('phrases.only-decoded')} ${t.rich(...describeProblem(refusal, get))}
  </p>`;
}

/** @param {PhraseView} view @returns {unknown} */
export function renderInputs(view) {
  const { t, get, descriptor, files } = view;
  const rule = t.sentences(descriptor.rule(get));
  const options = () => [
    descriptor.renderOptions?.(view),
    choiceField(view, 'unit', ['char', 'byte']),
  ];
  return html`<div class="fields">
      ${view.textInput.render(renderExamples(view))} ${descriptor.renderField?.(view)}
      ${lineField(view, descriptor.typed)}
    </div>
    ${view.renderFailure()} ${renderRefusal(view)} ${descriptor.renderNotice?.(view)}
    ${foldedOptions(view, [rule, files?.renderButton()], options)} ${files?.render()}`;
}
