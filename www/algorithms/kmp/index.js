// KMP is Morris-Pratt with one more test while its table is built.

import { FALLBACK_STEPS, fallbackEntry, morrisPratt } from '../morris-pratt/index.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };

/** @import { Step } from '#wasm' */

/**
 * That test is of `x[j]`, and comes just before `f[j]` is written.
 * @param {Step | undefined} test @param {Step | undefined} entry
 */
const decidingTest = (test, entry) =>
  test?.kind === 'pattern-compare' && entry?.kind === 'entry' && entry.index === test.right
    ? test
    : undefined;

/** @type {import('../descriptor.js').Descriptor} */
export const kmp = {
  ...morrisPratt,
  messages: { fr, en },
  rule: () => ['rule.kmp'],
  curve: { colour: 'muted', mark: 'triangle' },
  steps: {
    ...FALLBACK_STEPS,
    'pattern-compare'(moment, step) {
      const told = FALLBACK_STEPS['pattern-compare'](moment, step);
      return decidingTest(step, moment.after)
        ? { ...told, line: 'next-compare', variables: { j: step.right, k: step.left } }
        : told;
    },
    entry(moment, step) {
      const told = fallbackEntry(moment, step, `step.fallback.${step.value < 0 ? 'none' : 'kmp'}`);
      return decidingTest(moment.before, step)?.equal
        ? { ...told, line: 'fallback-further' }
        : told;
    },
  },
};
