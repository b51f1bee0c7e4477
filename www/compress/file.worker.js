// Compresses or decompresses a file, in the engine.

import { FileJob } from '#wasm';
import { slices } from '../engine/context.worker.js';

/**
 * @param {import('../engine/protocol.js').Context} context Its data are the file's own bytes.
 * @param {{ format: string, maxBits?: number } | undefined} options None, to decompress.
 */
function* openFile({ data, own }, options) {
  const job = own(options ? FileJob.compress(data, options) : FileJob.decompress(data));
  yield* slices(job);
  return { summary: job.take() };
}

export const tasks = { file: openFile };
