// The browser's own zlib, for links, notebooks and Python's files.

/** Small pieces let a limit stop the work early. */
const PIECE = 1 << 14;

/**
 * @param {Uint8Array} bytes
 * @param {CompressionStream | DecompressionStream} transform
 * @param {number} limit Rejects with a `RangeError` once the output is longer.
 */
async function pipe(bytes, transform, limit) {
  let offset = 0;
  const input = new ReadableStream({
    pull(stream) {
      if (offset >= bytes.length) stream.close();
      else stream.enqueue(bytes.subarray(offset, (offset += PIECE)));
    },
  });
  const reader = input.pipeThrough(transform).getReader();
  const pieces = [];
  for (let size = 0, read; !(read = await reader.read()).done;) {
    pieces.push(read.value);
    if ((size += read.value.length) > limit) {
      await reader.cancel();
      throw new RangeError('over the limit');
    }
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** @param {Uint8Array} bytes */
export const deflate = async (bytes, limit = Infinity) =>
  pipe(bytes, new CompressionStream('deflate'), limit);

/** @param {Uint8Array} bytes */
export const inflate = async (bytes, limit = Infinity) =>
  pipe(bytes, new DecompressionStream('deflate'), limit);
