// LZW in Python and OCaml.

import { areBytes, renamed } from '../shared/programs.js';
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
};

/**
 * The programs, and what their own conditions are tested against.
 * @param {import('../shared/view.js').View<any>} view
 * @param {import('../shared/symbols.js').Sym[]} alphabet
 */
export const lzwPrograms = ({ t, get }, alphabet) => ({
  programs: renamed(
    { python, ocaml: areBytes(alphabet) ? ocaml : undefined },
    t.language === 'fr' ? FRENCH_NAMES : {},
  ),
  settings: {
    unit: typeof alphabet[0] === 'number' ? 'byte' : 'char',
    alphabet: get('alphabet') ?? 'bytes',
  },
});
