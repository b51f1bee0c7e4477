// LZW's listings.

import { areBytes } from '../../listings/languages.js';
import { functionTagged } from '../../listings/marks.js';
import c from './listings/lzw.c';
import en from './listings/lzw.en.txt';
import fr from './listings/lzw.fr.txt';
import ocaml from './listings/lzw.ml';
import python from './listings/lzw.py';

const FRENCH_NAMES = {
  encode: 'coder',
  decode: 'decoder',
  text: 'texte',
  first: 'premier',
  free: 'libre',
  width: 'bits',
  end_code: 'fin',
  word: 'mot',
  add: 'ajouter',
  emit: 'emettre',
  read: 'lire',
  rest: 'suite',
  fill: 'remplir',
  size: 'taille',
  child: 'fils',
  free_trie: 'liberer',
  next: 'libre',
  extend: 'prolonger',
  out: 'sortie',
  is_valid: 'est_valide',
  grows: 'grandit',
};

/**
 * @param {import('../../view/view.js').View<any>} view
 * @param {import('#wasm').LzwSummary} summary
 * @param {string} lit
 * @returns {import('../../listings/languages.js').Code}
 */
export const lzwCode = ({ get }, { alphabet, endCode }, lit) => ({
  listings: { pseudo: functionTagged({ fr, en }, lit), python, ocaml, c },
  frenchNames: FRENCH_NAMES,
  fitsBytes: areBytes(alphabet),
  lit,
  settings: {
    unit: typeof alphabet[0] === 'number' ? 'byte' : 'char',
    alphabet: get('alphabet') ?? 'bytes',
    end: endCode !== undefined,
    fixed: get('width') !== undefined,
  },
});
