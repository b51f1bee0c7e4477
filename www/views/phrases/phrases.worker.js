// The lesson and the worksheet of RLE, LZ77, LZ78 and LZW, in the engine.

import { LoadedText, PhraseEncoder, phraseExercises } from '#wasm';
import { contextOn, firstStep, slices } from '../../engine/context.worker.js';
import { bytesOf, listIn, readRuns } from './rle/reading.js';
import { readCodes, readTokens } from './tokens.js';
import { writeTokens } from './words.js';

/** @import { Phrase, PhraseEntry, PhraseFrame, PhraseLesson, PhraseMessage, PhraseSummary } from '#wasm' */
/** @import { Context } from '../../engine/protocol.js' */
/** @import { Sym } from '../../text/symbols.js' */
/** @import { Field } from './tokens.js' */

/**
 * @typedef {object} Input
 * @property {string} method
 * @property {Field[]} fields
 * @property {Record<string, any>} options
 * @property {Record<string, any>} [otherwise] Other options, if the input fails with the first.
 * @property {string} [typed] What to decode, in place of what was encoded.
 * @property {string} [unit]
 * @property {boolean} [takesLists] Whether a list of numbers is read as such.
 * @property {number} [columns] The width of the picture that 0 and 1 draw.
 * @property {{ option: string }} [wrong] A setting that the page refuses.
 */

/**
 * A text and its tokens, with the first of each.
 * @typedef {PhraseMessage & {
 *   isNumbers: boolean, firstSymbols: Sym[], firstTokens: string[],
 *   grid?: { columns: number, pixels?: number[] }
 * }} Message
 * @typedef {Omit<PhraseSummary, 'encoded' | 'typed'> & {
 *   encoded?: Message, typed?: Message, options: Input['options'],
 *   refusal?: import('../../ui/problems.js').Problem
 * }} Summary
 */

/**
 * A frame and what is in sight with it: the cells from `column` on, which hold some of `symbols`
 * (the first is at `start`) and of `phrases`, and some entries after `skipped` others.
 * @typedef {PhraseFrame & {
 *   isFinished: boolean, column: number, start: number, symbols: Sym[], phrases: Phrase[],
 *   skipped: number, entries: PhraseEntry[]
 * }} Scenery
 * @typedef {Scenery & { message: Message, marked?: number }} Moment `marked` is a symbol to pick out.
 */

/** The steps of one stage, as a table gives them. @typedef {{ summary: Summary, message: Message, isDecoding: boolean, frames: PhraseFrame[] }} Run */

/** What is kept for the lines to copy, for the dictionary, and of a picture. */
const MOST = { phrases: 500, symbols: 2000, entries: 96, pixels: 10_000 };

/** The field that each refusal is shown beside. @type {Record<string, string>} */
const FIELDS = {
  'not-in-alphabet': 'alphabet',
  'repeated-symbol': 'alphabet',
  'width-too-small': 'width',
  'too-many-tokens': 'text',
};

/** @template T @param {string} field To blame by default. @param {() => T} work */
function blaming(field, work) {
  try {
    return work();
  } catch (thrown) {
    const error = /** @type {Error & Record<string, any>} */ (thrown);
    if (error.code === undefined || error.option) throw error;
    const details = { mebibytes: error.limit / 2 ** 20, rank: error.position + 1 };
    throw Object.assign(error, { field: FIELDS[error.code] ?? field, ...details });
  }
}

/** @param {Input} input @param {boolean} isList */
function readTyped({ method, typed = '', fields }, isList) {
  if (method === 'rle') return readRuns(typed, fields, isList);
  const tokens = method === 'lzw' ? readCodes(typed) : readTokens(typed, fields);
  return { tokens, isNumbers: false };
}

/** @param {PhraseLesson} lesson @param {boolean} isDecoding @param {PhraseMessage} message @param {boolean} isNumbers @param {Field[]} fields @param {number} [columns] @returns {Message} */
function describe(lesson, isDecoding, message, isNumbers, fields, columns) {
  const firstSymbols = lesson.symbols(isDecoding, 0, MOST.symbols);
  const firstPhrases = lesson.phrases(isDecoding, 0, MOST.phrases);
  const firstTokens = writeTokens(firstPhrases, fields, { isNumbers });
  const described = { ...message, isNumbers, firstSymbols, firstTokens };
  const symbols = columns ? lesson.symbols(isDecoding, 0, MOST.pixels) : [];
  const pixels = symbols.map((symbol) => ['0', '1'].indexOf(String(symbol)));
  if (!columns || pixels.length === 0 || pixels.includes(-1)) return described;
  const grid = { columns, pixels: message.symbols > MOST.pixels ? undefined : pixels };
  return { ...described, grid };
}

/** @param {Context} context @param {Input} input @returns {Generator<number, { lesson: PhraseLesson, summary: Summary }, void>} */
function* openLesson(context, input) {
  const { data, own } = context;
  const { method, fields, options, otherwise } = input;
  if (input.wrong) throw Object.assign(new Error(), { code: 'bad-option', ...input.wrong });
  const field = method === 'lzw' ? 'codes' : 'tokens';
  const list = input.takesLists ? listIn(data) : undefined;
  const bytes = list && blaming('text', () => bytesOf(list.words));
  const text = bytes ? own(new LoadedText(bytes, undefined)) : context.text(input.unit);
  const { tokens, isNumbers } = blaming(field, () => readTyped(input, Boolean(list)));

  const encoder = own(blaming(field, () => new PhraseEncoder(text, method, options, tokens)));
  yield* slices(encoder);
  const refusal = encoder.refusal();
  const again = () =>
    openLesson(context, { ...input, options: otherwise ?? {}, otherwise: undefined });
  if (otherwise && refusal) return yield* again();
  const lesson = own(blaming(field, () => encoder.lesson()));
  const { encoded, typed, failure, ...rest } = lesson.summary();
  if (otherwise && failure) return yield* again();

  const columns = input.columns ?? list?.columns;
  const position = failure && 'position' in failure ? failure.position : 0;
  const found = Object(tokens[position]).typed;
  const summary = {
    ...{ ...rest, options, refusal },
    failure: failure && { ...failure, rank: position + 1, found },
    encoded: encoded && describe(lesson, false, encoded, Boolean(list), fields, columns),
    typed: typed && describe(lesson, true, typed, isNumbers, fields, columns),
  };
  return { lesson, summary };
}

