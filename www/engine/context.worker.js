// What a task is given to work with.

import { LoadedText } from '#wasm';
import { normalize } from '../library/normalize.js';
import { fold } from '../text/folds.js';

/**
 * @param {import('./source.worker.js').EngineSource} source
 * @param {import('./protocol.js').Reading} reading
 * @param {{ free(): void }[]} owned Receives the wasm objects to free when the session ends.
 */
export function createContext(source, reading, owned) {
  const { data, notes } = source.read(reading);
  /** @type {import('./protocol.js').ReadingReport} */
  const report = { notes: [...notes] };
  /** @type {import('./protocol.js').Context} */
  const context = {
    data,
    own(handle) {
      owned.push(handle);
      return handle;
    },
    text(unit) {
      const text = context.own(source.load(reading, unit));
      Object.assign(report, { length: text.length, unit: text.unit });
      return text;
    },
    pattern(typed) {
      if (typeof data !== 'string') return typed;
      const { text } = reading.raw ? { text: typed } : normalize(typed);
      if (text !== typed) report.notes.push('pattern-composed');
      return fold(text, reading.folds);
    },
  };
  return { context, report };
}

/**
 * The context in which a task runs another, on a text that it made itself.
 * @param {import('./protocol.js').Context} context @param {string} data
 * @returns {import('./protocol.js').Context}
 */
export const contextOn = ({ own }, data) => ({
  data,
  own,
  text: () => own(new LoadedText(data, undefined)),
  pattern: (pattern) => pattern,
});

/**
 * The first step from `from` to `last` that `holds`. It may be far, so this is work in slices.
 * @param {number} from @param {number} last @param {(step: number) => unknown} holds
 * @returns {Generator<number, number | undefined, void>}
 */
export function* firstStep(from, last, holds) {
  for (let step = from; step <= last; step++) {
    if (holds(step)) return step;
    if (step % 64 === 0) yield 0;
  }
}

/**
 * Runs a resumable wasm object to its end, a slice at a time: `yield* slices(work)`.
 * @param {{ advance(): number }} work
 * @returns {Generator<number, void, void>}
 */
export function* slices(work) {
  for (let progress; (progress = work.advance()) < 1;) yield progress;
}
