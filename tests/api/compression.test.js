import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compress, decompress, huffman, lzw, prepare, unlzw } from '../../dist/algotexte.mjs';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const published = (call) => JSON.parse(fixture('published.json')).filter((c) => c.call === call);
const codesOf = ({ codes }) => Object.fromEntries(codes.map(({ symbol, code }) => [symbol, code]));
const utf8 = (text) => new TextEncoder().encode(text);

for (const { id, text, frequencies, options, expected } of published('huffman')) {
  test(`huffman gives the published answer ${id}`, () => {
    const result = huffman(text ?? frequencies, options);
    const found = { codes: codesOf(result), bits: result.bits };
    for (const key in expected) assert.deepEqual(found[key], expected[key]);
  });
}

for (const { id, text, options, expected } of published('lzw')) {
  test(`lzw gives the published answer ${id}`, () => {
    const result = lzw(text, options);
    for (const key in expected) assert.deepEqual(result[key], expected[key]);
    assert.equal(unlzw(result.codes, options), text);
  });
}

test('huffman returns plain data', () => {
  const { entropyBits, ...result } = huffman('abaabc');
  assert.deepEqual(result, {
    codes: [
      { symbol: 'a', count: 3, code: '0' },
      { symbol: 'b', count: 2, code: '11' },
      { symbol: 'c', count: 1, code: '10' },
    ],
    bits: 9,
    fixedBits: 12,
    tree: {
      weight: 6,
      left: { weight: 3, symbol: 'a' },
      right: { weight: 3, left: { weight: 1, symbol: 'c' }, right: { weight: 2, symbol: 'b' } },
    },
    preorder: [...'#*a#*c*b'],
  });
  assert.ok(Math.abs(entropyBits - (3 + 2 * Math.log2(3) + Math.log2(6))) < 1e-9);
  assert.deepEqual(huffman(''), { codes: [], bits: 0, fixedBits: 0, entropyBits: 0, preorder: [] });
});

test('huffman takes bytes, a prepared text, a Map and fractions', () => {
  assert.deepEqual(codesOf(huffman('é', { unit: 'byte' })), { 0xa9: '0', 0xc3: '1' });
  assert.deepEqual(huffman(utf8('é')), huffman('é', { unit: 'byte' }));
  assert.equal(huffman(prepare('abaabc')).bits, 9);

  const table = new Map(Object.entries({ b: 1, '😀': 0, a: 1 }));
  assert.deepEqual(codesOf(huffman(table, { leafOrder: 'first-seen' })), { b: '0', a: '1' });
  // 0.1 + 0.2 ties with 0.3, so the merged tree can come first.
  const tenths = huffman({ a: 0.1, b: 0.2, c: 0.3 }, { ties: 'merged-first' });
  assert.deepEqual([codesOf(tenths), tenths.bits], [{ a: '00', b: '01', c: '1' }, 0.9]);
});

test('unlzw takes the alphabet that lzw returned', () => {
  const text = '\ufeffété 😀 été';
  for (const alphabet of ['bytes', 'used', 'first-seen']) {
    for (const unit of ['char', 'byte']) {
      const result = lzw(text, { alphabet, unit, firstCode: 1, endCode: true });
      const options = { alphabet: result.alphabet, firstCode: 1, endCode: true };
      assert.equal(unlzw(Uint32Array.from(result.codes), options), text);
    }
  }
  assert.deepEqual(unlzw([255, 256], { unit: 'byte' }), Uint8Array.of(255, 255, 255));
});

test('files come back byte for byte', () => {
  const bytes = Uint8Array.from({ length: 400_000 }, (_, index) => (index * index) % 251);
  for (const options of [
    { format: 'huffman' },
    { format: 'lzw' },
    { format: 'lzw', maxBits: 10 },
  ]) {
    assert.deepEqual(decompress(compress(bytes, options)), bytes);
    assert.deepEqual(decompress(compress(new Uint8Array(), options)), new Uint8Array());
  }
  assert.deepEqual([...compress(utf8('aaa'), { format: 'lzw' })], [0x1f, 0x9d, 0x90, 0x61, 2, 2]);
  assert.deepEqual(decompress(fixture('abracadabra-v1.huf')), utf8('abracadabra'));
});

test('bad arguments throw a stable code, and the module works afterwards', () => {
  const file = fixture('abracadabra-v1.huf');
  const refusals = {
    'bad-argument': [
      ...[undefined, null, 3, [1, 2]].map((source) => () => huffman(source)),
      ...[-1, NaN, Infinity, 1e-30, '3', null, [1], []].map((a) => () => huffman({ a, b: 1 })),
      ...[{ '': 1 }, { '\ud800': 1 }].map((table) => () => huffman(table)),
      ...['97', null, [-1], [1.5], ['97'], [2 ** 32], Array(3)].map((codes) => () => unlzw(codes)),
      () => lzw({}),
      () => compress('text', { format: 'lzw' }),
      () => decompress([0x1f, 0x9d, 0x90]),
    ],
    'bad-option': [
      () => huffman('a', { ties: 'first' }),
      () => huffman(prepare('a'), { unit: 'byte' }),
      ...['abc', ['ab'], [256], ['a', 98], 7].map((alphabet) => () => lzw('a', { alphabet })),
      ...[0, 33, 1.5, '8'].map((width) => () => lzw('a', { width })),
      () => unlzw([0], { alphabet: 'used' }),
      () => compress(file),
      () => compress(file, { format: 'zip' }),
      () => compress(file, { format: 'lzw', maxBits: 9 }),
      () => compress(file, { format: 'huffman', maxBits: 12 }),
    ],
    'unknown-option': [
      () => huffman({ a: 1 }, { tie: 'merged-first' }),
      () => lzw('a', { maxBits: 12 }),
      () => compress(file, { format: 'lzw', width: 12 }),
    ],
    'weights-too-large': [() => huffman({ a: 1e17, b: 0.001 })],
    'not-in-alphabet': [() => lzw('é', { alphabet: 'ascii' })],
    'repeated-symbol': [() => lzw('a', { alphabet: ['a', 'a'] })],
    'width-too-small': [() => lzw('a', { width: 7 })],
    'undefined-code': [() => unlzw([97, 257])],
    'missing-end-code': [() => unlzw([97], { endCode: true })],
    'invalid-utf8': [() => unlzw([255])],
    'output-too-large': [() => unlzw(Array.from({ length: 99_000 }, (_, index) => 255 + index))],
    'text-too-large': [() => compress(new Uint8Array(2 ** 26 + 1), { format: 'lzw' })],
    'unknown-format': [() => decompress(utf8('bonjour'))],
    'truncated-file': [() => decompress(file.subarray(0, -1))],
    'damaged-file': [() => decompress(Uint8Array.from(file).fill(0, -2))],
    'newer-version': [() => decompress(Uint8Array.from(file).fill(2, 4, 5))],
  };
  for (const [code, calls] of Object.entries(refusals)) {
    calls.forEach((call, index) => assert.throws(call, { code }, `${code} ${index}`));
  }
  assert.equal(huffman('abaabc').bits, 9);
});
