// The lesson and the worksheet of a prefix code, in the engine.

import { CodeSource, HuffmanLesson, PrefixCode, guessTable, huffmanExercises } from '#wasm';
import { contextOn, firstStep } from '../../engine/context.worker.js';
import { showLabel, showLabels } from './labels.js';

/** @import { Context } from '../../engine/protocol.js' */

/**
 * @typedef {object} HuffmanInput
 * @property {string} [unit]
 * @property {Record<string, unknown>} options
 * @property {string} [frequencies] A typed table, which takes the text's place.
 * @property {string} [codebook] A given code, in place of the one that the options would build.
 * @property {string} [message] What to encode with that table.
 * @property {string} [bits] What to decode, in place of what was encoded.
 * @property {number[]} [choices] Three numbers for each merge that a student chose.
 */

/** What was typed in one field, and would make more sense in another. @typedef {{ from: Field, to: Field }} Offer */
/** @typedef {'text' | 'frequencies' | 'codebook'} Field */
/** @typedef {Error & Record<string, any>} Refusal */

/** A longer text is not looked at as a table. */
const LONGEST_TABLE = 20_000;

/** @param {Field} from @param {unknown} typed @returns {Offer | undefined} */
function offerFor(from, typed) {
  const values = typeof typed === 'string' && typed.length <= LONGEST_TABLE && guessTable(typed);
  const to = values === 'codes' ? 'codebook' : 'frequencies';
  return values && to !== from ? { from, to } : undefined;
}

/** @param {import('#wasm').CodeClash} clash */
function clashError({ symbols, codes: [short, long], bits, readings }) {
  const [first, second] = symbols.map(showLabel);
  const [one, other] = readings.map((reading) => showLabels(reading));
  const code = `not-prefix.${short === long ? 'same' : bits ? 'ambiguous' : 'delayed'}`;
  return Object.assign(new Error(code), { code, first, second, short, long, bits, one, other });
}

/** Reads a field, so that its fault is shown beside it. @template T @param {Field} field @param {string} typed @param {() => T} read */
function reading(field, typed, read) {
  try {
    return read();
  } catch (thrown) {
    /** @type {Refusal} */
    const error = thrown instanceof Error ? thrown : clashError(/** @type {any} */ (thrown));
    if (error.code === 'bad-table') error.code += `.${error.problem}`;
    const isText = error.problem === 'no-value';
    const offer = offerFor(field, typed) ?? (isText ? { from: field, to: 'text' } : undefined);
    throw Object.assign(error, { field, offer });
  }
}

/** @param {Context} context @param {HuffmanInput} input @returns {{ lesson: HuffmanLesson, isChosen: boolean }} */
function buildLesson(context, input) {
  const { unit, options, frequencies, codebook, message = '', bits = '', choices = [] } = input;
  const given =
    codebook === undefined
      ? undefined
      : context.own(reading('codebook', codebook, () => new PrefixCode(codebook)));
  const source =
    frequencies === undefined
      ? CodeSource.ofText(context.text(given?.unit ?? unit))
      : reading('frequencies', frequencies, () => CodeSource.ofTable(frequencies, message));
  try {
    const lesson = given
      ? HuffmanLesson.given(source, given, bits)
      : HuffmanLesson.built(source, options, Uint32Array.from(choices), bits);
    return { lesson: context.own(lesson), isChosen: choices.length > 0 };
  } catch (thrown) {
    const error = /** @type {Refusal} */ (thrown);
    // Choices that were made on another text say nothing about this one.
    if (error.code === 'not-lightest') return buildLesson(context, { ...input, choices: [] });
    if (['not-in-alphabet', 'unknown-name'].includes(error.code)) error.field = 'message';
    throw error;
  }
}

/** @param {Context} context @param {HuffmanInput} input */
export function* openHuffman(context, input) {
  yield 0;
  const { lesson, isChosen } = buildLesson(context, input);
  const facts = lesson.summary();
  const { frequencies, codebook, options } = input;
  const isGiven = codebook !== undefined;
  const method = isGiven ? 'given' : String(options.method ?? 'huffman');
  const typed = frequencies ?? context.data;
  const offer =
    isGiven && !facts.misfit
      ? undefined
      : offerFor(frequencies === undefined ? 'text' : 'frequencies', typed);
  const isRightFirst = options.lighter === 'right';
  const summary = { ...facts, lines: lesson.lines(), method, isChosen, isRightFirst, offer };

  const asking = isGiven ? ['decode'] : ['merge', 'cut'];
  const [, first = 0, steps = 0] = facts.stages.find(([name]) => asking.includes(name)) ?? [];
  /** @param {number} step */
  const isAsked = (step) =>
    lesson.question(step) ?? lesson.cutQuestion(step) ?? lesson.decodesSymbol(step);
  const queries = {
    /** @param {number} step */
    frame: (step) => /** @type {import('#wasm').HuffmanFrame} */ (lesson.frame(step)),
    /** @param {number} [swapped] */
    codebook: (swapped) => lesson.codebook(swapped),
    /** @param {number} from */
    nextQuestion: (from) => firstStep(Math.max(from, first), first + steps, isAsked),
    /** @param {number} step */
    merge: (step) => lesson.question(step),
    /** @param {number} step @param {number} first @param {number} second */
    judgeMerge: (step, first, second) => lesson.judge(step, first, second),
    /** @param {number} step */
    cut: (step) => lesson.cutQuestion(step),
    /** @param {number} step @param {number} last */
    judgeCut: (step, last) => lesson.judgeCut(step, last),
    /** @param {number} step @param {number} leaf */
    judgeSymbol: (step, leaf) => lesson.judgeSymbol(step, leaf),
  };
  return { summary, queries };
}

/** @typedef {import('../../engine/protocol.js').SummaryOf<typeof openHuffman>} Summary */

/**
 * @param {Context} context
 * @param {object} input
 * @param {import('../../view/worksheet.js').Sheet} input.sheet
 * @param {Record<string, unknown>} input.options
 * @param {HuffmanInput} [input.example] What is on screen.
 */
export function* openHuffmanSheet(context, { sheet, options, example }) {
  const exercises = [];
  if (example) {
    const { summary } = yield* openHuffman(context, example);
    const text = example.frequencies === undefined ? String(context.data) : undefined;
    exercises.push({ ...summary, text, bits: example.bits });
  }
  for (const text of huffmanExercises(sheet, options)) {
    const { summary } = yield* openHuffman(contextOn(context, text), { options });
    exercises.push({ ...summary, text, bits: undefined });
  }
  return { summary: { exercises } };
}

export const tasks = { huffman: openHuffman, huffmanSheet: openHuffmanSheet };
