import { showSymbol } from '../../text/symbols.js';
import { COMMON_STEPS, becomes, quote, symbolRead } from '../steps.js';
import { gridTable } from '../tables.js';
import { automatonFits, automatonScene } from './diagram.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Moment, Narration, StepOf } from '../descriptor.js' */

/** The edge that the step builds or follows. @param {Moment} moment */
const edgeOf = ({ step }) =>
  step?.kind === 'edge' || step?.kind === 'transition' ? step : undefined;

/** @param {Moment} moment */
function transitionTable(moment) {
  const { pattern, tables, isBuilding } = moment;
  const edges = tables.automaton ?? [];
  const isWhole = (/** @type {number} */ state) =>
    !isBuilding || (state < pattern.length && edges[state + 1].length > 0);
  const rows = { length: edges.length, lit: edgeOf(moment)?.from, label: String };
  return gridTable(
    moment,
    'automaton',
    rows,
    (state, symbol) =>
      edges[state].find((edge) => edge.symbol === symbol)?.value ??
      (isWhole(state) ? 0 : undefined),
  );
}

/** @param {Moment} moment @param {number} width */
function diagrams(moment, width) {
  const { t, pattern, tables, step, row } = moment;
  if (!automatonFits(pattern.length, width)) return [];
  const lit = { ...edgeOf(moment), state: step?.kind === 'edge' ? undefined : row?.state };
  return [automatonScene(t('picture.automaton'), tables.automaton ?? [], width, lit)];
}

/** @param {Moment} moment @param {StepOf<'edge'>} step @returns {Narration} */
function edge({ t, pattern }, { from, to }) {
  const values = { from, to, a: showSymbol(pattern[to - 1]), word: quote(pattern.slice(0, to)) };
  return {
    line: from === 0 ? 'edge-first' : to > from ? 'edge' : 'edge-back',
    says: [[to > from ? 'step.edge.forward' : 'step.edge.back', values]],
    variables: from === 0 ? {} : { q: from },
    sketch: { measure: { from: 0, to: to - 1, label: t('sketch.state', values) } },
    asks: ['ask.state', values],
    clue: ['clue.edge', values],
  };
}

/** @param {Moment} moment @param {StepOf<'transition'>} step @returns {Narration} */
function transition(moment, { position, from, to }) {
  const values = { position, from, to, a: symbolRead(moment) };
  return {
    line: 'transition',
    says: [['step.transition', values]],
    variables: { p: position, q: becomes(from, to) },
    asks: ['ask.state', values],
    clue: ['clue.transition', values],
  };
}

/** @param {Moment} moment @param {StepOf<'match'>} step @returns {Narration} */
function match(moment, step) {
  const m = moment.pattern.length;
  return { ...COMMON_STEPS.match(moment, step), variables: { p: step.window + m - 1, q: m } };
}

/** @type {import('../descriptor.js').Descriptor} */
export const automaton = {
  messages: { fr, en },
  level: 'course',
  options: {},
  rule: () => ['rule.automaton'],
  work: 'transitions',
  reads: 'rest-of-window',
  bounds: () => ['n', 'n', 'O(mσ)'],
  curve: { colour: 'ink', mark: 'cross' },
  tables: (moment) => [transitionTable(moment)],
  hasTwoForms: false,
  diagrams,
  steps: { edge, transition, match },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: () => ({ tables: ['automaton'], search: ['run.automaton'] }),
};
