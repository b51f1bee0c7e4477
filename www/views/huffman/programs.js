// Huffman's listings.

import { areBytes } from '../../listings/languages.js';
import { functionTagged } from '../../listings/marks.js';
import c from './listings/huffman.c';
import en from './listings/huffman.en.txt';
import fr from './listings/huffman.fr.txt';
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
  new_tree: 'creer',
  free_tree: 'liberer',
  item: 'element',
  is_before: 'precede',
  leaf: 'feuille',
  longer: 'suite',
  out: 'sortie',
};

/**
 * @param {import('../../view/view.js').View<any>} view
 * @param {import('../../text/symbols.js').Sym[]} symbols
 * @param {string | undefined} lit
 * @returns {import('../../listings/languages.js').Code}
 */
export const huffmanCode = ({ get }, symbols, lit) => ({
  listings: { pseudo: functionTagged({ fr, en }, lit), python, ocaml, c },
  frenchNames: FRENCH_NAMES,
  fitsBytes: areBytes(symbols),
  lit,
  settings: {
    unit: typeof symbols[0] === 'number' ? 'byte' : 'char',
    leafOrder: get('leaf-order') ?? 'symbol',
    ties: get('ties') ?? 'merged-last',
  },
});
