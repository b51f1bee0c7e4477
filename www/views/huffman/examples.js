/** Examples that courses use. @type {Record<string, import('../../settings/settings.js').Settings>} */
export const EXAMPLES = {
  'huffman-abracadabra': { text: 'abracadabra' },
  'huffman-abaabc': { text: 'abaabc' },
  'huffman-satisfaisant': { text: 'satisfaisant' },
  'huffman-bac': { text: 'DEECDDEBFACCECCEDBAEE', ties: 'merged-first' },
  'huffman-table': { frequencies: 'a 20, b 15, c 7, d 14, e 44' },
  'huffman-clrs': { frequencies: 'a 45, b 13, c 12, d 16, e 9, f 5' },
  'huffman-fibonacci': { frequencies: 'a 1, b 1, c 2, d 3, e 5, f 8, g 13' },
};

/** What every example resets. */
export const CLEARED = Object.fromEntries(
  ['frequencies', 'message', 'bits', 'ties', 'leaf-order'].map((name) => [name, undefined]),
);
