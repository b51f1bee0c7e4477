// A student's LZW codes, in the engine.

import { readLzwCodes } from '#wasm';
import { readCodes } from '../../tokens.js';

/**
 * @param {import('../../../../engine/protocol.js').Context} context
 * @param {{ typed: string, options: object, unit?: string }} input
 */
export function openMyCodes(context, { typed, options, unit }) {
  const codes = readCodes(typed);
  const reading = readLzwCodes(context.text(unit), Uint32Array.from(codes), options);
  const near = codes.slice(
    reading.start,
    Math.max(reading.start + reading.expected.length, (reading.firstWrong ?? 0) + 1),
  );
  return { summary: { ...reading, typed: near } };
}

export const tasks = { myCodes: openMyCodes };
