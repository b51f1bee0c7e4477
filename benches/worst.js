// The worst cases of the naive search and of Horspool, beside the same loops in JavaScript.

import assert from 'node:assert/strict';
import { LOOPS, narrow } from './loops.js';
import { printTable, race, shippedLibrary } from './measure.js';

const { prepare, search } = await shippedLibrary();
const [N, LENGTHS] = [200_000, [8, 32, 100, 1000]];
const run = (/** @type {number} */ length) => 'a'.repeat(length);

/** @type {[import('#wasm').Algorithm, string, (m: number) => [text: string, pattern: string]][]} */
const CASES = [
  ['naive', 'a…ab in a…a', (m) => [run(N), `${run(m - 1)}b`]],
  ['naive', 'a…a in a…a', (m) => [run(N), run(m)]],
  ['naive', 'ab…abb in ab…ab', (m) => ['ab'.repeat(N / 2), `${'ab'.repeat(m / 2 - 1)}bb`]],
  ['horspool', 'ba…a in a…a', (m) => [run(N), `b${run(m - 1)}`]],
  ['horspool', 'a…a in a…a', (m) => [run(N), run(m)]],
  ['horspool', 'a…ab in a…a', (m) => [run(N), `${run(m - 1)}b`]],
];

/** @param {import('#wasm').Algorithm} algorithm @param {[string, string]} input */
function ratio(algorithm, [text, pattern]) {
  const [prepared, [t, x]] = [prepare(text), narrow([text, pattern])];
  const sides = [() => search(prepared, pattern, { algorithm }), () => LOOPS[algorithm](t, x)];
  const [ours, theirs] = sides
    .map((side) => side())
    .map(({ matches, comparisons, windows }) => [[...matches], comparisons, windows]);
  assert.deepEqual(ours, theirs);
  const [our, their] = race(sides, 5);
  prepared.free();
  return `${(their / our).toFixed(0)}×`;
}

printTable(
  [`Worst case, n = ${N}`, 'Input', ...LENGTHS.map((m) => `m = ${m}`)],
  CASES.map(([algorithm, name, input]) => [
    algorithm,
    name,
    ...LENGTHS.map((m) => ratio(algorithm, input(m))),
  ]),
);
