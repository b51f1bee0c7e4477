/** Examples that courses use. @type {Record<string, import('../../settings/settings.js').Settings>} */
export const EXAMPLES = {
  'huffman-abracadabra': { text: 'abracadabra' },
  'huffman-abaabc': { text: 'abaabc' },
  'huffman-satisfaisant': { text: 'satisfaisant' },
  'huffman-bac': { text: 'DEECDDEBFACCECCEDBAEE', ties: 'merged-first' },
  'huffman-pangram': { text: 'portez ce vieux whisky au juge blond qui fume' },
  'huffman-table': { frequencies: 'a 20, b 15, c 7, d 14, e 44' },
  'huffman-clrs': { frequencies: 'a 45, b 13, c 12, d 16, e 9, f 5' },
  'huffman-fibonacci': { frequencies: 'a 1, b 1, c 2, d 3, e 5, f 8, g 13' },
  'huffman-words': {
    frequencies: 'A 2, BOOM 1, GET 2, JOB 2, NA 16, SHA 3, YIP 9, WAH 1',
    message: 'GET A JOB SHA NA NA',
  },
  'huffman-given': { codebook: 'a=0, b=10, c=11', text: 'abaabc' },
  'huffman-decode': {
    codebook: '##*e#*␣*s###*j*n#*p*,###*d*o*c#*u*i',
    text: '',
    bits: '0001110101111110011001',
  },
  'shannon-fano-bac': {
    method: 'shannon-fano',
    text: 'je pense, donc je suis',
    'leaf-order': 'first-seen',
  },
  'shannon-fano-loses': { method: 'shannon-fano', frequencies: 'a 15, b 7, c 6, d 6, e 5' },
};

/** What every example resets. */
export const CLEARED = Object.fromEntries(
  ['frequencies', 'codebook', 'message', 'bits', 'method', 'ties', 'leaf-order', 'lighter'].map(
    (name) => [name, undefined],
  ),
);
