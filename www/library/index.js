// dist/algotexte.mjs. Everything exported here is promised to keep working.

import './start.js';

export { prepare } from './prepare.js';
export { search, searchWithTrace } from './search.js';
export { explain } from './explain.js';
export { searchMany } from './many.js';
export { compress, decompress, lzw, unlzw } from './compression.js';
export { huffman, shannonFano } from './prefix-codes.js';
export { decodeText } from './decode.js';

/** @typedef {import('./prepare.js').PreparedText} PreparedText */
/** @typedef {import('./search.js').SearchOptions} SearchOptions */
/** @typedef {import('./search.js').SearchResult} SearchResult */
/** @typedef {import('./search.js').Trace} Trace */
/** @typedef {import('./fits.js').Answer} Answer */
/** @typedef {import('./fits.js').Explanation} Explanation */
/** @typedef {import('#wasm').Slip} Slip */
/** @typedef {import('./many.js').ManyOptions} ManyOptions */
/** @typedef {import('./many.js').ManyResult} ManyResult */
/** @typedef {import('./prefix-codes.js').HuffmanOptions} HuffmanOptions */
/** @typedef {import('./compression.js').LzwOptions} LzwOptions */
/** @typedef {import('#wasm').HuffmanResult} HuffmanResult */
/** @typedef {import('#wasm').HuffmanNode} HuffmanNode */
/** @typedef {import('#wasm').LzwResult} LzwResult */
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
 *     | 'no-such-branch' | 'unfinished-code' | 'unknown-name' | 'not-a-code'
 * }>} AlgotexteError
 */
