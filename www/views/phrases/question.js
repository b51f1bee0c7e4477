// "Your turn": a number of the next token, or what a typed token spells.

import { typedInteger } from '../../ui/quiz.js';
import { showSymbol } from '../../text/symbols.js';
import { valuesOf } from './narrate.js';
import { plainText, spell } from './words.js';

/** @import { PhraseFrame, PhraseQuestion } from '#wasm' */
/** @import { Question } from '../../ui/quiz.js' */
/** @import { Message, Moment } from './phrases.worker.js' */
/** @typedef {Question & { asks: PhraseQuestion['asks'], frame: PhraseFrame }} Asked */

/** A word may be typed as it is or as it is shown; numbers, with any separator. @param {string} typed @param {PhraseFrame} frame @param {Message} message */
function spells(typed, { whole }, message) {
  const plain = plainText(whole?.symbols ?? [], message);
  if (message.isNumbers) return typed.match(/\d+/g)?.join(' ') === plain;
  return [plain, spell(whole)].some((right) => [typed, typed.trim()].includes(right));
}

/**
 * Its messages are `<method>.ask.<topic>`, then that with `.hint` and with `.why`.
 * @param {import('./view.js').PhraseView} view
 * @param {PhraseQuestion & { frame: PhraseFrame }} question @param {Message} message
 * @returns {Asked}
 */
export function ask({ descriptor: { name }, fields }, { asks, answer, frame }, message) {
  const { kind, read, added } = frame;
  const values = {
    ...valuesOf(frame, message, fields),
    read: read === undefined ? '' : showSymbol(read),
  };
  const key = `${name}.ask.${kind === 'flush' ? 'flush' : asks}`;
  return {
    asks,
    frame,
    prompt: [key, values],
    check(typed) {
      if (asks === 'word' ? spells(typed, frame, message) : typedInteger(typed) === answer) return;
      // The usual slip in LZW: the code of the word that is about to be learnt.
      const isNew = kind === 'emit' && typedInteger(typed) === added?.code;
      const own = kind === 'pending' ? 'lzw.ask.pending' : key;
      return {
        hint: [[isNew ? 'lzw.ask.new' : `${own}.hint`, values]],
        reason: [[`${own}.why`, values]],
      };
    },
  };
}

/** What a tap on the symbol at `position` would answer, if anything. @param {Asked} asked @param {number} position */
export function answerAt({ asks, frame }, position) {
  const start = frame.phrase?.start ?? 0;
  if (asks === 'length' && position >= start) return position - start + 1;
  return asks === 'distance' && position < start ? start - position : undefined;
}

/**
 * The figure during "Your turn": it marks the symbol that a question is about, and gives nothing away.
 * @param {Moment} moment @param {Asked} [asked] @returns {Moment}
 */
export function posed(moment, asked) {
  const { phrase, kind } = moment;
  // LZ77's source is the answer to the next question.
  if (phrase && kind === 'find') return { ...moment, phrase: { ...phrase, number: 0 } };
  const next = asked?.frame;
  if (!next?.phrase || next.isDecoding) return moment;
  if (next.kind !== 'find') {
    const marked = next.read === undefined ? -1 : next.position - 1;
    return { ...moment, phrase: undefined, marked };
  }
  const { start } = next.phrase;
  const unknown = { ...next.phrase, end: start, number: 0, length: 0 };
  return { ...moment, kind: 'find', phrase: unknown, word: undefined, marked: start };
}
