// Every method on one text, one after the other: only one dictionary is in memory at a time.

import { PhraseSize, prefixCodeSizes } from '#wasm';
import { slices } from '../../engine/context.worker.js';

/** The page gives gzip this many bytes at a time: about two milliseconds of its work. */
const PIECE = 1 << 15;

/**
 * @param {import('../../engine/protocol.js').Context} context
 * @param {{ unit?: string, coders: [name: string, options: object][] }} input
 */
export function* openSizes(context, { unit, coders }) {
  const text = context.text(unit);
  /** @type {Record<string, { bits: number, tree?: number }>} */
  const sizes = {};
  for (const [place, [name, options]] of coders.entries()) {
    const coder = new PhraseSize(text, name, options);
    try {
      for (const progress of slices(coder)) yield (place + progress) / (coders.length + 1);
      sizes[name] = { bits: coder.bits };
    } finally {
      coder.free();
    }
    yield (place + 1) / (coders.length + 1);
  }
  const { original, entropy, huffman, tree } = prefixCodeSizes(text, true);
  yield 0.99;
  const cut = prefixCodeSizes(text, false);
  sizes.huffman = { bits: huffman, tree };
  sizes['shannon-fano'] = { bits: cut.huffman, tree: cut.tree };

  const { data } = context;
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  const piece = (/** @type {number} */ k) => bytes.slice(k * PIECE, (k + 1) * PIECE);
  const pieces = Math.ceil(bytes.length / PIECE);
  return { summary: { original, entropy, sizes, pieces }, queries: { piece } };
}

export const tasks = { sizes: openSizes };
