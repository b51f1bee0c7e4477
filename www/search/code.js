// The code shown beside a search, and the line that each step lights.

import automatonEn from './listings/automaton.en.txt';
import automatonFr from './listings/automaton.fr.txt';
import badCharacterEn from './listings/bad-character.en.txt';
import badCharacterFr from './listings/bad-character.fr.txt';
import boyerMooreEn from './listings/boyer-moore.en.txt';
import boyerMooreFr from './listings/boyer-moore.fr.txt';
import horspoolEn from './listings/horspool.en.txt';
import horspoolFr from './listings/horspool.fr.txt';
import kmpEn from './listings/kmp.en.txt';
import kmpFr from './listings/kmp.fr.txt';
import naiveEn from './listings/naive.en.txt';
import naiveFr from './listings/naive.fr.txt';
import rabinKarpEn from './listings/rabin-karp.en.txt';
import rabinKarpFr from './listings/rabin-karp.fr.txt';

/** @type {Record<string, import('../shared/code-panel.js').Code['sources']>} */
const SOURCES = {
  naive: { fr: naiveFr, en: naiveEn },
  'morris-pratt': { fr: kmpFr, en: kmpEn },
  kmp: { fr: kmpFr, en: kmpEn },
  automaton: { fr: automatonFr, en: automatonEn },
  horspool: { fr: horspoolFr, en: horspoolEn },
  'bad-character': { fr: badCharacterFr, en: badCharacterEn },
  'boyer-moore': { fr: boyerMooreFr, en: boyerMooreEn },
  'rabin-karp': { fr: rabinKarpFr, en: rabinKarpEn },
};

/** @param {import('#wasm').Step} step @param {number} m */
function tagOf(step, m) {
  switch (step.kind) {
    case 'entry':
      if (step.table === 'shift') return 'shift-table';
      if (step.table === 'fallback' && step.index === 0) return 'fallback-first';
      return step.table === 'border' ? 'fallback' : step.table;
    case 'edge':
      return step.from === 0 ? 'edge-first' : step.to > step.from ? 'edge' : 'edge-back';
    case 'hash':
      return step.window === 0 ? 'hash-first' : 'hash';
    case 'shift': {
      const { reason } = step;
      const followsMatch =
        reason.rule === 'period' || (reason.rule === 'fallback' && reason.index === m);
      return reason.rule === 'next' ? 'shift-one' : followsMatch ? 'shift-match' : 'shift';
    }
    default:
      return step.kind;
  }
}

/**
 * @param {import('./task.js').Summary} summary
 * @param {import('#wasm').Step | undefined} step
 * @returns {import('../shared/code-panel.js').Code}
 */
export const searchCode = ({ options, pattern }, step) => ({
  sources: SOURCES[options.algorithm],
  settings: options,
  lit: step && tagOf(step, pattern.length),
});
