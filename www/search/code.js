// The code shown beside a search, and the line that each step lights.

import { renamed } from '../shared/programs.js';
import automatonEn from './listings/automaton.en.txt';
import automatonFr from './listings/automaton.fr.txt';
import automatonMl from './listings/automaton.ml';
import automatonPy from './listings/automaton.py';
import badCharacterEn from './listings/bad-character.en.txt';
import badCharacterFr from './listings/bad-character.fr.txt';
import badCharacterMl from './listings/bad-character.ml';
import badCharacterPy from './listings/bad-character.py';
import boyerMooreEn from './listings/boyer-moore.en.txt';
import boyerMooreFr from './listings/boyer-moore.fr.txt';
import boyerMooreMl from './listings/boyer-moore.ml';
import boyerMoorePy from './listings/boyer-moore.py';
import horspoolEn from './listings/horspool.en.txt';
import horspoolFr from './listings/horspool.fr.txt';
import horspoolMl from './listings/horspool.ml';
import horspoolPy from './listings/horspool.py';
import kmpEn from './listings/kmp.en.txt';
import kmpFr from './listings/kmp.fr.txt';
import kmpMl from './listings/kmp.ml';
import kmpPy from './listings/kmp.py';
import naiveEn from './listings/naive.en.txt';
import naiveFr from './listings/naive.fr.txt';
import naiveMl from './listings/naive.ml';
import naivePy from './listings/naive.py';
import rabinKarpEn from './listings/rabin-karp.en.txt';
import rabinKarpFr from './listings/rabin-karp.fr.txt';
import rabinKarpMl from './listings/rabin-karp.ml';
import rabinKarpPy from './listings/rabin-karp.py';

/** @type {Record<string, import('../shared/code-panel.js').Code['sources']>} */
const SOURCES = {
  naive: { fr: naiveFr, en: naiveEn, python: naivePy, ocaml: naiveMl },
  'morris-pratt': { fr: kmpFr, en: kmpEn, python: kmpPy, ocaml: kmpMl },
  kmp: { fr: kmpFr, en: kmpEn, python: kmpPy, ocaml: kmpMl },
  automaton: { fr: automatonFr, en: automatonEn, python: automatonPy, ocaml: automatonMl },
  horspool: { fr: horspoolFr, en: horspoolEn, python: horspoolPy, ocaml: horspoolMl },
  'bad-character': {
    fr: badCharacterFr,
    en: badCharacterEn,
    python: badCharacterPy,
    ocaml: badCharacterMl,
  },
  'boyer-moore': { fr: boyerMooreFr, en: boyerMooreEn, python: boyerMoorePy, ocaml: boyerMooreMl },
  'rabin-karp': { fr: rabinKarpFr, en: rabinKarpEn, python: rabinKarpPy, ocaml: rabinKarpMl },
};

const FRENCH_NAMES = {
  search: 'recherche',
  matches: 'occurrences',
  scan: 'parcours',
  last: 'der',
  known: 'connu',
  fits: 'convient',
  agrees: 'accord',
  shift: 'decalage',
  fallbacks: 'reculs',
  automaton: 'automate',
  value: 'valeur',
  hash_of: 'empreinte',
  power: 'puissance',
  occurs: 'egal',
  out: 'sort',
};

/**
 * OCaml's strings are bytes, and its integers stop short of 2^62.
 * @param {import('./task.js').Summary} summary
 */
function suitsOcaml({ options, isAscii }) {
  const overflows = options.algorithm === 'rabin-karp' && options.base * options.modulus >= 2 ** 62;
  return (options.unit === 'byte' || isAscii) && !overflows;
}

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
 * KMP's table has a test and a branch that Morris-Pratt's lacks. That test is of `x[j]`, and comes
 * just before `f[j]` is written.
 * @param {import('./task.js').SearchFrame} frame
 */
function kmpTag({ before, step, after }) {
  /** @param {typeof step} test @param {typeof step} entry */
  const decides = (test, entry) =>
    test?.kind === 'pattern-compare' && entry?.kind === 'entry' && entry.index === test.right
      ? test
      : undefined;
  if (decides(step, after)) return 'next-compare';
  return decides(before, step)?.equal ? 'fallback-further' : undefined;
}

/**
 * @param {import('./task.js').Summary} summary
 * @param {import('./task.js').SearchFrame} frame
 * @param {import('../shared/translate.js').Language} language
 * @returns {import('../shared/code-panel.js').Code}
 */
export function searchCode(summary, frame, language) {
  const { options, pattern } = summary;
  const { step } = frame;
  const { python, ocaml, ...pseudocode } = SOURCES[options.algorithm];
  const programs = { python, ocaml: suitsOcaml(summary) ? ocaml : undefined };
  return {
    sources: { ...pseudocode, ...renamed(programs, language === 'fr' ? FRENCH_NAMES : {}) },
    settings: options,
    lit: step && ((options.algorithm === 'kmp' && kmpTag(frame)) || tagOf(step, pattern.length)),
  };
}
