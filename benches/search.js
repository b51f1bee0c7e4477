// Counted search beside the same loops in JavaScript, and a seek beside a full count.

import assert from 'node:assert/strict';
import { FURTHER_LOOPS, LOOPS, narrow } from './loops.js';
import { inputs, printTable, race, seededRandom, shippedLibrary } from './measure.js';

const { prepare, search, searchWithTrace } = await shippedLibrary();
const PEERS = { ...LOOPS, ...FURTHER_LOOPS };
const ALGORITHMS = /** @type {import('#wasm').Algorithm[]} */ (Object.keys(PEERS));
const LENGTHS = [4, 6, 8, 12, 16, 24];
const SEEKS = 200;

/** Patterns are drawn from the text, so that they begin with common symbols as often as it does. @param {string} text */
function patternsOf(text) {
  const random = seededRandom();
  return LENGTHS.map((length) => text.substr(random(text.length - length), length));
}

/** The core's time and the peer's, summed over the patterns. @param {string} text @param {import('#wasm').Algorithm} algorithm */
function contest(text, algorithm) {
  const patterns = patternsOf(text);
  const [prepared, [t, ...xs]] = [prepare(text), narrow([text, ...patterns])];
  const ours = () => patterns.map((pattern) => search(prepared, pattern, { algorithm }));
  const theirs = () => xs.map((x) => PEERS[algorithm](t, x));
  // The peer hashes ranks, not code points, so its collisions could differ.
  const facts = (/** @type {{ matches: Iterable<number>, comparisons: number }} */ result) => [
    [...result.matches],
    algorithm === 'rabin-karp' || result.comparisons,
  ];
  assert.deepEqual(ours().map(facts), theirs().map(facts));
  const times = race([ours, theirs], 12);
  prepared.free();
  return times;
}

/** A seek's share of a count's time, for the pattern that is counted soonest. @param {string} text @param {import('#wasm').Algorithm} algorithm */
function seekShare(text, algorithm) {
  const [prepared, random] = [prepare(text), seededRandom()];
  const shares = [...patternsOf(text), 'Julien tremblait'].map((pattern) => {
    const trace = searchWithTrace(prepared, pattern, { algorithm });
    const steps = Array.from({ length: SEEKS }, () => random(trace.length));
    const seek = () => steps.forEach((step) => trace.steps(step, 1));
    const [seeks, count] = race([seek, () => search(prepared, pattern, { algorithm })], 8);
    trace.free();
    return seeks / SEEKS / count;
  });
  prepared.free();
  return Math.max(...shares);
}

const all = inputs();
/** @param {Buffer} file @param {number} index Only the first input is known to be UTF-8. */
const asText = (file, index) => file.toString(index === 0 ? 'utf8' : 'latin1');

printTable(
  ['Counted search', ...all.map(({ name }) => name), `Seek, of a count of the ${all[0].name}`],
  ALGORITHMS.map((algorithm) => {
    const ratios = all.map(({ files }, index) => {
      const times = files.map((file) => contest(asText(file, index), algorithm));
      const [ours, theirs] = [0, 1].map((side) => times.reduce((sum, pair) => sum + pair[side], 0));
      return `${(theirs / ours).toFixed(2)}× (${(ours / LENGTHS.length).toPrecision(2)} ms)`;
    });
    return [
      algorithm,
      ...ratios,
      `1/${Math.floor(1 / seekShare(asText(all[0].files[0], 0), algorithm))}`,
    ];
  }),
);
