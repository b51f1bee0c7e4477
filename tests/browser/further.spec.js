// The algorithms under "Going further".

import { expect, test, total } from './fixtures.js';

/** Charras and Lecroq, Handbook of Exact String Matching: 15 comparisons in 5 windows. */
const HANDBOOK = { text: 'GCATCGCAGAGAGTATACAGTACG', pattern: 'GCAGAGAG' };

test('Sunday is under its heading, and draws the symbol that it looks at', async ({
  page,
  open,
}) => {
  await open('search', { ...HANDBOOK, algorithm: 'sunday', step: 13 });
  await expect(page.locator('#algorithm optgroup[label="Going further"]')).toContainText('Sunday');
  await expect(total(page, 'comparisons')).toHaveText('15');
  await expect(total(page, 'windows')).toHaveText('5');
  await expect(page.locator('.sentence')).toContainText('t[8] = G');
  await expect(page.locator('td.lit')).toHaveText('1');
  await expect(page.locator('.picture circle + text')).toHaveText('G');
});

test('it joins the comparison and the race only when asked', async ({ page, open }) => {
  await open('compare', HANDBOOK);
  const row = page.locator('.costs tr', { hasText: 'Sunday' });
  await expect(page.locator('.costs tr', { hasText: 'Horspool' })).toHaveCount(1);
  await expect(row).toHaveCount(0);
  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByRole('group', { name: 'Going further' }).getByLabel('Sunday').check();
  await expect(row.locator('td').first()).toHaveText('15');

  await open('compare', { ...HANDBOOK, panel: 'race', racers: 'naive sunday', step: 'end' });
  await expect(page.locator('.sentence')).toContainText(
    'Sunday (Quick Search) finished first, in 15',
  );
});

test('the symbol after an occurrence is drawn as looked at, for the rule that reads it', async ({
  page,
  open,
}) => {
  // Pixees finds ER at 2 and 8. The first is followed by T, and the second ends the text.
  const rule = {
    algorithm: 'bad-character',
    'bad-character': 'whole-pattern',
    'after-match': 'next-symbol',
  };
  await open('search', { text: 'AZERTYAZER', pattern: 'ER', ...rule });
  await expect(page.locator('.matches li b')).toHaveText(['2', '8']);
  await expect(page.locator('.picture circle + text')).toHaveText(['T']);
});
