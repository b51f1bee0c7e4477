// Every search algorithm, in teaching order. Menus, options and charts derive from this.

import { merge } from '../i18n/translate.js';
import { automaton } from './automaton/index.js';
import { badCharacter } from './bad-character/index.js';
import { boyerMoore } from './boyer-moore/index.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { horspool } from './horspool/index.js';
import { kmp } from './kmp/index.js';
import { morrisPratt } from './morris-pratt/index.js';
import { naive } from './naive/index.js';
import { pythonFind } from './python-find/index.js';
import { rabinKarp } from './rabin-karp/index.js';
import { sunday } from './sunday/index.js';

/** @import { Algorithm } from '#wasm' */

/** @type {Record<Algorithm, import('./descriptor.js').Descriptor>} */
export const DESCRIPTORS = {
  naive,
  'morris-pratt': morrisPratt,
  kmp,
  automaton,
  horspool,
  'bad-character': badCharacter,
  'boyer-moore': boyerMoore,
  'rabin-karp': rabinKarp,
  sunday,
  'python-find': pythonFind,
};

export const ALGORITHMS = /** @type {Algorithm[]} */ (Object.keys(DESCRIPTORS));

/** @param {import('./descriptor.js').Descriptor['level']} level */
export const algorithmsAt = (level) =>
  ALGORITHMS.filter((name) => DESCRIPTORS[name].level === level);

export const algorithmMessages = merge(
  { fr, en },
  ...Object.values(DESCRIPTORS).map(({ messages }) => messages),
);
