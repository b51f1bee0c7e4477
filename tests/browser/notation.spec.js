// A search in the notation of the reader's own course.

import { expect, test, total } from './fixtures.js';

const NEEDLE = { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' };
const cells = (page, heading) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: heading, exact: true }) })
    .getByRole('cell');

test('the prefix function is under both KMPs, which link to each other', async ({ page, open }) => {
  // From a code review on GitHub.
  await open('search', { algorithm: 'kmp', pattern: 'AABCAB', text: 'AABCAB' });
  await expect(page.locator('.books')).toContainText('CLRS');
  await page.getByRole('button', { name: 'See the prefix function' }).click();
  await expect(cells(page, 'π[j]')).toHaveText([...'010010', '']);
  await page.getByRole('button', { name: 'See Morris-Pratt' }).click();
  await page.getByRole('button', { name: 'See the prefix function' }).click();
  await expect(cells(page, 'π[j]')).toHaveText([...'010010']);

  // CLRS, figure 32.11, which counts from 1.
  const clrs = { algorithm: 'morris-pratt', pattern: 'ababaca', 'table-form': 'prefix', origin: 1 };
  await open('search', clrs);
  await expect(cells(page, 'π[j]')).toHaveText([...'0012301']);
  await page.getByRole('button', { name: 'Your turn' }).click();
  await expect(page.locator('.quiz')).toContainText('What goes in π[1]?');
  await page.locator('.quiz input').fill('0');
  await page.keyboard.press('Enter');
  await expect(page.locator('.quiz')).toContainText('What goes in π[2]?');
});

test('from 1, the fallback tables are next and nextval', async ({ page, open }) => {
  // From exam notes. Our last cell is for after a match: the border ababaa, plus 1.
  const exam = { pattern: 'ababaaababaa', text: 'ababaaababaa', origin: 1 };
  await open('search', { ...exam, algorithm: 'kmp' });
  await expect(cells(page, 'nextval[j]')).toHaveText([...'010104210104', '7']);
  await page.getByLabel('Algorithm').selectOption('morris-pratt');
  await expect(cells(page, 'next[j]')).toHaveText([...'011234223456', '7']);
});

test('from 1, positions move and lengths do not', async ({ page, open }) => {
  await open('search', { ...NEEDLE, origin: 1, 'table-form': 'both', step: 6 });
  await expect(page.locator('.sentence')).toContainText('position 1, t[6] = N and x[6] = E differ');
  await expect(page.locator('.staircase')).toContainText('FINDINAHAYSTACKNEEDLE123');
  await expect(page.locator('.matches li b')).toHaveText('16');
  await expect(cells(page, 'shift (d)')).toHaveText([...'53216']);
  await expect(cells(page, 'position (last)')).toHaveText([...'13450']);
  await page.getByRole('button', { name: 'Your turn' }).click();
  await page.locator('.quiz input').fill('6');
  await page.keyboard.press('Enter');
  await expect(page.locator('.quiz')).toContainText('Right. The window is at position 6.');

  await open('search', { ...NEEDLE, origin: 2 });
  await expect(page.getByRole('alert')).toContainText('It can be: 0, 1');
});

test('every letter is named, and the two-dimensional table has a row for each j', async ({
  page,
  open,
}) => {
  await open('search', { text: 'xxexxx', pattern: 'abe', step: 5 });
  await expect(page.getByRole('columnheader')).toHaveText(['symbol', 'a', 'b', 'e', 'other']);
  await expect(page.locator('.sentence')).toContainText('only at its very end');
  await expect(page.locator('td:nth-child(4)')).toHaveClass(/lit/);

  await open('search', { algorithm: 'bad-character', preset: 'nsi', pattern: 'abracadabra' });
  await expect(page.getByRole('columnheader')).toHaveText(['j', ...'abrcd', 'other']);
  await expect(cells(page, '5')).toHaveText(['3', '1', '2', '4', '−1', '−1']);
});

test('a disputed name shows its other meanings on the example', async ({ page, open }) => {
  await open('search', { text: 'aabbbababacaabbaba', pattern: 'aababab' });
  await page.getByRole('button', { name: 'In my course it is different' }).click();
  const rule = (key) => page.locator(`[data-variant=${key}]`);
  await expect(rule('last-symbol')).toHaveAttribute('aria-pressed', 'true');
  await expect(rule('last-symbol')).toContainText('12 comparisons');
  await expect(rule('except-last')).toContainText('14 comparisons');
  await rule('except-last').click();
  await expect(total(page, 'comparisons')).toHaveText('14');
  await expect(rule('except-last')).toHaveAttribute('aria-pressed', 'true');
  await expect(page).toHaveURL(/algorithm=bad-character/);

  for (const algorithm of ['horspool', 'boyer-moore']) {
    await open('search', { algorithm });
    await page.getByRole('button', { name: 'In my course it is different' }).click();
    await page.getByRole('button', { name: 'tells them apart' }).click();
    const costs = async () => new Set(await page.locator('.trial strong').allTextContents()).size;
    await expect.poll(costs).toBe(await page.locator('[data-variant]').count());
  }
});

test('only the rules that read it offer a shift after a match', async ({ page, open }) => {
  for (const [algorithm, fields] of [
    ['horspool', 1],
    ['boyer-moore', 0],
  ]) {
    await open('search', { algorithm });
    await page.getByRole('button', { name: 'Options' }).click();
    await expect(page.locator('.field-origin')).toBeVisible();
    await expect(page.locator('.field-after-match')).toHaveCount(fields);
  }
});
