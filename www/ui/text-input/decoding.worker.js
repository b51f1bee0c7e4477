import { decodeBytes } from '#wasm';

/** @param {import('../../engine/protocol.js').Context} context @param {{ encoding?: string }} options */
function openDecoding({ data }, options) {
  return { summary: decodeBytes(data, options) };
}

export const tasks = { decoding: openDecoding };
