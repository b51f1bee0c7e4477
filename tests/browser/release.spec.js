// A link or an element written for the release reaches the same step, with the same counts.

import { heldPart, readRecord } from '../release/held.js';
import { PAGES, readPage } from '../release/pages.js';
import { dist, expect, test } from './fixtures.js';

const record = readRecord('pages.json');

test('every recorded link and element is opened', () => {
  expect(Object.values(PAGES).flat()).toEqual(Object.keys(record));
});

for (const [group, sources] of Object.entries(PAGES)) {
  test(`as in the release: ${group}`, async ({ page }) => {
    for (const source of sources) {
      const reading = await test.step(source, () => readPage(page, dist, source, true));
      expect.soft(heldPart(reading, record[source]), source).toEqual(record[source]);
    }
  });
}
