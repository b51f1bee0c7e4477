// Each limit refuses, and what is below it works, in a process whose memory and time are capped.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { ALGORITHMS } from '../data.js';

const library = new URL('../../dist/algotexte.mjs', import.meta.url);

/** What `work` returns, or the code it throws, with `megabytes` of wasm memory at most. */
function capped(megabytes, work, argument = null) {
  const script = `import * as library from '${library}';
    try { console.log(JSON.stringify((${work})(library, ${JSON.stringify(argument)}))); }
    catch (error) { console.log(JSON.stringify(error.code ?? String(error))); }`;
  const caps = [`--wasm-max-mem-pages=${megabytes * 16}`, '--max-old-space-size=256'];
  const options = { timeout: 120_000, encoding: 'utf8' };
  return JSON.parse(
    execFileSync(process.execPath, [...caps, '--input-type=module', '-e', script], options),
  );
}

test('the cap is real', () => {
  assert.match(
    capped(8, ({ prepare }) => prepare(new Uint8Array(16 << 20)).length),
    /RuntimeError/,
  );
});

test('what is over a limit is refused within 8 MB', () => {
  const refusals = [
    ['text-too-large', ({ search }) => search('a'.repeat(2 ** 26 + 1), 'a')],
    ['text-too-large', ({ search }) => search('é'.repeat(2 ** 25 + 1), 'a')],
    ['text-too-large', ({ prepare }) => prepare(new Uint8Array(2 ** 26 + 1))],
    ['text-too-large', ({ decodeText }) => decodeText(new Uint8Array(2 ** 26 + 1))],
    ['text-too-large', ({ compress }) => compress(new Uint8Array(2 ** 26 + 1), { format: 'lzw' })],
    ['pattern-too-long', ({ search }) => search('a', 'a'.repeat(10_001))],
    ['too-many-patterns', ({ searchMany }) => searchMany('a', Array(1001).fill('a'))],
    [
      'output-too-large',
      // Each code is the one being defined, so 30,000 of them stand for 450 million bytes.
      ({ unlzw }) => unlzw(Array.from({ length: 30_000 }, (_, k) => (k ? 255 + k : 97))),
    ],
  ];
  for (const [code, work] of refusals) assert.equal(capped(8, work), code, String(work));
});

test('a text of exactly 64 MiB is searched', () => {
  assert.equal(
    capped(
      160,
      ({ search }) => search(new Uint8Array(2 ** 26), 'ab', { algorithm: 'naive' }).windows,
    ),
    2 ** 26 - 1,
  );
});

test('ten million matches fit, under every algorithm', () => {
  const work = ({ search }, algorithms) =>
    algorithms.map((algorithm) => search('a'.repeat(1e7), 'a', { algorithm }).matches.length);
  assert.deepEqual(
    capped(256, work, ALGORITHMS),
    ALGORITHMS.map(() => 1e7),
  );
});

test('a pattern of 10,000 distinct characters fits in 16 MB, under every algorithm', () => {
  const work = ({ searchWithTrace }, algorithms) => {
    const pattern = String.fromCodePoint(...Array.from({ length: 10_000 }, (_, k) => 0x4e00 + k));
    return algorithms.map((algorithm) => {
      const trace = searchWithTrace(`a${pattern}${pattern}`, pattern, {
        algorithm,
        badCharacter: 'before-mismatch',
      });
      trace.free();
      return [...trace.result.matches];
    });
  };
  assert.deepEqual(
    capped(16, work, ALGORITHMS),
    ALGORITHMS.map(() => [1, 10_001]),
  );
});

test('a trace of a billion steps fits in 8 MB, with its text', () => {
  const work = ({ searchWithTrace }) =>
    searchWithTrace('a'.repeat(1e6), `${'a'.repeat(999)}b`, { algorithm: 'naive' }).result
      .comparisons;
  assert.equal(capped(8, work), 1000 * 999_001);
});
