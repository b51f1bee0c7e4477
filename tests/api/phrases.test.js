// RLE, LZ77 and LZ78 from JavaScript, and how the page reads and writes their tokens.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  lz77,
  lz78,
  lzw,
  prepare,
  rle,
  unlz77,
  unlz78,
  unlzw,
  unrle,
} from '../../dist/algotexte.mjs';
import { readAlphabet, writeAlphabet } from '../../www/views/phrases/lzw/symbols.js';
import { listIn, readRuns } from '../../www/views/phrases/rle/reading.js';
import { readCodes, readTokens } from '../../www/views/phrases/tokens.js';
import { writeTokens } from '../../www/views/phrases/words.js';

const RLE = ['count', 'symbol'];
const LZ77 = ['distance', 'length', 'symbol'];
const LZ78 = ['index', 'symbol'];
const values = (tokens, fields) => tokens.map((token) => fields.map((field) => token[field]));

test('the published answers', () => {
  // NSI practical paper 2026, no. 1.
  assert.deepEqual(rle('444055').tokens, [
    { count: 3, symbol: '4' },
    { count: 1, symbol: '0' },
    { count: 2, symbol: '5' },
  ]);
  assert.deepEqual(values(rle([4, 4, 4, 0, 5, 5]).tokens, RLE).flat(), [3, 4, 1, 0, 2, 5]);
  // A common worked example.
  assert.deepEqual(lz77('abracadabra').tokens, [
    { distance: 0, length: 0, symbol: 'a' },
    { distance: 0, length: 0, symbol: 'b' },
    { distance: 0, length: 0, symbol: 'r' },
    { distance: 3, length: 1, symbol: 'c' },
    { distance: 2, length: 1, symbol: 'd' },
    { distance: 7, length: 4 },
  ]);
  // Flickinger, "What's in a GIF": its first row and a half.
  const gif = { alphabet: [...'0123'], clearCode: true, endCode: true };
  assert.deepEqual(lzw('111112222211111', gif).codes, [4, 1, 6, 6, 2, 9, 9, 7, 6, 5]);
  assert.equal(unlzw([4, 1, 6, 6, 2, 9, 9, 7, 6, 5], gif), '111112222211111');
});

test('options, sizes and the way back', () => {
  const runs = rle('aaaaé', { maxRun: 3 });
  assert.deepEqual(
    [values(runs.tokens, RLE).join(' '), runs.bits],
    ['3,a 1,a 1,é', 3 * 2 + 8 + 8 + 16],
  );
  assert.deepEqual(
    values(lz77('ababab', { window: 1 }).tokens, ['length']).flat(),
    [0, 0, 0, 0, 0, 0],
  );
  assert.deepEqual(lz77('aaaaa', { maxLength: 2 }).tokens.at(-1), { distance: 1, length: 1 });
  assert.deepEqual(lz78('aba'), {
    tokens: [{ index: 0, symbol: 'a' }, { index: 0, symbol: 'b' }, { index: 1 }],
    bits: 9 + 9 + 2,
  });
  const text = '\ufeffété 😀😀😀 été';
  for (const [encode, decode] of [
    [rle, unrle],
    [lz77, unlz77],
    [lz78, unlz78],
  ]) {
    assert.equal(decode(encode(text).tokens), text);
    assert.equal(decode(encode(prepare(text)).tokens), text);
    assert.deepEqual(decode(encode(text, { unit: 'byte' }).tokens), new TextEncoder().encode(text));
    assert.deepEqual([encode(''), decode([])], [{ tokens: [], bits: 0 }, '']);
  }
});

test('a bad argument, option or token is named', () => {
  const a = { distance: 0, length: 0, symbol: 'a' };
  for (const [call, fault] of [
    [() => rle('a', { maxRun: 0 }), { code: 'bad-option', option: 'maxRun' }],
    [() => lz77('a', { window: 1.5 }), { code: 'bad-option', option: 'window' }],
    [() => lz78('a', { window: 3 }), { code: 'unknown-option', option: 'window' }],
    [() => rle([1, 256]), { code: 'bad-argument', argument: 'text' }],
    [() => unrle('3a'), { code: 'bad-argument', argument: 'tokens' }],
    [() => unrle([null]), { code: 'bad-token', position: 0 }],
    [() => unrle([{ count: 2, symbol: 'ab' }]), { code: 'bad-token', position: 0 }],
    [() => unlz77([a, { ...a, length: -1 }]), { code: 'bad-token', position: 1 }],
    [() => unlz77([a, { ...a, distance: 2, length: 1 }]), { code: 'bad-distance', position: 1 }],
    [() => unlz78([{ index: 1, symbol: 'a' }]), { code: 'undefined-phrase', index: 1 }],
    [() => unrle([{ count: 1e15, symbol: 'a' }]), { code: 'output-too-large' }],
  ]) {
    assert.throws(call, fault);
  }
});

