// LZW's lesson and worksheet, in the engine.

import { LzwEncoder, lzwExercises } from '#wasm';
import { contextOn, firstStep, slices } from '../../engine/context.worker.js';

/** @import { LzwEntry, LzwFrame } from '#wasm' */

/**
 * @typedef {object} LzwInput
 * @property {string} [unit]
 * @property {Record<string, unknown>} options
 * @property {string} codes What to decode, in place of what was encoded.
 */

/** The field that each refusal is shown beside. @type {Record<string, string>} */
const FIELDS = {
  'not-in-alphabet': 'alphabet',
  'repeated-symbol': 'alphabet',
  'width-too-small': 'width',
  'not-a-code': 'codes',
  'output-too-large': 'codes',
};

/** @template T @param {() => T} work */
function blamingFields(work) {
  try {
    return work();
  } catch (thrown) {
    const error = /** @type {Error & { code: string, limit: number }} */ (thrown);
    throw Object.assign(error, { field: FIELDS[error.code], mebibytes: error.limit / 2 ** 20 });
  }
}

/** @param {import('../../engine/protocol.js').Context} context @param {LzwInput} input */
export function* openLzw({ text, own }, { unit, options, codes }) {
  const encoder = own(blamingFields(() => new LzwEncoder(text(unit), options)));
  yield* slices(encoder);
  const lesson = own(blamingFields(() => encoder.lesson(codes)));
  const summary = lesson.summary();
  const frameAt = (/** @type {number} */ step) => /** @type {LzwFrame} */ (lesson.frame(step));

  const queries = {
    /** A step, with up to `room` of the latest entries. @param {number} step @param {number} room */
    frame(step, room) {
      const frame = frameAt(step);
      const isDecoding = step >= summary.encodeSteps;
      /** @type {LzwEntry[]} */
      const entries = lesson.entries(isDecoding, Math.max(0, frame.learnt - room), frame.learnt);
      return { ...frame, isDecoding, entries };
    },
    /** @param {number} from */
    nextQuestion: (from) => firstStep(from, summary.encodeSteps, (step) => lesson.question(step)),
    /** @param {number} step */
    question: (step) => lesson.question(step),
    /** @param {boolean} isDecoding @param {number} count */
    entries: (isDecoding, count) => lesson.entries(isDecoding, 0, count),
    /** @param {number} first @param {number} count */
    frames: (first, count) => Array.from({ length: count }, (_, offset) => frameAt(first + offset)),
  };
  return { summary, queries };
}

/**
 * @param {import('../../engine/protocol.js').Context} context
 * @param {{ sheet: import('../../view/worksheet.js').Sheet, options: Record<string, unknown> }} input
 */
export function* openLzwSheet(context, { sheet, options }) {
  /** The steps of one stage, without the one that only sets it up. @param {string} text @param {boolean} isDecoding */
  function* solve(text, isDecoding) {
    const { summary, queries } = yield* openLzw(contextOn(context, text), { options, codes: '' });
    const { encodeSteps, decodeSteps } = summary;
    const [first, count] = isDecoding ? [encodeSteps, decodeSteps] : [0, encodeSteps];
    return { ...summary, text, frames: queries.frames(first + 1, count - 1) };
  }
  const exercises = [];
  for (const [plain, secret] of lzwExercises(sheet, options)) {
    exercises.push({ encoding: yield* solve(plain, false), decoding: yield* solve(secret, true) });
  }
  return { summary: { exercises } };
}

export const tasks = { lzw: openLzw, lzwSheet: openLzwSheet };
