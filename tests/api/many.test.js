import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prepare, search, searchMany } from '../../dist/algotexte.mjs';

test('each pattern has its list, in the order given', () => {
  // Aho and Corasick's example, with a pattern given twice and one longer than the text.
  const { matches } = searchMany('ushers', ['he', 'she', 'his', 'hers', 'he', 'usherette']);
  assert.deepEqual(matches, [[2], [1], [], [2], [2], []]);
  assert.deepEqual(searchMany('ushers', []).matches, []);
});

test('patterns of one length share their hashes, and nothing else', () => {
  const [text, patterns] = ['abracadabra'.repeat(20), ['abra', 'cada', 'zzzz', 'ra']];
  const { hashes, windows, ...together } = searchMany(text, patterns, { modulus: 7 });
  assert.deepEqual([windows, hashes], [219, 217 + 219]);
  const apart = patterns.map((x) => search(text, x, { algorithm: 'rabin-karp', modulus: 7 }));
  for (const count of ['comparisons', 'hashHits', 'collisions']) {
    const sum = apart.reduce((total, result) => total + result[count], 0);
    assert.ok(sum > 0);
    assert.equal(together[count], sum);
  }
});

test('texts and options are those of search', () => {
  assert.deepEqual(searchMany('😀été', ['é', 't']).matches, [[1, 3], [2]]);
  assert.deepEqual(searchMany('😀été', ['é', 't'], { unit: 'byte' }).matches, [[4, 7], [6]]);
  assert.deepEqual(searchMany(Uint8Array.of(255, 0, 255), [Uint8Array.of(255)]).matches, [[0, 2]]);
  const text = prepare('arar');
  assert.deepEqual(searchMany(text, ['a', 'r'], { stop: 'first' }).matches, [[0], [1]]);
  const monteCarlo = { digits: 'letters', base: 26, modulus: 17, verify: false };
  assert.deepEqual(searchMany(text, ['aa'], monteCarlo).matches, [[0, 1, 2]]);
  text.free();
});

test('bad arguments are refused by name, and the module goes on working', () => {
  for (const [patterns, options, code] of [
    ['abc', {}, 'bad-argument'],
    [['a', 3], {}, 'bad-argument'],
    [['a', ''], {}, 'empty-pattern'],
    [['a'.repeat(10_001)], {}, 'pattern-too-long'],
    [Array(1001).fill('a'), {}, 'too-many-patterns'],
    [['é'], { digits: 'letters' }, 'not-a-digit'],
    [['a'], { algorithm: 'kmp' }, 'bad-option'],
    [['a'], { modulo: 7 }, 'unknown-option'],
  ]) {
    assert.throws(() => searchMany('abc', patterns, options), { code });
  }
  const everywhere = () => searchMany('a'.repeat(70_000), Array(1000).fill('a'));
  assert.throws(everywhere, { code: 'output-too-large' });
  assert.deepEqual(searchMany('abc', ['c'], { algorithm: 'rabin-karp' }).matches, [[2]]);
});