/** The first of `rows` rows of `across` cells: the step's phrase is in sight, with more before than after. @param {PhraseFrame} frame @param {number} columns @param {number} across @param {number} rows */
function firstColumn({ phrase, position, read }, columns, across, rows) {
  const cells = across * rows;
  const shift = phrase ? phrase.column - phrase.start : 0;
  // LZW's encoder is at a symbol; the other steps are about a whole phrase.
  const whole = read === undefined ? phrase : undefined;
  const wanted = (whole?.end ?? position) + shift - 0.6 * cells;
  const unit = rows > 1 ? across : 1;
  const first = Math.min(
    Math.round(wanted / unit),
    Math.floor(((whole?.column ?? Infinity) - 1) / unit),
    Math.ceil((columns - cells) / unit),
  );
  return Math.max(0, first * unit);
}

/** @param {Context} context @param {Input} input */
export function* openPhrases(context, input) {
  const { lesson, summary } = yield* openLesson(context, input);
  const { encodeSteps, decodeSteps, encoded, typed, refused } = summary;
  const frameAt = (/** @type {number} */ step) => /** @type {PhraseFrame} */ (lesson.frame(step));
  const messageOf = (/** @type {boolean} */ isDecoding) =>
    /** @type {Message} */ ((isDecoding && typed) || encoded);
  const last = encodeSteps + decodeSteps - 1;

  /** The end of the stage that `step` is in, with no phrase picked out. @param {number} step @returns {PhraseFrame} */
  function finished(step) {
    const { isDecoding, tokens, bits, learnt, since } = frameAt(
      step < encodeSteps ? encodeSteps - 1 : last,
    );
    return {
      ...frameAt(step),
      isDecoding,
      tokens,
      bits,
      learnt,
      since,
      position: messageOf(isDecoding).symbols,
    };
  }

  const queries = {
    /**
     * @param {number} step @param {boolean} isFinished @param {number} across @param {number} rows
     * @param {number} perRow Entries leave by whole rows, so that the others keep their column.
     * @returns {Scenery}
     */
    frame(step, isFinished, across, rows, perRow) {
      const frame = isFinished ? finished(step) : frameAt(step);
      const { isDecoding, since, learnt } = frame;
      const message = messageOf(isDecoding);
      const columns = message.columns + Number(isDecoding && refused !== undefined);
      const column = isFinished ? 0 : firstColumn(frame, columns, across, rows);
      // A code that stands for no symbol takes a cell too.
      const start = Math.max(0, column - (message.columns - message.symbols));
      const [end, first] = [column + across * rows, lesson.phraseReaching(isDecoding, start)];
      const excess = isFinished ? 0 : Math.max(0, learnt - MOST.entries);
      const skipped = Math.ceil(excess / perRow) * perRow;
      const shown = Math.min(learnt, skipped + MOST.entries);
      return {
        ...{ ...frame, isFinished, column, start, skipped },
        symbols: lesson.symbols(isDecoding, start, end),
        phrases: lesson.phrases(isDecoding, first, first + end - start + 2),
        entries: lesson.entries(isDecoding, since + skipped, since + shown),
      };
    },
    /** @param {number} from */
    nextQuestion: (from) =>
      firstStep(from, typed ? last : encodeSteps, (step) => lesson.question(step)),
    /** @param {number} step */
    question(step) {
      const question = lesson.question(step);
      return question && { ...question, frame: frameAt(step) };
    },
    /** @param {boolean} isDecoding @param {number} since @param {number} count */
    entries: (isDecoding, since, count) => lesson.entries(isDecoding, since, since + count),
    /** The first steps of a stage, without the one that only sets it up. @param {boolean} isDecoding @param {number} most @returns {Run} */
    run(isDecoding, most) {
      const [first, steps] = isDecoding ? [encodeSteps, decodeSteps] : [0, encodeSteps];
      const length = Math.min(most, steps - 1);
      const frames = Array.from({ length }, (_, offset) => frameAt(first + 1 + offset));
      return { summary, message: messageOf(isDecoding), isDecoding, frames };
    },
  };
  return { summary, queries };
}

/**
 * @param {Context} context
 * @param {{ sheet: import('../../view/worksheet.js').Sheet, options: Input, example?: Input }} input
 */
export function* openPhraseSheet(context, { sheet, options: input, example }) {
  /** @param {Context} on @param {Input} given @param {boolean} isDecoding */
  function* solve(on, given, isDecoding) {
    const { queries } = yield* openPhrases(on, given);
    return queries.run(isDecoding, Infinity);
  }
  const exercises = [];
  const drawn = phraseExercises(sheet, input.method, input.options);
  for (const [plain, secret] of drawn) {
    const encoding = yield* solve(contextOn(context, plain), input, false);
    exercises.push([encoding, yield* solve(contextOn(context, secret), input, true)]);
  }
  // The example on screen is its text to encode, or else the tokens that were typed.
  if (example) exercises.unshift([yield* solve(context, example, Boolean(example.typed?.trim()))]);
  return { summary: { exercises } };
}

export const tasks = { phrases: openPhrases, phraseSheet: openPhraseSheet };
