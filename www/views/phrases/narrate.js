// What a step did: its sentence, the line of code that it lights, and the variables there.

import { ratioInWords } from '../../compress/ratio.js';
import { describeProblem } from '../../ui/problems.js';
import { fieldOf, spell, writeToken } from './words.js';

/** @import { Message } from '../../i18n/translate.js' */
/** @import { Moment, Summary } from './phrases.worker.js' */
/** @import { Field } from './tokens.js' */

/** What every method's sentences and questions may quote. @param {import('#wasm').PhraseFrame} frame @param {Moment['message']} message @param {Field[]} fields */
export const valuesOf = ({ phrase, word, whole, added }, message, fields) => ({
  ...{ start: phrase?.start, number: word?.code, length: word?.length, bits: phrase?.bits },
  ...{ word: spell(word, 24, message), whole: spell(whole, 24, message) },
  ...{ entry: spell(added), entryCode: added?.code },
  symbol: phrase && fieldOf(phrase, 'symbol', message),
  token: phrase && writeToken(phrase, fields, message),
});

/** @param {import('./view.js').PhraseView} view @param {Summary} summary @param {Moment} moment */
export function narrate({ t, descriptor, fields, shownStep }, summary, moment) {
  const { name, typed } = descriptor;
  const { kind, isDecoding, isFinished, message } = moment;
  const { failure, encodeSteps, decodeSteps } = summary;
  const line = isDecoding && ['start', 'clear', 'end'].includes(kind) ? `decode-${kind}` : kind;
  const common = valuesOf(moment, message, fields);
  const { keys, values, variables, line: own } = descriptor.narrate(moment, summary, common);
  const totals = { n: message.tokens, symbols: message.symbols, bits: message.bits };

  /** @returns {Message[]} */
  function sentence() {
    if (failure && isDecoding && (kind === 'fail' || isFinished))
      return [describeProblem(failure, () => '')];
    if (line === 'start' && message.symbols === 0) return [['phrases.empty']];
    if (isFinished)
      return [
        [isDecoding ? `phrases.decoded.${typed}` : `${name}.finished`, totals],
        ['phrases.go'],
      ];
    /** @type {Message[]} */
    const said = keys.map((key) => [`${name}.${key}`, { ...common, ...values }]);
    const ratio = ratioInWords(t, message.bits, message.originalBits);
    if (shownStep === encodeSteps - 1 && ratio)
      said.push(['phrases.encoded', { ...totals, ratio }]);
    const isLast = shownStep === encodeSteps + decodeSteps - 1;
    if (isLast && kind !== 'end') said.push(['phrases.whole']);
    return said;
  }
  return { line: own ?? line, sentence: sentence(), variables };
}
