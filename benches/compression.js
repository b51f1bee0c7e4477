// The shipped file codecs beside their peers: Node's native zlib, and weezl built for wasm.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { root, run } from '../scripts/lib/shell.js';
import { inputs, printTable, race, shippedLibrary } from './measure.js';

/** @typedef {(bytes: Uint8Array) => Uint8Array} Coder */
/** @typedef {{ encode: Coder, decode: Coder }} Codec */

/** @returns {Codec} */
function weezl() {
  const target = 'wasm32-unknown-unknown';
  const flags = ['--manifest-path=benches/weezl/Cargo.toml', '--target-dir=build/weezl'];
  run('cargo', ['build', '--quiet', '--release', '--locked', `--target=${target}`, ...flags]);
  const module = readFileSync(join(root, 'build/weezl', target, 'release/weezl_peer.wasm'));
  const wasm = /** @type {any} */ (
    new WebAssembly.Instance(new WebAssembly.Module(module)).exports
  );
  /** @param {() => number} work @returns {Coder} */
  const through = (work) => (bytes) => {
    const input = wasm.input(bytes.length);
    new Uint8Array(wasm.memory.buffer).set(bytes, input);
    const length = work();
    return new Uint8Array(wasm.memory.buffer, wasm.output(), length).slice();
  };
  return { encode: through(wasm.encode), decode: through(wasm.decode) };
}

/** At its fastest: no checksum, and one output buffer. @param {number} size @returns {Codec} */
function zlib(size) {
  const options = { strategy: constants.Z_HUFFMAN_ONLY, chunkSize: size + 1024 };
  return {
    encode: (bytes) => deflateRawSync(bytes, options),
    decode: (bytes) => inflateRawSync(bytes, options),
  };
}

/** Our time and the peer's over some files. @param {Uint8Array[]} files @param {(size: number) => Codec[]} codecsFor */
function measure(files, codecsFor) {
  const times = { encode: [0, 0], decode: [0, 0] };
  for (const bytes of files) {
    const codecs = codecsFor(bytes.length);
    const packed = codecs.map(({ encode }) => encode(bytes));
    codecs.forEach(({ decode }, side) =>
      assert.equal(Buffer.compare(decode(packed[side]), bytes), 0),
    );
    race(
      codecs.map(
        ({ encode }) =>
          () =>
            encode(bytes),
      ),
    ).forEach((ms, side) => (times.encode[side] += ms));
    race(
      codecs.map(
        ({ decode }, side) =>
          () =>
            decode(packed[side]),
      ),
    ).forEach((ms, side) => (times.decode[side] += ms));
  }
  return times;
}

const { compress, decompress, lz77, lzw, prepare } = await shippedLibrary();
/** @param {Parameters<typeof compress>[1]} options @returns {Codec} */
const ours = (options) => ({ encode: (bytes) => compress(bytes, options), decode: decompress });
const lzwPeer = weezl();
/** @type {[string, string, (size: number) => Codec[]][]} */
const contests = [
  ['Huffman', 'zlib', (size) => [ours({ format: 'huffman' }), zlib(size)]],
  ['LZW at 12 bits', 'weezl', () => [ours({ format: 'lzw', maxBits: 12 }), lzwPeer]],
];

const rows = contests.flatMap(([work, peer, codecsFor]) =>
  inputs().flatMap(({ name, files }) => {
    const size = files.reduce((sum, { length }) => sum + length, 0);
    const speed = (/** @type {number} */ ms) => (size / ms / 1000).toFixed(0);
    return Object.entries(measure(files, codecsFor)).map(([direction, [our, their]]) => [
      `${work}, ${direction}`,
      name,
      speed(our),
      `${peer} ${speed(their)}`,
      `${(their / our).toFixed(2)}×`,
    ]);
  }),
);

// The coders as they are taught, on a prepared text, with the JavaScript values that they return.
const [
  {
    name,
    files: [bytes],
  },
] = inputs();
const text = prepare(new TextDecoder().decode(bytes));
const deflate = () => deflateRawSync(bytes, { chunkSize: bytes.length });
for (const [work, encode] of Object.entries({ lzw, lz77 })) {
  const [our, their] = race([() => encode(text), deflate]);
  const speed = (/** @type {number} */ ms) => (bytes.length / ms / 1000).toFixed(0);
  rows.push([
    `\`${work}()\``,
    name,
    speed(our),
    `zlib deflate ${speed(their)}`,
    `${(their / our).toFixed(2)}×`,
  ]);
}
printTable(['Work', 'Input', 'Ours, MB/s', 'Peer, MB/s', 'Ratio'], rows);
