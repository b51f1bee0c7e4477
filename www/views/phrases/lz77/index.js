// LZ77.

import { DEFAULTS } from '../../../compress/defaults.js';
import { numberField } from '../../../ui/fields.js';
import { drawCopies } from './copies.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import pseudoEn from './listing.en.txt';
import pseudoFr from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @type {import('../descriptor.js').Descriptor} */
export const lz77 = {
  name: 'lz77',
  typed: 'tokens',
  options: { window: 'integer', maxLength: 'integer' },
  settings: ['window', 'max-length'],
  examples: {
    'lz77-abracadabra': { text: 'abracadabra' },
    'lz77-overlap': { text: 'blablablabla!' },
    'lz77-window': { text: 'abracadabra', window: '5' },
    'lz77-sentence': { text: 'un ver vert va vers un verre vert' },
  },
  messages: { fr, en },
  fields: () => ['distance', 'length', 'symbol'],
  rule: (get) => [
    [
      'lz77.rule',
      {
        window: get('window') ?? DEFAULTS.window,
        most: get('max-length') ?? DEFAULTS['max-length'],
      },
    ],
  ],
  renderOptions: (view) => [
    numberField(view, 'window', String(DEFAULTS.window)),
    numberField(view, 'max-length', String(DEFAULTS['max-length'])),
  ],
  headroom: 1.1,
  decorate: (t, moment, strip, { options }) =>
    drawCopies(t, moment, strip, options.window ?? DEFAULTS.window),

  narrate({ kind, isDecoding, phrase }, { options }, { symbol }) {
    if (!phrase) return { keys: [isDecoding ? 'decode-start' : 'start'] };
    const { start, number, length } = phrase;
    const variables = {
      ...(!isDecoding && { i: start }),
      d: number,
      n: length,
      ...(symbol && { c: `'${symbol}'` }),
    };
    const isLongest = length === (options.maxLength ?? DEFAULTS['max-length']) && symbol;
    const overlaps = length > number ? [`${kind}.overlap`] : [];
    const keys =
      length === 0
        ? [`${kind}.none`]
        : kind === 'find'
          ? [isLongest ? 'find.most' : 'find']
          : [kind, ...overlaps, `${kind}.${symbol ? 'symbol' : 'last'}`];
    return { keys, variables };
  },

  code: () => ({
    listings: { pseudo: { fr: pseudoFr, en: pseudoEn }, python, ocaml, c },
    frenchNames: {
      ...{ window: 'fenetre', max_length: 'longueur_max' },
      ...{
        size: 'taille',
        token: 'jeton',
        length: 'longueur',
        symbol: 'symbole',
        most: 'borne',
        back: 'recul',
        from: 'depuis',
      },
    },
    settings: {},
  }),
};
