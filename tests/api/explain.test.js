import assert from 'node:assert/strict';
import { test } from 'node:test';
import { explain, prepare, search } from '../../dist/algotexte.mjs';

const DNA = ['ATGACGATCTTGTGGCAC', 'CTTG'];
/** Sedgewick's example, where Horspool tries 0, 5, 11, 14 and 15. */
const NEEDLE = ['FINDINAHAYSTACKNEEDLE', 'NEEDLE'];

test('14 comparisons for CTTG is another rule, whose options are ready for search', () => {
  const found = explain(...DNA, { comparisons: 14 });
  const rules = found.filter((one) => !('slip' in one));
  assert.deepEqual(found.slice(0, rules.length), rules);
  assert.ok(rules.some(({ options }) => options.algorithm === 'bad-character'));
  for (const { options } of rules) assert.equal(search(...DNA, options).comparisons, 14);
  assert.deepEqual(explain(...DNA, { comparisons: 12 })[0], {
    options: { algorithm: 'horspool', stop: 'all', afterMatch: 'one', unit: 'char' },
  });
});

test('windows name their numbering, and nothing is made up', () => {
  const slipOf = (windows) => explain(...NEEDLE, { windows })[0]?.slip;
  assert.equal(slipOf([1, 6, 12, 15, 16]), 'numbered-from-one');
  assert.equal(slipOf([5, 10, 16, 19, 20]), 'numbered-by-last-symbol');
  assert.equal(slipOf([0, 5, 11, 14]), 'last-window-forgotten');
  assert.deepEqual(explain(...NEEDLE, { windows: [0, 5, 11, 13] }), []);
  assert.deepEqual(explain(...NEEDLE, { comparisons: 1000, windows: [0, 5, 11, 14, 15] }), []);
});

test('a count in bytes is recognised, unless the text was prepared in characters', () => {
  // Ten bytes, so ten windows of one comparison.
  const inBytes = (text) =>
    explain(text, 'a', { comparisons: 10 }, { algorithm: 'naive' }).filter(
      ({ options }) => options.unit === 'byte',
    );
  assert.equal(inBytes('ééééé')[0].options.algorithm, 'naive');
  assert.deepEqual(inBytes(prepare('ééééé')), []);
});

test('a hash keeps its base, its modulus and its digits', () => {
  const hash = { algorithm: 'rabin-karp', digits: 'decimal', base: 10, modulus: 13 };
  // Cormen, Leiserson, Rivest and Stein: one occurrence of five digits, and one collision.
  const [{ options }] = explain('2359023141526739921', '31415', { comparisons: 6 }, hash);
  assert.deepEqual(options, { ...hash, stop: 'all', verify: true, unit: 'char' });
});

test('a bad answer is named', () => {
  for (const [answer, expected] of [
    [undefined, { argument: 'answer' }],
    [14, { argument: 'answer' }],
    [{}, { argument: 'answer' }],
    [{ comparisons: -1 }, { argument: 'comparisons' }],
    [{ comparisons: '14' }, { argument: 'comparisons' }],
    [{ windows: 5 }, { argument: 'windows' }],
    [{ windows: [0, 1.5] }, { argument: 'windows' }],
    [{ count: 14 }, { code: 'unknown-option', option: 'count' }],
  ]) {
    assert.throws(() => explain(...DNA, answer), expected);
  }
  assert.throws(() => explain('abc', '', { comparisons: 1 }), { code: 'empty-pattern' });
  assert.throws(() => explain(...DNA, { comparisons: 1 }, { stop: 1 }), { code: 'bad-option' });
});
