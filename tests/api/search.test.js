import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prepare, search, searchWithTrace } from '../../dist/algotexte.mjs';
import { ALGORITHMS } from '../data.js';
import published from '../fixtures/published.json' with { type: 'json' };

const utf8 = (text) => new TextEncoder().encode(text);

for (const { id, call, text, pattern, options, expected } of published) {
  if (call !== 'search' || text === undefined) continue;
  test(`search gives the published answer ${id}`, () => {
    const trace = searchWithTrace(text, pattern, options);
    const result = search(text, pattern, options);
    assert.deepEqual(trace.result, result);
    const compared = trace.steps(0, trace.length).filter((step) => step.kind === 'compare');
    assert.equal(compared.length, result.comparisons);
    const found = {
      ...result,
      patternHash: trace.tables.patternHash,
      matches: [...result.matches],
      first: result.matches[0] ?? -1,
      visited: [...new Set(compared.map((step) => step.window))],
    };
    for (const key in expected) assert.deepEqual(found[key], expected[key], key);
    trace.free();
  });
}

test('a trace is plain data: the tables, then the text', () => {
  const trace = searchWithTrace('bab', 'ab');
  assert.deepEqual(trace.tables, { shift: [{ symbol: 'a', value: 1 }] });
  assert.deepEqual(trace.steps(0, Infinity), [
    { kind: 'entry', table: 'shift', index: 0, value: 1 },
    { kind: 'compare', window: 0, index: 1, equal: false },
    { kind: 'shift', window: 0, by: 1, reason: { rule: 'last-symbol' } },
    { kind: 'compare', window: 1, index: 1, equal: true },
    { kind: 'compare', window: 1, index: 0, equal: true },
    { kind: 'match', window: 1 },
    { kind: 'shift', window: 1, by: 1, reason: { rule: 'next' } },
  ]);
  assert.deepEqual(trace.steps(7, 10), []);
});

test('positions count code points or bytes, and search changes nothing', () => {
  for (const algorithm of ALGORITHMS) {
    const at = (...args) => [...search(args[0], args[1], { algorithm, ...args[2] }).matches];
    assert.deepEqual(at('é😀\r\na', 'a'), [4]);
    assert.deepEqual(at('é😀\r\na', 'a', { unit: 'byte' }), [8]);
    assert.deepEqual(at(utf8('é😀\r\na'), 'a'), [8]);
    assert.deepEqual(at(utf8('é😀\r\na'), 'a', { unit: 'char' }), [4]);
    assert.deepEqual(at(Uint8Array.of(255, 0, 255), Uint8Array.of(255)), [0, 2]);
    assert.deepEqual(at('e\u0301', 'é'), []);
  }
});

test('counts pass 2^32', () => {
  const [n, m] = [440_000, 10_000];
  const trace = searchWithTrace('a'.repeat(n), `${'a'.repeat(m - 1)}b`, { algorithm: 'naive' });
  assert.equal(trace.result.comparisons, m * (n - m + 1));
  assert.ok(trace.length > 2 ** 32);
  const last = { kind: 'compare', window: n - m, index: m - 1, equal: false };
  assert.deepEqual(trace.steps(trace.length - 2, 1), [last]);
});

test('a prepared text serves many searches, and a trace outlives it', () => {
  const text = prepare('été', { unit: 'byte' });
  assert.deepEqual([text.length, text.unit], [5, 'byte']);
  assert.deepEqual([...search(text, 'é').matches], [0, 3]);
  assert.throws(() => search(text, 'é', { unit: 'char' }), { code: 'bad-option', option: 'unit' });
  const trace = searchWithTrace(text, 't', { algorithm: 'naive' });
  text.free();
  text.free();
  assert.throws(() => search(text, 'é'), { code: 'freed' });
  assert.equal(trace.steps(0, 1)[0].kind, 'compare');
  trace.free();
  trace.free();
  assert.throws(() => trace.steps(0, 1), { code: 'freed' });
});

test('bad arguments throw a code, and the module works afterwards', () => {
  const trace = searchWithTrace('abc', 'b');
  const cases = [
    [() => search('abc', ''), { code: 'empty-pattern' }],
    [() => search(null, 'a'), { code: 'bad-argument', argument: 'text' }],
    [() => search([97], 'a'), { code: 'bad-argument', argument: 'text' }],
    [() => search('abc', 1), { code: 'bad-argument', argument: 'pattern' }],
    [() => search('abc', 'a', 'kmp'), { code: 'bad-argument', argument: 'options' }],
    [() => search('abc', 'a', { algoritm: 'kmp' }), { code: 'unknown-option', option: 'algoritm' }],
    [() => search('abc', 'a', { algorithm: 'KMP' }), { code: 'bad-option', message: /'kmp'/ }],
    [() => search('abc', 'a', { galil: 1 }), { code: 'bad-option', option: 'galil' }],
    [() => search('a😀\ud83d', 'a'), { code: 'lone-surrogate', position: 3 }],
    [() => search('abc', Uint8Array.of(97, 255)), { code: 'invalid-utf8', position: 1 }],
    [
      () => search('12a', '1', { algorithm: 'rabin-karp', digits: 'decimal' }),
      { code: 'not-a-digit', symbol: 'a', position: 2 },
    ],
    ...[0, 1, 2.5, -3, 2 ** 32, NaN, '17', 17n].map((modulus) => [
      () => search('abc', 'a', { modulus }),
      { code: 'bad-option', option: 'modulus' },
    ]),
    ...[-1, 0.5, NaN, '0', undefined].map((from) => [
      () => trace.steps(from, 1),
      { code: 'bad-argument' },
    ]),
  ];
  for (const [call, expected] of cases) {
    assert.throws(call, { name: 'Error', ...expected });
    assert.deepEqual([...search('abc', 'c').matches], [2]);
  }
});
