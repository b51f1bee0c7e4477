// LZ78.

import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import pseudoEn from './listing.en.txt';
import pseudoFr from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @type {import('../descriptor.js').Descriptor} */
export const lz78 = {
  name: 'lz78',
  typed: 'tokens',
  options: {},
  settings: [],
  examples: {
    'lz78-abracadabra': { text: 'abracadabra' },
    'lz78-growing': { text: 'aaaaaaaaaaaaaaa' },
    'lz78-last': { text: 'barbapapabap' },
  },
  messages: { fr, en },
  hasDictionary: true,
  fields: () => ['index', 'symbol'],
  rule: () => [['lz78.rule']],

  narrate({ kind, isDecoding, phrase }, _summary, { word, symbol }) {
    if (!phrase) return { keys: [isDecoding ? 'decode-start' : 'start'] };
    const which =
      kind !== 'find' && !symbol ? '.last' : kind !== 'emit' && phrase.number === 0 ? '.none' : '';
    return {
      line: kind === 'emit' && !symbol ? 'flush' : undefined,
      keys: [kind + which, ...(kind !== 'find' && symbol ? ['learn'] : [])],
      variables: { w: `"${word}"`, k: phrase.number, ...(symbol && { c: `'${symbol}'` }) },
    };
  },

  code: () => ({
    listings: { pseudo: { fr: pseudoFr, en: pseudoEn }, python, ocaml, c },
    frenchNames: {
      token: 'jeton',
      index: 'numero',
      symbol: 'symbole',
      child: 'fils',
      free_trie: 'liberer',
      write_phrase: 'ecrire',
      out: 'sortie',
    },
    settings: {},
  }),
};
