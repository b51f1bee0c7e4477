import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { decodeText, search } from '../../dist/algotexte.mjs';
import { dataFile } from '../data.js';

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test('UTF-8 and UTF-16 are read with or without a mark', () => {
  for (const text of [
    'L’été 😀 à Noël\n',
    'ab',
    'Привет',
    '日本語の文章です。\n',
    'BM et GIF89a',
  ]) {
    for (const [encoding, encode] of Object.entries(ENCODERS)) {
      assert.deepEqual(decodeText(encode(text)), { text, encoding, notes: [] });
      assert.deepEqual(decodeText(encode(`\ufeff${text}`)), { text, encoding, notes: ['bom'] });
    }
  }
  assert.deepEqual(decodeText(new Uint8Array()), { text: '', encoding: 'utf-8', notes: [] });
});

test('Windows-1252 is read, with the signs that Latin-1 lacks', () => {
  const expected = { text: 'l’œuf à 2 €…', encoding: 'windows-1252', notes: [] };
  assert.deepEqual(decodeText(bytes('l\x92\x9cuf \xe0 2 \x80\x85')), expected);
});

test('line ends and accents are normalised, unless asked not to', () => {
  const file = Buffer.from('e\u0301\r\nb\rc\n');
  assert.deepEqual(decodeText(file), {
    text: 'é\nb\nc\n',
    encoding: 'utf-8',
    notes: ['line-ends', 'composed'],
  });
  assert.equal(decodeText(file, { normalize: false }).text, 'e\u0301\r\nb\rc\n');
  assert.equal(decodeText(Buffer.from('é'), { encoding: 'windows-1252' }).text, 'Ã©');
});

test('damaged Unicode is refused at its place, not garbled', () => {
  assert.throws(() => decodeText(Buffer.from('été à').subarray(0, -1)), {
    code: 'wrong-encoding',
    position: 6,
  });
  assert.throws(() => decodeText(bytes('\xff\xfea\0b')), { code: 'wrong-encoding', position: 4 });
});

test('a file that is not text is named', () => {
  const files = [
    ['pdf', bytes('%PDF-1.7\n')],
    ['word', bytes('PK\x03\x04', '\0'.repeat(26), 'word/document.xml')],
    ['word', bytes('{\\rtf1\\ansi bonjour}')],
    ['office', bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0')],
    ['image', bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')],
    ['image', bytes('\xff\xd8\xff\xe0\0\x10JFIF\0')],
    ['archive', gzipSync('bonjour')],
    ['utf-32', bytes('\xff\xfe\0\0a\0\0\0')],
    ['binary', bytes('\x7fELF\x02\x01\x01\0\0\0')],
  ];
  for (const [format, file] of files)
    assert.throws(() => decodeText(file), { code: 'not-text', format });
});

for (const name of ['rouge-et-noir-utf8-bom.txt', 'rouge-et-noir-latin1-crlf.txt']) {
  const { path, skip } = dataFile(`texts/${name}`);
  test(`${name} has 369 times "Mme de Rênal"`, { skip }, () => {
    assert.equal(search(decodeText(readFileSync(path)).text, 'Mme de Rênal').matches.length, 369);
  });
}
