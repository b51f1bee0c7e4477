/** The names that the search programs take on a French page. */
export const FRENCH_NAMES = {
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
  next: 'suivante',
};
