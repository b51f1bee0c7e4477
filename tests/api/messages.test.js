import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { filesUnder } from '../../scripts/lib/stamp.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const folders = filesUnder('www').flatMap((file) => file.match(/^(.*)\/(fr|en)\.json$/)?.[1] ?? []);

/** The values that a message shows, with their marks, and whether its code spans are closed. */
const shape = (message) => ({
  values: [...new Set(message.match(/(?<=\{)[#@]?\w+(?=\})/g))].sort(),
  closed: message.split('`').length % 2 === 1,
});

test('French and English have the same messages, with the same values', () => {
  assert.ok(folders.length > 0);
  for (const folder of new Set(folders)) {
    const [fr, en] = ['fr', 'en'].map((language) => JSON.parse(read(`${folder}/${language}.json`)));
    assert.deepEqual(Object.keys(fr).sort(), Object.keys(en).sort(), folder);
    for (const key in fr) {
      assert.deepEqual(shape(fr[key]), { ...shape(en[key]), closed: true }, `${folder}: ${key}`);
      assert.ok(shape(en[key]).closed, `${folder}: ${key}`);
    }
  }
});
