// LZW.

import { merge } from '../../../i18n/translate.js';
import { readOptions } from '../../../settings/settings.js';
import { flagField, numberField } from '../../../ui/fields.js';
import { alphabetField, alphabetNotice, alphabetsOf } from './alphabet.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import pseudoEn from './listing.en.txt';
import pseudoFr from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';
import { MyCodes } from './my-codes/index.js';
import { narrate, renderGiven, trace } from './steps.js';

/** @type {import('../../../settings/settings.js').OptionKinds} */
const OPTIONS = { firstCode: 'integer', clearCode: 'flag', endCode: 'flag', width: 'integer' };
const GIF =
  '1111122222'.repeat(3) + '1110000222'.repeat(2) + '2220000111'.repeat(2) + '2222211111'.repeat(3);

/** @type {import('../descriptor.js').Descriptor} */
export const lzw = {
  name: 'lzw',
  typed: 'codes',
  options: OPTIONS,
  settings: ['alphabet', 'first-code', 'clear-code', 'end-code', 'width'],
  examples: {
    'lzw-barbapapa': { text: 'barbapapabap', alphabet: 'used' },
    'lzw-aaa': { text: 'aaa', alphabet: 'used' },
    'lzw-bytes': { text: 'aababaaab' },
    'lzw-tobe': { text: 'TOBEORNOTTOBEORTOBEORNOT#', alphabet: '#ABCDEFGHIJKLMNOPQRSTUVWXYZ' },
    'lzw-sedgewick': {
      text: 'ABRACADABRABRABRA',
      alphabet: 'ascii',
      'end-code': 'true',
      width: '8',
    },
    'lzw-gif': { text: GIF, alphabet: '0123', 'clear-code': 'true', 'end-code': 'true' },
  },
  messages: merge(MyCodes.messages, { fr, en }),
  format: { name: 'lzw', extension: '.Z', widths: [16, 15, 14, 13, 12, 11, 10] },
  hasDictionary: true,
  fields: () => ['code'],
  input({ get }) {
    const [options, otherwise] = alphabetsOf(get('alphabet')).map((alphabet) => ({
      ...readOptions(OPTIONS, get),
      alphabet,
    }));
    return { options, otherwise };
  },
  rule: (get) => [
    get('width') === undefined ? ['lzw.rule.growing'] : ['lzw.rule.fixed', { width: get('width') }],
  ],
  renderField: alphabetField,
  renderNotice: alphabetNotice,
  renderOptions: (view) => [
    numberField(view, 'first-code', '0'),
    numberField(view, 'width', view.t('width.growing')),
    flagField(view, 'clear-code'),
    flagField(view, 'end-code'),
  ],
  myAnswer: (view) => new MyCodes(view),
  narrate,
  trace,
  renderGiven,

  code: ({ get, session }) => ({
    listings: { pseudo: { fr: pseudoFr, en: pseudoEn }, python, ocaml, c },
    frenchNames: {
      ...{
        first: 'premier',
        free: 'libre',
        next: 'libre',
        width: 'bits',
        word: 'mot',
        size: 'taille',
      },
      ...{
        clear_code: 'vider',
        end_code: 'fin',
        learnt: 'appris',
        add: 'ajouter',
        emit: 'emettre',
      },
      ...{ read: 'lire', rest: 'suite', fill: 'remplir', child: 'fils', free_trie: 'liberer' },
      ...{ extend: 'prolonger', grows: 'grandit', is_valid: 'est_valide', out: 'sortie' },
    },
    settings: {
      alphabet: get('alphabet') ?? 'bytes',
      clear: session?.summary.numbering?.clearCode !== undefined,
      end: session?.summary.numbering?.endCode !== undefined,
      fixed: get('width') !== undefined,
    },
  }),
};
