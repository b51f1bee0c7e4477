// What a step did: its sentence, and the line of code that it lights.

import { showSymbols } from '../../text/symbols.js';
import { describeProblem } from '../../ui/problems.js';
import { spell, symbolRead } from './words.js';

/** @import { Message } from '../../i18n/translate.js' */

/**
 * @param {import('#wasm').LzwSummary} summary
 * @param {import('./words.js').Moment} moment
 * @returns {{ line: string, sentence: Message[] }}
 */
export function narrate({ alphabet, endCode, failure, symbols }, moment) {
  const { kind, isDecoding, word, added, width, phrase } = moment;
  const line = isDecoding && (kind === 'start' || kind === 'end') ? `decode-${kind}` : kind;
  if (kind === 'fail' && failure) return { line, sentence: [describeProblem(failure, () => '')] };
  if (line === 'start' && symbols === 0) return { line, sentence: [['lzw.empty']] };

  const values = {
    ...{ n: alphabet.length, width, word: spell(word), code: word?.code ?? endCode },
    ...{ entry: spell(added), entryCode: added?.code },
    symbol:
      kind === 'extend' || kind === 'emit'
        ? symbolRead(moment)
        : showSymbols(word?.symbols.slice(0, 1) ?? []),
    previous:
      added && spell({ ...added, symbols: added.symbols.slice(0, -1), length: added.length - 1 }),
  };
  /** @type {string[]} */
  const keys = [kind === 'extend' && word?.length === 1 ? 'first' : line];
  if (kind === 'emit') keys.push(added ? 'learn' : 'full');
  if (kind === 'known') keys.push(added ? 'complete' : phrase === 0 ? 'behind' : 'full');
  return { line, sentence: keys.map((key) => [`lzw.${key}`, values]) };
}
