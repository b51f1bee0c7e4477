// An experiment's settings. Left alone, they are those of the textbook's case study.

import { html, nothing } from 'lit';
import { algorithmsAt } from '../../algorithms/index.js';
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
  const values = {
    ...{ trials: number('trials'), seed: number('seed'), m: number('pattern-length') },
    n: point?.textLength ?? number('text-length'),
  };
  return Object.hasOwn(RANGES, sweep) ? t(`experiment.rule.${sweep}`, values) : nothing;
}

/** A range that suited one sweep would not suit the next. @param {View} view @param {{ id: string } | { label: string }} name */
function sweepMenu(view, name) {
  const onChange = (/** @type {string} */ sweep) =>
    view.set({ sweep, from: undefined, to: undefined });
  const choices = Object.keys(RANGES).map(
    (sweep) => /** @type {[string, string]} */ ([sweep, view.t(`sweep.${sweep}`)]),
  );
  return select({ ...name, value: view.sweep, onChange }, choices);
}

/** For the projector's bar. @param {View} view */
export function renderPlanMenus(view) {
  const { t, sweep } = view;
  const source = select(
    {
      label: t('field.source'),
      value: view.get('source') ?? SOURCES[0],
      onChange: (source) => view.set({ source }),
    },
    SOURCES.map((name) => [name, t(`source.${name}`)]),
  );
  return [
    sweep === 'alphabet-size' ? nothing : source,
    sweepMenu(view, { label: t('field.sweep') }),
  ];
}

/** An embed folds away all but the text and what varies. @param {View} view */
export function renderFields(view) {
  const { t, sweep, isEmbedded } = view;
  const [from, to] = Object.hasOwn(RANGES, sweep) ? RANGES[sweep] : ['', ''];
  const number = (/** @type {string} */ name) =>
    name === sweep ? nothing : numberField(view, name, USUAL[name]);
  const kind = () => choiceField(view, 'pattern-kind', ['absent', 'drawn']);
  const range = () =>
    html`<div class="fields">
      ${numberField(view, 'from', from)}${numberField(view, 'to', to)}
    </div>`;
  return html`<div class="fields">
      ${sweep === 'alphabet-size' ? nothing : choiceField(view, 'source', SOURCES)}
      ${view.get('source') === 'uniform' ? number('alphabet-size') : nothing}
      ${isEmbedded ? nothing : kind()} ${field(view, 'sweep', sweepMenu(view, { id: 'sweep' }))}
      ${isEmbedded ? nothing : range()}
    </div>
    ${view.readsText ? html`<div class="fields">${view.textInput.render()}</div>` : nothing}
    ${foldedOptions(view, describe(view), () => [
      isEmbedded ? [kind(), range()] : nothing,
      ['text-length', 'pattern-length', 'trials', 'seed'].map(number),
      algorithmBoxes(view, 'algorithms', t('experiment.algorithms'), algorithmsAt('course')),
      algorithmBoxes(view, 'algorithms', t('further'), algorithmsAt('further'), true),
    ])}`;
}
