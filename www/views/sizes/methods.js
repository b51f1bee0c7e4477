// The methods that are measured, in teaching order.

/**
 * @typedef {object} Method It is named by the message `sizes.<name>`.
 * @property {string} name
 * @property {string} view The view that teaches it.
 * @property {import('../../settings/settings.js').OptionKinds} [options] For one that emits tokens.
 * @property {import('../../settings/settings.js').Settings} [settings] What else chooses it there.
 */

/** @type {Method[]} */
export const METHODS = [
  { name: 'rle', view: 'rle', options: { maxRun: 'integer' }, settings: { read: 'text' } },
  { name: 'lz77', view: 'lz77', options: { window: 'integer', maxLength: 'integer' } },
  { name: 'lz78', view: 'lz78', options: {} },
  { name: 'lzw', view: 'lzw', options: {} },
  { name: 'huffman', view: 'huffman' },
  { name: 'shannon-fano', view: 'huffman', settings: { method: 'shannon-fano' } },
];
