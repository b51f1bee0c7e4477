// A run, step by step: each comparison is a step, and the way it ends is the last.

import { showSymbol } from '../../../text/symbols.js';
import { faultSentences, wrongSentences } from './verdict.js';

/** @import { Message, Translator } from '../../../i18n/translate.js' */
/** @import { Row } from '../../../search/staircase.js' */
/** @import { Sym } from '../../../text/symbols.js' */
/** @import { Place, Reply } from './protocol.js' */

/** A line of the program, and what to write by it. @typedef {Place & { error?: string }} Mark */

const OCCURRENCES_SHOWN = 2000;

export class Film {
  /** @param {Reply<'trace'>} run @param {import('./examine.js').Example} example @param {string} kind What the program returns. */
  constructor(run, { text, pattern, matches }, kind) {
    /** @param {string} word @returns {ArrayLike<Sym> & Iterable<Sym>} */
    const symbols = (word) => (run.unit === 'byte' ? new TextEncoder().encode(word) : [...word]);
    this.run = run;
    this.kind = kind;
    this.text = symbols(text);
    this.pattern = [...symbols(pattern)];
    this.matches = matches[run.unit];
    this.length = run.steps.length + 1;
    this.allRows = this.rows(this.length);
  }

  /** The windows after `done` steps. @param {number} done */
  rows(done) {
    const { steps, positions, fault } = this.run;
    const givesPositions = !fault && ['all', 'first'].includes(this.kind);
    /** @type {(Row & { tests: NonNullable<Row['tests']>, done: number })[]} */
    const rows = [];
    steps.slice(0, done).forEach(({ position, index, equal }, k) => {
      const window = position - index;
      let row = rows.at(-1);
      if (row?.window !== window) {
        if (row) row.shift = window - row.window;
        rows.push((row = { window, tests: [], done: 0 }));
      }
      row.comparisons = row.tests.push({ index, equal });
      row.done = k + 1;
      // The tick is for what the program reports, be it right or wrong.
      const next = steps[k + 1];
      if (next && next.position - next.index === window) return;
      const isWhole = row.tests.filter((test) => test.equal).length >= this.pattern.length;
      row.found = givesPositions ? positions.includes(window) : isWhole;
    });
    return rows;
  }

  /** @param {number} done @param {boolean} isFinished Whether it is the finished figure that is wanted. */
  staircase(done, isFinished) {
    const isOver = isFinished || done >= this.length;
    const rows = isOver ? this.allRows : this.rows(done);
    return {
      text: this.text,
      pattern: this.pattern,
      rows: rows.length > 0 ? rows : [{ window: 0 }],
      total: Math.max(1, this.allRows.length),
      isFinished: isFinished || (isOver && !this.run.fault),
      focus: isOver ? undefined : this.run.steps[done - 1]?.position,
      occurrences: isOver ? this.matches.slice(0, OCCURRENCES_SHOWN) : undefined,
    };
  }

  /** An endless loop has no total, so it is counted up to its repeat. @param {number} done */
  counts(done) {
    const { run, allRows, length } = this;
    const totals =
      run.repeat === undefined ? [run.comparisons, run.windows] : [length - 1, allRows.length];
    const sofar = [done, allRows.filter((_, k) => (allRows[k - 1]?.done ?? 0) < done).length];
    return ['comparisons', 'windows'].map((name, k) => ({
      name,
      total: totals[k],
      now: done >= length ? totals[k] : sofar[k],
    }));
  }

  /** The step that ends the next window, or the one before. @param {number} from @param {1 | -1} direction */
  byWindow(from, direction) {
    const stops = [0, ...this.allRows.map(({ done }) => done), this.length];
    return (direction > 0 ? stops.find((s) => s > from) : stops.findLast((s) => s < from)) ?? from;
  }

  /** @param {number} done @param {boolean} isFinished @returns {Mark | undefined} */
  mark(done, isFinished) {
    const { steps, fault, exit } = this.run;
    if (fault && (isFinished || done >= this.length)) return markOf(fault);
    return done >= this.length ? exit : steps[done - 1];
  }

  /** @param {Translator} t @param {number} done @param {boolean} isFinished @returns {Message[]} */
  sentence(t, done, isFinished) {
    if (done >= this.length) return this.#ending(t);
    if (done === 0)
      return isFinished ? [['step.on-this-text'], ...this.#ending(t)] : [['step.start']];
    const { line, position, index, equal } = this.run.steps[done - 1];
    const [a, b] = [this.pattern[index], this.text[position]].map((one) => showSymbol(one ?? ' '));
    return [[`step.line.${equal}`, { line, position, index, a, b }]];
  }

  /** @param {Translator} t @returns {Message[]} */
  #ending(t) {
    const { fault, repeat, isRight, returned, claimed, comparisons: made, steps } = this.run;
    if (fault && repeat !== undefined) {
      const { position = 0, index = 0 } = steps[repeat] ?? {};
      return [['step.repeat', { step: repeat + 1, i: position - index, line: fault.line }]];
    }
    /** @type {Message[]} */
    const said = fault
      ? faultSentences(fault)
      : isRight
        ? [['step.right', { returned }]]
        : wrongSentences(t, this.kind, returned, this.matches);
    if (claimed !== undefined) said.push([`step.count.${claimed === made}`, { claimed, made }]);
    if (made > steps.length) said.push(['step.cut', { n: steps.length }]);
    return said;
  }
}

/** @param {import('./protocol.js').Fault} fault @returns {Mark} */
export const markOf = ({ line, variables, kind, message }) => ({
  line,
  variables,
  error: kind === 'error' ? message : '',
});
