import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compress, decodeText, huffman, lzw, search, searchMany } from '../../dist/algotexte.mjs';

const bytes = Uint8Array.of(97);

/** @param {() => unknown} call */
function refuses(call, { option, expected, ...data }) {
  assert.throws(call, (error) => {
    assert.deepEqual({ ...error }, { code: 'bad-option', option, expected, ...data });
    assert.equal(error.message, `option ${option} must be ${expected}`);
    return true;
  });
}

test('a refused name comes with the choices', () => {
  refuses(() => huffman('a', { ties: 'first' }), {
    option: 'ties',
    expected: "one of 'merged-last', 'merged-first', 'before-leaves'",
    choices: ['merged-last', 'merged-first', 'before-leaves'],
  });
  refuses(() => decodeText(bytes, { encoding: 8 }), {
    option: 'encoding',
    expected: "one of 'utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'ibm850', 'macintosh'",
    choices: ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'ibm850', 'macintosh'],
  });
  refuses(() => lzw('a', { alphabet: 'abc' }), {
    option: 'alphabet',
    expected: "one of 'bytes', 'ascii', 'used', 'first-seen', or an array of symbols",
    choices: ['bytes', 'ascii', 'used', 'first-seen'],
  });
  refuses(() => searchMany('a', ['a'], { algorithm: 'kmp' }), {
    option: 'algorithm',
    expected: "'rabin-karp'",
    choices: ['rabin-karp'],
  });
  for (const options of [{}, { format: 'zip' }]) {
    refuses(() => compress(bytes, options), {
      option: 'format',
      expected: "'huffman' or 'lzw'",
      choices: ['huffman', 'lzw'],
    });
  }
});

test('a refused flag comes with true and false', () => {
  refuses(() => search('a', 'a', { galil: 1 }), {
    option: 'galil',
    expected: 'true or false',
    choices: ['true', 'false'],
  });
});

test('a refused number comes with its bounds', () => {
  for (const [call, option, least, most] of [
    [() => search('a', 'a', { modulus: 1 }), 'modulus', 2, 2 ** 32 - 1],
    [() => search('a', 'a', { base: 2.5 }), 'base', 1, 2 ** 32 - 1],
    [() => lzw('a', { width: 33 }), 'width', 1, 32],
    [() => lzw('a', { firstCode: '1' }), 'firstCode', 0, 1e9],
    [() => compress(bytes, { format: 'lzw', maxBits: 9 }), 'maxBits', 10, 16],
  ]) {
    refuses(call, { option, expected: `an integer from ${least} to ${most}`, least, most });
  }
});
