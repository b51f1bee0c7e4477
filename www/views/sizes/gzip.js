// The size of the browser's own gzip.

/**
 * In bits. The bytes come in pieces, so that the page stays free between two, and the work ends
 * with the session that gives them.
 * @param {number} pieces @param {(k: number) => Promise<Uint8Array>} piece
 */
export async function gzipBits(pieces, piece) {
  let [next, bytes] = [0, 0];
  const input = new ReadableStream({
    pull: async (stream) => (next < pieces ? stream.enqueue(await piece(next++)) : stream.close()),
  });
  const output = new WritableStream({ write: (chunk) => void (bytes += chunk.length) });
  await input.pipeThrough(new CompressionStream('gzip')).pipeTo(output);
  return 8 * bytes;
}
