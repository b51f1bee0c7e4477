import { EVERY_WINDOW } from '../bounds.js';
import { COMMON_STEPS, shiftedByOne } from '../steps.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @type {import('../descriptor.js').Descriptor} */
export const naive = {
  messages: { fr, en },
  level: 'course',
  options: { overhang: false },
  rule: ({ overhang }) => ['rule.naive', overhang && 'rule.overhang'],
  work: 'comparisons',
  reads: 'window',
  bounds: ({ overhang }) => [overhang ? '≤ mn' : EVERY_WINDOW, '≈ n', 'O(1)'],
  curve: { colour: 'ink', mark: 'square' },
  tables: () => [],
  hasTwoForms: false,
  diagrams: () => [],
  steps: { ...COMMON_STEPS, shift: (_, step) => shiftedByOne(step) },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: () => ({ tables: [], search: ['run.stairs'] }),
};
