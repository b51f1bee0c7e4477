// Our .Z files against gzip and ncompress, in both directions.

import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compress, decompress } from '../../dist/algotexte.mjs';
import { installDebianPackages } from '../../scripts/lib/install.js';
import { which } from '../../scripts/lib/shell.js';
import { dataFile } from '../data.js';

const WIDTHS = [10, 11, 12, 13, 14, 15, 16];

const pipe = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 2 ** 28 });
const theirs = (bytes, width) => pipe('compress', ['-c', '-f', `-b${width}`], bytes);
const ours = (bytes, maxBits) => compress(bytes, { format: 'lzw', maxBits });

/** Bytes whose alphabet drifts, so that every width fills its dictionary and sends CLEAR. */
function drifting(length, spread) {
  let state = 1977;
  return Buffer.alloc(length).map((_, index) => {
    state = (state * 48271) % 0x7fffffff;
    return 40 * Math.floor(index / 200_000) + (state % spread);
  });
}

function expectAgreement(name, bytes) {
  for (const width of WIDTHS) {
    const file = ours(bytes, width);
    const readings = {
      gzip: pipe('gzip', ['-d'], file),
      // On Debian, `uncompress` is gzip; ncompress's own is this.
      uncompress: pipe('compress', ['-d'], file),
      algotexte: decompress(theirs(bytes, width)),
    };
    for (const [reader, read] of Object.entries(readings)) {
      expect(bytes.equals(read), `${name} at ${width} bits, read by ${reader}`).toBe(true);
    }
  }
}

test.beforeAll(() => {
  if (!which('compress') || !which('gzip')) installDebianPackages(['ncompress', 'gzip']);
});

test('gzip and uncompress read ours, and we read theirs', () => {
  expectAgreement('nothing', Buffer.alloc(0));
  expectAgreement('one repeated byte', Buffer.alloc(500_000, 'a'));
  expectAgreement('drifting letters', drifting(1_000_000, 20));
  // Noise gives about a code per byte, so these end on each side of a change of width.
  for (let length = 254; length < 262; length++) expectAgreement('noise', drifting(length, 256));
});

test('a file with bytes after its end is read as gzip reads it', () => {
  const files = [];
  for (let length = 1; length < 20; length++)
    for (const end of ['\0', '\n', '\0'.repeat(511), '\0'.repeat(10_000)])
      files.push(Buffer.concat([theirs(drifting(40 * length, 4), 16), Buffer.from(end)]));
  for (const name of ['newline-appended.Z', 'zero-padded.Z']) {
    const { path, skip } = dataFile(`reports/${name}`);
    if (skip) console.log(skip);
    else files.push(readFileSync(path));
  }
  for (const file of files)
    expect(Buffer.from(decompress(file))).toEqual(pipe('gzip', ['-d'], file));
});

test('over the Canterbury corpus, ours are at most 1% larger', () => {
  const { path: folder, skip } = dataFile('canterbury');
  test.skip(Boolean(skip), skip);
  for (const name of readdirSync(folder)) {
    const bytes = readFileSync(join(folder, name));
    expectAgreement(name, bytes);
    for (const width of WIDTHS) {
      const ratio = ours(bytes, width).length / theirs(bytes, width).length;
      expect(ratio, `${name} at ${width} bits`).toBeLessThanOrEqual(1.01);
    }
  }
});
