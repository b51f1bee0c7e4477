import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { decodeText, decompress, search } from '../../dist/algotexte.mjs';
import { fold } from '../../www/text/folds.js';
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

test('a short Windows-1252 text is not taken for damaged UTF-8', () => {
  for (const text of ['«CAFÉ»', '«É»', '«café\u00a0»', 'ÉTÉ\u00a0!']) {
    assert.deepEqual(decodeText(bytes(text)), { text, encoding: 'windows-1252', notes: [] });
  }
  const cut = Buffer.from('Привет').subarray(0, -1);
  assert.throws(() => decodeText(cut), { code: 'wrong-encoding', position: 10 });
});

test('CP850 and Mac Roman are read, and named when Windows-1252 reads badly', () => {
  // The bytes are those of Python's codecs.
  const text = "Où est l'élève à Noël ? Ça y est.";
  const files = {
    ibm850: bytes("O\x97 est l'\x82l\x8ave \x85 No\x89l ? \x80a y est."),
    macintosh: bytes("O\x9d est l'\x8el\x8fve \x88 No\x91l ? \x82a y est."),
  };
  for (const [encoding, file] of Object.entries(files)) {
    assert.deepEqual(decodeText(file, { encoding }), { text, encoding, notes: [] });
    assert.equal(decodeText(file).encoding, 'windows-1252');
    assert.equal(decodeText(file).likelier, encoding);
  }
  for (const western of [text, 'It\x92s \x93so\x94 \x96 well\x85', '¿Qué año? Grüße', '5 £, 20 °C'])
    assert.equal(decodeText(bytes(western)).likelier, undefined, western);
  const everyByte = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  assert.equal(
    decodeText(everyByte, { encoding: 'macintosh', normalize: false }).text,
    new TextDecoder('macintosh').decode(everyByte),
  );
});

for (const [name, encoding] of [
  ['cp850', 'ibm850'],
  ['mac-roman', 'macintosh'],
]) {
  const { path, skip } = dataFile(`reports/verrieres-${name}.txt`);
  test(`the ${name} page has "Verrières" four times`, { skip }, () => {
    const file = readFileSync(path);
    assert.equal(decodeText(file).likelier, encoding);
    assert.equal(search(decodeText(file, { encoding }).text, 'Verrières').matches.length, 4);
  });
}

test('another program’s archive is named, as a text and as a file to decompress', () => {
  const archives = {
    gzip: gzipSync('bonjour'),
    zip: bytes('PK\x03\x04\x14', '\0'.repeat(25), 'a.txt'),
    bzip2: bytes('BZh9\x17rE8P\x90\0\0\0\0'),
  };
  for (const [archive, file] of Object.entries(archives)) {
    const message = new RegExp(` ${archive} file`);
    assert.throws(() => decodeText(file), { code: 'not-text', archive, message });
    assert.throws(() => decompress(file), { code: 'unknown-format', archive, message });
  }
  assert.equal(decodeText(bytes('BZh, la Bretagne')).text, 'BZh, la Bretagne');
});

test('case is folded as in Unicode’s CaseFolding.txt', () => {
  const folded = {
    ΚΟΣΜΟΣ: 'κοσμοσ',
    κόσμος: 'κόσμοσ',
    'Straße STRAẞE': 'strasse strasse',
    ﬁn: 'fin',
    Iıİ: 'iıi\u0307',
    µſ: 'μs',
  };
  for (const [text, expected] of Object.entries(folded))
    assert.equal(fold(text, ['case']), expected);
});
