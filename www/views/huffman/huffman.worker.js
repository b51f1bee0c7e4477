// Huffman's lesson and worksheet, in the engine.

import { HuffmanLesson, huffmanExercises } from '#wasm';
import { contextOn, firstStep } from '../../engine/context.worker.js';

/**
 * @typedef {object} HuffmanInput
 * @property {string} [unit]
 * @property {Record<string, unknown>} options
 * @property {string} [frequencies] A typed table, which takes the text's place.
 * @property {string} message What to encode with that table.
 * @property {string} bits What to decode, in place of what was encoded.
 * @property {number[]} choices Three numbers for each merge that a student chose.
 */

/** @param {import('../../engine/protocol.js').Context} context @param {HuffmanInput} input */
export function* openHuffman(context, { unit, options, frequencies, message, bits, choices }) {
  yield 0;
  const text = frequencies === undefined ? context.text(unit) : undefined;
  /** @param {number[]} picks @returns {{ lesson: HuffmanLesson, isChosen: boolean }} */
  function build(picks) {
    const chosen = Uint32Array.from(picks);
    try {
      const lesson = text
        ? HuffmanLesson.ofText(text, options, chosen, bits)
        : HuffmanLesson.ofTable(frequencies, message, options, chosen, bits);
      return { lesson: context.own(lesson), isChosen: picks.length > 0 };
    } catch (thrown) {
      const error = /** @type {Error & Record<string, string>} */ (thrown);
      // Choices that were made on another text say nothing about this one.
      if (error.code === 'not-lightest') return build([]);
      if (error.code === 'bad-table') error.code += `.${error.problem}`;
      if (!text && !error.option) {
        error.field = error.code === 'not-in-alphabet' ? 'message' : 'frequencies';
      }
      throw error;
    }
  }
  const { lesson, isChosen } = build(choices);
  const summary = { ...lesson.summary(), isChosen };
  const [, first = 0, steps = 0] = summary.stages.find(([name]) => name === 'merge') ?? [];
  const queries = {
    /** @param {number} step */
    frame: (step) => /** @type {import('#wasm').HuffmanFrame} */ (lesson.frame(step)),
    /** @param {number} from */
    nextQuestion: (from) =>
      firstStep(Math.max(from, first), first + steps, (step) => lesson.question(step)),
    /** @param {number} step */
    question: (step) => lesson.question(step),
    /** @param {number} step @param {number} first @param {number} second */
    judge: (step, first, second) => lesson.judge(step, first, second),
  };
  return { summary, queries };
}

/**
 * @param {import('../../engine/protocol.js').Context} context
 * @param {{ sheet: import('../../view/worksheet.js').Sheet, options: Record<string, unknown> }} input
 */
export function* openHuffmanSheet(context, { sheet, options }) {
  const exercises = [];
  for (const text of huffmanExercises(sheet, options)) {
    const input = { options, message: '', bits: '', choices: [] };
    const { summary } = yield* openHuffman(contextOn(context, text), input);
    exercises.push({ ...summary, text });
  }
  return { summary: { exercises } };
}

export const tasks = { huffman: openHuffman, huffmanSheet: openHuffmanSheet };
