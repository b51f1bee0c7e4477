// Each example is named by the message `example.<key>`.

import { CLEARED as SEARCH_CLEARED, EXAMPLES as SEARCH_EXAMPLES } from '../../search/examples.js';

export const FIRST_EXAMPLE = {
  text: 'le chat chasse et cache sa chance sous la chaise du chaton',
  pattern: 'chat',
  modulus: '11',
  patterns: 'chat\nsous\nchasse\nchaise\nchance',
};

/** @type {Record<string, import('../../settings/settings.js').Settings>} */
export const EXAMPLES = {
  cat: FIRST_EXAMPLE,
  sum: { text: 'le chien de la niche vient de chine', pattern: 'chien', base: '1' },
  arar: SEARCH_EXAMPLES.arar,
  decimal: {
    text: '2359023141526739921',
    pattern: '31415',
    digits: 'decimal',
    base: '10',
    modulus: '13',
  },
  'last-only': {
    text: 'le petit chat fait tout le tour du toit et revient',
    pattern: 'chat',
    modulus: '256',
  },
  'monte-carlo': { ...FIRST_EXAMPLE, verify: 'false' },
};

export const CLEARED = { ...SEARCH_CLEARED, patterns: undefined };
