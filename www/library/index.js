// dist/algotexte.mjs. Everything exported here is promised to keep working.

import './start.js';

export { prepare } from './prepare.js';
export { search, searchWithTrace } from './search.js';
export { explain } from './explain.js';
export { searchMany } from './many.js';
export { compress, decompress } from './compression.js';
export { huffman, shannonFano } from './prefix-codes.js';
export { lz77, lz78, lzw, rle, unlz77, unlz78, unlzw, unrle } from './phrases.js';
export { decodeText } from './decode.js';

/** @typedef {import('./prepare.js').PreparedText} PreparedText */
/** @typedef {import('./search.js').SearchOptions} SearchOptions */
/** @typedef {import('./search.js').SearchResult} SearchResult */
/** @typedef {import('./search.js').Trace} Trace */
/** @typedef {import('./explain.js').Answer} Answer */
/** @typedef {import('./explain.js').Explanation} Explanation */
/** @typedef {import('#wasm').Slip} Slip */
/** @typedef {import('./many.js').ManyOptions} ManyOptions */
/** @typedef {import('./many.js').ManyResult} ManyResult */
/** @typedef {import('./prefix-codes.js').HuffmanOptions} HuffmanOptions */
/** @typedef {import('./phrases.js').LzwOptions} LzwOptions */
/** @typedef {import('#wasm').HuffmanResult} HuffmanResult */
/** @typedef {import('#wasm').HuffmanNode} HuffmanNode */
/** @typedef {import('./phrases.js').LzwResult} LzwResult */
/** @typedef {import('./phrases.js').RleOptions} RleOptions */
/** @typedef {import('./phrases.js').RleToken} RleToken */
/** @typedef {import('./phrases.js').Lz77Options} Lz77Options */
/** @typedef {import('./phrases.js').Lz77Token} Lz77Token */
/** @typedef {import('./phrases.js').Lz78Token} Lz78Token */
/** @typedef {import('#wasm').Algorithm} Algorithm */
/** @typedef {import('#wasm').Step} Step */
/** @typedef {import('#wasm').Tables} Tables */
/** @typedef {import('#wasm').Reason} Reason */
/** @typedef {import('#wasm').Encoding} Encoding */
/** @typedef {import('./prepare.js').TextInput} TextInput */
/** @typedef {import('./prefix-codes.js').Frequencies} Frequencies */

/**
 * What the functions throw. The codes left out are those that only the page meets.
 * @typedef {Error & Exclude<import('#wasm').ErrorDetails, {
 *   code: 'blank-text' | 'no-exercise' | 'bad-table' | 'not-lightest' | 'not-a-bit'
 *     | 'no-such-branch' | 'unfinished-code' | 'unknown-name'
 * }>} AlgotexteError
 */
