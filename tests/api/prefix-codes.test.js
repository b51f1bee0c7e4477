import assert from 'node:assert/strict';
import { test } from 'node:test';
import { huffman, shannonFano } from '../../dist/algotexte.mjs';

const codesOf = ({ codes }) => Object.fromEntries(codes.map(({ symbol, code }) => [symbol, code]));

test('the lighter tree can go right (a student’s course notes)', () => {
  const options = { lighter: 'right', leafOrder: 'reverse', ties: 'merged-first' };
  const found = codesOf(huffman({ A: 4, B: 6, C: 1, D: 1 }, options));
  assert.deepEqual(found, { A: '10', B: '0', C: '110', D: '111' });
});

test('merged trees can go before the leaves (a university project)', () => {
  const codes = codesOf(huffman('bonjour', { ties: 'before-leaves' }));
  assert.equal([...'bonjour'].map((symbol) => codes[symbol]).join(''), '010111000111100101');
});

test('symbols can be names (SICP, exercise 2.70)', () => {
  const { bits, codes } = huffman({
    NA: 16,
    YIP: 9,
    SHA: 3,
    JOB: 2,
    GET: 2,
    A: 2,
    WAH: 1,
    BOOM: 1,
  });
  assert.equal(bits, 84);
  assert.equal(codes.map(({ symbol }) => symbol).join(' '), 'A BOOM GET JOB NA SHA WAH YIP');
});

test('names are ordered by code points, and are whole in the tree', () => {
  const { tree, preorder } = huffman({ s2: 1, s10: 1, '#': 0 });
  assert.deepEqual([tree.left.symbol, preorder], ['s10', ['#', '*', 's10', '*', 's2']]);
  assert.deepEqual(codesOf(huffman({ '😀': 1, '\uffffa': 1 })), { '\uffffa': '0', '😀': '1' });
});

test('shannonFano gives the code of the bac NSI 2025, Métropole, day 2', () => {
  const result = shannonFano('je pense, donc je suis', { leafOrder: 'first-seen' });
  assert.equal(result.bits, 75);
  assert.deepEqual(codesOf(result), {
    ...{ ' ': '010', ',': '1011', c: '1101', d: '11000', e: '00', i: '1111' },
    ...{ j: '1000', n: '1001', o: '11001', p: '1010', s: '011', u: '1110' },
  });
});

test('shannonFano takes what huffman takes, and can lose to it', () => {
  // Cut as ab|cde then c|de: 2 × (15 + 7 + 6) + 3 × (6 + 5), against 15 + 3 × 24.
  const weights = { a: 15, b: 7, c: 6, d: 6, e: 5 };
  assert.deepEqual([shannonFano(weights).bits, huffman(weights).bits], [89, 87]);
  assert.deepEqual(shannonFano(''), huffman(''));
  assert.deepEqual(codesOf(shannonFano('aa', { unit: 'byte' })), { 97: '0' });
  assert.throws(() => shannonFano('a', { method: 'huffman' }), { code: 'unknown-option' });
  assert.throws(() => huffman('a', { lighter: 'up' }), { code: 'bad-option' });
});
