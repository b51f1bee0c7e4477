// The shipped file codecs beside their peers: Node's native zlib, and weezl built for wasm.
//
//   node benches/compression.js [data folder]

import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { build } from '../scripts/lib/project.js';
import { root, run } from '../scripts/lib/shell.js';

/** @typedef {(bytes: Uint8Array) => Uint8Array} Coder */
/** @typedef {{ encode: Coder, decode: Coder }} Codec */

const ROUNDS = 30;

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

/** Each input is a list of files. @param {string | undefined} folder @returns {[string, Uint8Array[]][]} */
function inputs(folder) {
  if (!folder || !existsSync(folder)) {
    const words = readFileSync(join(root, 'LICENSE'), 'utf8').split(/\s+/);
    let state = 1830;
    const word = () => words[(state = (state * 48271) % 0x7fffffff) % words.length];
    return [['generated text', [Buffer.from(Array.from({ length: 170_000 }, word).join(' '))]]];
  }
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name));
  const corpus = readdirSync(join(folder, 'canterbury')).filter((name) => name !== 'SHA1SUM');
  return [
    ['the novel', [read('texts/rouge-et-noir-one-line.txt')]],
    ['lambda', [read('genome/lambda_virus.fa')]],
    ['Canterbury', corpus.map((name) => read(`canterbury/${name}`))],
  ];
}

/** The best time of each, in ms. They take turns, so that they meet the same machine. @param {(() => unknown)[]} works */
function race(works) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    works.forEach((work, index) => {
      const start = performance.now();
      work();
      best[index] = Math.min(best[index], performance.now() - start);
    });
  }
  return best;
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

await build();
const { compress, decompress } = await import(
  new URL('../dist/algotexte.mjs', import.meta.url).href
);
/** @param {object} options @returns {Codec} */
const ours = (options) => ({ encode: (bytes) => compress(bytes, options), decode: decompress });
const lzwPeer = weezl();
/** @type {[string, string, (size: number) => Codec[]][]} */
const contests = [
  ['Huffman', 'zlib', (size) => [ours({ format: 'huffman' }), zlib(size)]],
  ['LZW at 12 bits', 'weezl', () => [ours({ format: 'lzw', maxBits: 12 }), lzwPeer]],
];

console.log('| Work | Input | Ours, MB/s | Peer, MB/s | Ratio |\n|---|---|---|---|---|');
for (const [work, peer, codecsFor] of contests) {
  for (const [input, files] of inputs(process.argv[2] ?? process.env.ALGOTEXTE_DATA)) {
    const size = files.reduce((sum, { length }) => sum + length, 0);
    const speed = (/** @type {number} */ ms) => (size / ms / 1000).toFixed(0);
    for (const [direction, [our, their]] of Object.entries(measure(files, codecsFor))) {
      const cells = [
        `${work}, ${direction}`,
        input,
        speed(our),
        `${peer} ${speed(their)}`,
        `${(their / our).toFixed(2)}×`,
      ];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
}
