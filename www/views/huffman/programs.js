// The listings: what every prefix code shares, with the way this one is built put in its place.

import { areBytes } from '../../listings/languages.js';
import { functionTagged } from '../../listings/marks.js';
import { optionOf } from './inputs.js';
import codeC from './listings/code.c';
import codeEn from './listings/code.en.txt';
import codeFr from './listings/code.fr.txt';
import codeMl from './listings/code.ml';
import codePy from './listings/code.py';
import mergeC from './listings/huffman.c';
import mergeEn from './listings/huffman.en.txt';
import mergeFr from './listings/huffman.fr.txt';
import mergeMl from './listings/huffman.ml';
import mergePy from './listings/huffman.py';
import cutC from './listings/shannon-fano.c';
import cutEn from './listings/shannon-fano.en.txt';
import cutFr from './listings/shannon-fano.fr.txt';
import cutMl from './listings/shannon-fano.ml';
import cutPy from './listings/shannon-fano.py';

const SHARED = [codeFr, codeEn, codePy, codeMl, codeC];
/** @type {Record<string, string[] | undefined>} */
const BUILDS = {
  huffman: [mergeFr, mergeEn, mergePy, mergeMl, mergeC],
  'shannon-fano': [cutFr, cutEn, cutPy, cutMl, cutC],
};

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
  early: 'avant',
  symbols: 'symboles',
  cut: 'couper',
  gap: 'ecart',
  balance: 'equilibrer',
  'weight[c]': 'poids[c]',
};

/**
 * @param {import('./view.js').HuffmanView} view
 * @param {import('./narrate.js').Narration} narration
 * @returns {import('../../listings/languages.js').Code}
 */
export function huffmanCode(view, { line: lit, variables }) {
  const { method, symbols } = view.model.summary;
  const [fr, en, python, ocaml, c] = SHARED.map((listing, language) => {
    const build = BUILDS[method]?.[language];
    return listing.replace(/.*@build.*\s+/, () => (build ? `${build}\n` : ''));
  });
  // A given code is there to be decoded with.
  const shown = lit ?? (method === 'given' ? 'descend' : undefined);
  return {
    listings: { pseudo: functionTagged({ fr, en }, shown), python, ocaml, c },
    frenchNames: FRENCH_NAMES,
    fitsBytes: areBytes(symbols),
    lit,
    variables,
    settings: {
      method,
      unit: typeof symbols[0] === 'number' ? 'byte' : 'char',
      leafOrder: optionOf(view, 'leaf-order'),
      ties: optionOf(view, 'ties'),
      lighter: optionOf(view, 'lighter'),
    },
  };
}
