// Huffman in Python and OCaml.

import { areBytes, renamed } from '../shared/programs.js';
import ocaml from './listings/huffman.ml';
import python from './listings/huffman.py';

const FRENCH_NAMES = {
  byte_string: 'octets',
  build: 'construire',
  text: 'texte',
  weight: 'poids',
  queue: 'file',
  rank: 'rang',
  l: 'g',
  r: 'd',
  tree: 'arbre',
  Leaf: 'Feuille',
  Node: 'Noeud',
  node: 'noeud',
  root: 'racine',
  path: 'chemin',
  count: 'compter',
  insert: 'inserer',
  merge: 'fusionner',
  other: 'autre',
  rest: 'suite',
  is_leaf: 'est_feuille',
  read_codes: 'lire_codes',
  encode: 'coder',
  decode: 'decoder',
  serialise: 'serialiser',
  read_tree: 'relire',
  read: 'lire',
  marks: 'signes',
};

/**
 * The programs, and what their conditions are tested against.
 * @param {import('../shared/view.js').View<any>} view
 * @param {import('../shared/symbols.js').Sym[]} symbols
 */
export const huffmanPrograms = ({ t, get }, symbols) => ({
  programs: renamed(
    { python, ocaml: areBytes(symbols) ? ocaml : undefined },
    t.language === 'fr' ? FRENCH_NAMES : {},
  ),
  settings: {
    unit: typeof symbols[0] === 'number' ? 'byte' : 'char',
    leafOrder: get('leaf-order') ?? 'symbol',
    ties: get('ties') ?? 'merged-last',
  },
});
