// An experiment's settings. Left alone, they are those of the textbook's case study.

import { html, nothing } from 'lit';
import { ALGORITHMS } from '../../algorithms/index.js';
import { algorithmBoxes } from '../../search/chosen.js';
import { wholeNumber } from '../../settings/settings.js';
import { choiceField, field, foldedOptions, numberField, select } from '../../ui/fields.js';

/** @typedef {import('./view.js').ExperimentView} View */

/** @type {import('../../settings/settings.js').OptionKinds} */
export const PLAN = {
  source: 'text',
  patternKind: 'text',
  sweep: 'text',
  from: 'integer',
  to: 'integer',
  textLength: 'integer',
  patternLength: 'integer',
  alphabetSize: 'integer',
  trials: 'integer',
  seed: 'integer',
};

/** The textbook's hash. */
export const HASH = { base: 256, modulus: 5_000_011 };

const SOURCES = ['french', 'bigrams', 'dna', 'binary', 'uniform', 'text'];

/** The core's defaults, shown in the empty fields. @type {Record<string, string>} */
const USUAL = {
  'text-length': '20000',
  'pattern-length': '8',
  'alphabet-size': '4',
  trials: '100',
  seed: '1',
};
/** @type {Record<string, string[]>} */
const RANGES = {
  'pattern-length': ['4', '15'],
  'text-length': ['2000', '20000'],
  'alphabet-size': ['2', '26'],
};

/** What is held still, in a line. @param {View} view */
function describe(view) {
  const { t, sweep, run } = view;
  const [point] = run?.points ?? [];
  const number = (/** @type {string} */ name) => wholeNumber(view.get(name) ?? USUAL[name]) ?? 0;
  return [
    sweep === 'text-length'
      ? ''
      : t('experiment.size.text', { n: point?.textLength ?? number('text-length') }),
    sweep === 'pattern-length' ? '' : t('experiment.size.pattern', { n: number('pattern-length') }),
    t('experiment.rule', { trials: number('trials'), seed: number('seed'), ...HASH }),
  ].join(' ');
}

/** A range that suited one sweep would not suit the next. @param {View} view */
function sweepField(view) {
  const onChange = (/** @type {string} */ sweep) =>
    view.set({ sweep, from: undefined, to: undefined });
  const choices = Object.keys(RANGES).map(
    (sweep) => /** @type {[string, string]} */ ([sweep, view.t(`sweep.${sweep}`)]),
  );
  return field(view, 'sweep', select({ id: 'sweep', value: view.sweep, onChange }, choices));
}

/** @param {View} view */
export function renderFields(view) {
  const { sweep } = view;
  const [from, to] = Object.hasOwn(RANGES, sweep) ? RANGES[sweep] : ['', ''];
  const number = (/** @type {string} */ name) =>
    name === sweep ? nothing : numberField(view, name, USUAL[name]);
  return html`<div class="fields">
      ${sweep === 'alphabet-size' ? nothing : choiceField(view, 'source', SOURCES)}
      ${view.get('source') === 'uniform' ? number('alphabet-size') : nothing}
      ${choiceField(view, 'pattern-kind', ['absent', 'drawn'])} ${sweepField(view)}
      <div class="fields">${numberField(view, 'from', from)}${numberField(view, 'to', to)}</div>
    </div>
    ${view.readsText ? html`<div class="fields">${view.textInput.render()}</div>` : nothing}
    ${foldedOptions(view, describe(view), () => [
      ['text-length', 'pattern-length', 'trials', 'seed'].map(number),
      algorithmBoxes(view, 'algorithms', view.t('experiment.algorithms'), ALGORITHMS),
    ])}`;
}
