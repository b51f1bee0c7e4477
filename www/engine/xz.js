// The build packs with xz. With the browser's own deflate, the page would be a fifth heavier.

import { XzReadableStream } from 'xz-decompress';

/** @param {Uint8Array<ArrayBuffer>} packed */
export async function unpack(packed) {
  const stream = new XzReadableStream(new Blob([packed]).stream());
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
