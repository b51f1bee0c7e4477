// A program written against the release keeps its results, and the release's files open.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import * as library from '../../dist/algotexte.mjs';
import { CALLS, outcome } from '../release/calls.js';
import { heldPart, readRecord, recordFile } from '../release/held.js';
import { FILES } from '../release/inputs.js';

const record = readRecord('library.json');

test('each call gives what it gave in the release', () => {
  assert.deepEqual(Object.keys(CALLS), Object.keys(record));
  const [given, recorded] = [{}, {}];
  for (const [name, call] of Object.entries(CALLS)) {
    const held = heldPart(outcome(call, library), record[name]);
    if (!isDeepStrictEqual(held, record[name]))
      [given[name], recorded[name]] = [held, record[name]];
  }
  // Only the calls that differ are left, so that one failure shows them all.
  assert.deepEqual(given, recorded);
});

for (const [name, [bytes]] of Object.entries(FILES)) {
  test(`the release's ${name} opens whole`, () => {
    assert.deepEqual(library.decompress(readFileSync(recordFile(`files/${name}`))), bytes);
  });
}