test('tokens are read in the usual spellings', () => {
  const copies = [
    [0, 0, 'a'],
    [1, 12, '3'],
    [2, 4, undefined],
  ];
  for (const typed of [
    '(0,0,a)(1,12,3)(2,4)',
    "[(0, 0, 'a'), (1, 12, '3'), (2, 4, '')]",
    '<0,0,a> <1,12,3> <2,4,EOF>',
    '⟨0, 0, C(a)⟩, ⟨1, 12, C(3)⟩, ⟨2, 4, ε⟩',
    "[(0, 0, Some 'a'); (1, 12, Some '3'); (2, 4, None)]",
    '(0,0)a (1,12)3 (2,4)',
    '0 0 a\n1 12 3\n2 4',
    '(0, 0, a) (1, 12, 3) (2, 4, )',
    '[[0,0,"a"],[1,12,"3"],[2,4,null]]',
    JSON.stringify(copies.map(([distance, length, symbol]) => ({ distance, length, symbol }))),
  ]) {
    assert.deepEqual(values(readTokens(typed, LZ77), LZ77), copies, typed);
  }
  for (const typed of ['(0,a)(1, )(0,,)(0,))', '0a 1␣ 0"," 0")"', "0 a|1 espace|0 ','|0 ')'"]) {
    assert.deepEqual(values(readTokens(typed, LZ78), LZ78).join(''), '0,a1, 0,,0,)', typed);
  }
  for (const typed of [
    '12a1b',
    '12 a 1 b',
    'a12b1',
    '(12, a), (1, b)',
    "[('a', 12), ('b', 1)]",
    '12×a 1×b',
    '12ab',
  ]) {
    assert.deepEqual(
      values(readRuns(typed, RLE, false).tokens, RLE),
      [
        [12, 'a'],
        [1, 'b'],
      ],
      typed,
    );
  }
  assert.deepEqual(values(readRuns('[3, 255, 1, 0]', RLE, false).tokens, RLE), [
    [3, 255],
    [1, 0],
  ]);
  assert.deepEqual(values(readRuns('4 3', ['symbol', 'count'], true).tokens, RLE), [[3, 4]]);
  for (const typed of ['#4 #1 #65', '#4#1#65', '[|4; 1; 65|]', '4\n1\t0x41\r\n']) {
    assert.deepEqual(readCodes(typed), [4, 1, 65]);
  }
});

test('what is no token is quoted, with its place', () => {
  assert.throws(() => readTokens('(0,0,a) (1,x,b) (0,0,c)', LZ77), {
    found: '(1,x,b)',
    position: 1,
  });
  assert.throws(() => readTokens('(0,a) (0,ab)', LZ78), { found: '(0,ab)', position: 1 });
  assert.throws(() => readTokens('(0,a) (12,3,b)', LZ78), { found: '(12,3,b)', position: 1 });
  assert.throws(() => readRuns('3 4 1', RLE, false), {
    code: 'bad-token',
    found: '1',
    position: 1,
  });
  assert.throws(() => readRuns('3 4 1 300', RLE, false), { code: 'not-a-byte', found: '300' });
  assert.throws(() => readCodes('1, -2'), { code: 'not-a-code', found: '-2', position: 1 });
});

test('the line to copy reads back, whatever its symbols', () => {
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  for (const symbols of [
    [...ascii, ...'é␣ε×⟨‹◌\u0301\u00a0\u200b😀'],
    [0xc3, 0xff, 0x80],
  ]) {
    const phrases = symbols.map((symbol) => ({ number: 2, length: 2, symbol }));
    for (const fields of [RLE, ['symbol', 'count'], LZ77, LZ78]) {
      const line = writeTokens(phrases, fields, { isNumbers: false }).join(' ');
      const read = readTokens(line, fields).map(({ symbol }) => symbol);
      assert.deepEqual(read, symbols, fields.join());
    }
  }
});

test('a list of numbers and a grid are told from a text', () => {
  assert.deepEqual(listIn('[4, 40, 0]'), { words: ['4', '40', '0'] });
  for (const grid of ['011\n100\n', '0 1 1\n1 0 0', '[[0, 1, 1], [1, 0, 0]]']) {
    assert.deepEqual(listIn(grid), { words: [...'011100'], columns: 3 });
  }
  assert.equal(listIn('10 11\n11 10').columns, undefined);
  for (const text of ['444055', '4 a', '', '2026-01-02']) assert.equal(listIn(text), undefined);
});

test('an alphabet is read as courses write it, and written so that it reads one way', () => {
  for (const typed of ['ACGT', 'A, C, G, T', 'A C G T', "{'A', 'C', 'G', 'T'}", '[A;C;G;T]']) {
    assert.deepEqual(readAlphabet(typed), [...'ACGT'], typed);
  }
  assert.equal(readAlphabet('a-z').join(''), 'abcdefghijklmnopqrstuvwxyz');
  assert.equal(readAlphabet('a-cA-C0-2␣').join(''), 'abcABC012 ');
  assert.equal(readAlphabet('espace, a-c').join(''), ' abc');
  for (const symbols of ['a b', 'a-z', 'used', "',\\ ␣", 'ab c']) {
    const written = writeAlphabet([...symbols], ['used']);
    assert.notEqual(written, 'used');
    assert.equal(readAlphabet(written).join(''), symbols);
  }
});
