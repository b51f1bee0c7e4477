// A window of Rabin-Karp in words: its sentence, its question, and its line of the code.

import { FRENCH_NAMES } from '../../algorithms/french-names.js';
import { DESCRIPTORS } from '../../algorithms/index.js';
import { areBytes } from '../../listings/languages.js';
import { typedInteger } from '../../ui/quiz.js';
import { twoWords } from './collisions.js';
import { outcomeOf } from './plot.js';
import { arithmetic } from './rolling.js';

/** @import { Message } from '../../i18n/translate.js' */
/** @import { Frame, HashView as View, Summary } from './view.js' */

/** @param {Frame} frame @param {number} step */
const rowAt = ({ windows }, step) => windows.find(({ window }) => window === step - 1);

/** @param {View} view @param {Summary} summary @param {Frame} frame @param {number} step @returns {Message[]} */
export function sentence({ options }, summary, frame, step) {
  const { pattern, length, target, windows, comparisons, collisions: total } = summary;
  if (pattern.length > length) return [['pattern-longer', { m: pattern.length, n: length }]];
  const row = rowAt(frame, step);
  if (!row) return [[summary.base === 1 ? 'hash.says.start.sum' : 'hash.says.start', { target }]];
  const collision = frame.collisions.find(({ window }) => window === row.window);
  const [word, wanted] = collision ? twoWords(collision, pattern) : [];
  const outcome = row.found && !row.collision && !options.verify ? 'unverified' : outcomeOf(row);
  const { window, hash, comparisons: n } = row;
  /** @type {Message} */
  const says = [`hash.says.${outcome}`, { window, hash, target, n, word, pattern: wanted }];
  if (step < windows) return [says];
  const end = options.verify ? 'hash.says.end' : 'hash.says.end.unverified';
  return [says, [end, { windows, comparisons, collisions: total }]];
}

/** @param {View} view @param {Summary} summary @param {import('#wasm').Roll} roll @param {number} window @returns {import('../../ui/quiz.js').Question} */
export function question({ t }, summary, roll, window) {
  const { previous, leaving, entering, hash } = roll;
  const { base, modulus, power } = summary;
  const work = arithmetic(t, summary, roll).map(([, sum, result]) => `${sum} = ${result}`);
  /** @type {import('../../ui/quiz.js').Verdict} */
  const verdict = {
    hint: [
      [base === 1 ? 'hash.hint.sum' : 'hash.hint', { base, modulus, power, leaving, entering }],
    ],
    reason: [['hash.reason', { work: work.join(t('hash.then')) }]],
  };
  return {
    prompt: ['hash.ask', { previous, leaving, entering, window }],
    check: (typed) => (typedInteger(typed) === hash ? undefined : verdict),
  };
}

/** @param {View} view @param {Summary} summary @param {Frame} frame @param {number} step @returns {import('../../listings/languages.js').Code} */
export function code({ options }, { pattern, target, power, isAscii }, frame, step) {
  const row = rowAt(frame, step);
  const rolled = step > 1 ? 'hash' : 'hash-first';
  return {
    listings: DESCRIPTORS['rabin-karp'].listings(options),
    frenchNames: FRENCH_NAMES,
    fitsBytes: options.unit === 'byte' || (isAscii && areBytes(pattern)),
    settings: options,
    lit: !row ? 'patternHash' : row.collision ? 'collision' : row.found ? 'match' : rolled,
    variables: { ...(row && { i: row.window, h: row.hash ?? 0 }), hx: target, p: power },
  };
}
