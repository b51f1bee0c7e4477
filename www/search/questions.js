// "Your turn" in a search: the next window, a table's cell, the next hash or state.

import { typedInteger } from '../shared/quiz.js';
import { showSymbol } from '../shared/symbols.js';
import { explain, rollValues } from './sentences.js';

/** @import { SearchFrame, Summary } from './task.js' */

/** @param {Summary} summary @param {SearchFrame} frame @returns {[import('../shared/translate.js').Message, number] | undefined} */
function promptAndAnswer(summary, frame) {
  const { pattern } = summary;
  const { step, symbol = ' ' } = frame;
  switch (step?.kind) {
    case 'shift':
      return [['ask.window', { i: step.window }], step.window + step.by];
    case 'hash':
      // The first is not rolled, and its window is not drawn yet.
      if (step.window === 0) return undefined;
      return [['ask.hash', rollValues(summary, frame, step)], step.hash];
    case 'transition':
      return [['ask.state', { from: step.from, a: showSymbol(symbol) }], step.to];
    case 'edge':
      return [['ask.state', { from: step.from, a: showSymbol(pattern[step.to - 1]) }], step.to];
    case 'entry': {
      if (step.table === 'suffix') return undefined;
      const table = step.table === 'border' ? 'fallback' : step.table;
      return [
        [`ask.${table}`, { k: step.index, a: showSymbol(pattern[step.index] ?? ' ') }],
        step.value,
      ];
    }
  }
}

/**
 * The question that `frame`'s step answers. A wrong answer gets that step's own explanation.
 * @param {Summary} summary @param {SearchFrame} frame
 * @returns {import('../shared/quiz.js').Question | undefined}
 */
export function questionFor(summary, frame) {
  const [prompt, answer] = promptAndAnswer(summary, frame) ?? [];
  return (
    prompt && {
      prompt,
      check: (typed) => (typedInteger(typed) === answer ? undefined : explain(summary, frame)),
    }
  );
}
