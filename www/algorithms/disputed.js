// The names that courses give to different rules. Each rule is told by the message `variant.<key>`.

/** @type {Record<string, Partial<import('./descriptor.js').Options>>} */
export const VARIANTS = {
  'last-symbol': { algorithm: 'horspool', afterMatch: 'one' },
  'last-symbol-always': { algorithm: 'horspool', afterMatch: 'table' },
  'except-last': { algorithm: 'bad-character', badCharacter: 'except-last', afterMatch: 'one' },
  'whole-pattern': { algorithm: 'bad-character', badCharacter: 'whole-pattern', afterMatch: 'one' },
  'before-mismatch': {
    algorithm: 'bad-character',
    badCharacter: 'before-mismatch',
    afterMatch: 'one',
  },
  'next-symbol': {
    algorithm: 'bad-character',
    badCharacter: 'whole-pattern',
    afterMatch: 'next-symbol',
  },
  strong: { algorithm: 'boyer-moore', goodSuffix: 'strong' },
  weak: { algorithm: 'boyer-moore', goodSuffix: 'weak' },
  'any-border': { algorithm: 'morris-pratt' },
  'strict-border': { algorithm: 'kmp' },
  automaton: { algorithm: 'automaton' },
};

const BAD_CHARACTER = ['except-last', 'whole-pattern', 'before-mismatch'];
const KMP = ['any-border', 'strict-border', 'automaton'];

/** For an algorithm, the rules that its name may mean. @type {Partial<Record<string, string[]>>} */
export const DISPUTED = {
  horspool: ['last-symbol', 'last-symbol-always', ...BAD_CHARACTER],
  'bad-character': [...BAD_CHARACTER, 'next-symbol', 'last-symbol', 'strong'],
  'boyer-moore': ['strong', 'weak', ...BAD_CHARACTER, 'next-symbol', 'last-symbol'],
  'morris-pratt': KMP,
  kmp: KMP,
  automaton: KMP,
};

/** On this input, no two rules of a list make the same number of comparisons. */
export const TELLING_EXAMPLE = { text: 'bbbabbbabaaacbacaaccbcbabc', pattern: 'aacbac' };
