import { FileJob } from '#wasm';
import { finish, using } from './handles.js';

/**
 * Compresses any bytes, to our `.huf` format or to Unix `.Z`.
 * @param {Uint8Array} bytes
 * @param {{ format: import('#wasm').FileFormat, maxBits?: number }} options `maxBits` is LZW's
 *   widest code: from 10 to 16, the default.
 * @returns {Uint8Array}
 */
export function compress(bytes, options) {
  return using(FileJob.compress(bytes, options), run);
}

/**
 * Gives back the bytes of a `.huf` or `.Z` file.
 * @param {Uint8Array} bytes
 * @returns {Uint8Array}
 */
export function decompress(bytes) {
  return using(FileJob.decompress(bytes), run);
}

/** @param {FileJob} job */
function run(job) {
  finish(job);
  return job.take();
}
