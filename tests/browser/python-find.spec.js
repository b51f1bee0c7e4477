// Python's find, under "Going further".

import { expect, test, total } from './fixtures.js';

test('Python’s find draws its mask, and explains a false positive', async ({ page, open }) => {
  // The comma is 44 and l is 108: the same modulo 64.
  const input = { algorithm: 'python-find', pattern: 'balle', text: 'Alice, elle, a la balle' };
  await open('search', { ...input, step: 13 });
  await expect(page.locator('optgroup[label="Going further"]').first()).toContainText('find');
  await expect(page.locator('.sentence')).toContainText(
    'A false positive: t[5] = , is not in the pattern, but shares bit 44 with l',
  );
  const mask = page.getByRole('img', { name: 'Those that are set: 34, 33, 44, 37.' });
  await expect(mask.locator('text.mono')).toHaveText(['a', 'b', 'e', 'l']);
  await expect(mask.locator('rect[stroke-dasharray]')).toHaveCount(1);
  await expect(page.locator('td.lit')).toHaveText('5');
  await expect(page.getByText('CPython')).toHaveCount(0);
});

test('the page says when CPython would take another loop', async ({ page, open }) => {
  await open('search', { algorithm: 'python-find' });
  for (const [n, m, loop] of [
    [10, 1, 'memchr'],
    [2499, 100],
    [2500, 100, 'Two-Way'],
    [29_999, 99],
    [30_000, 6, 'Two-Way'],
    [30_000, 5],
  ]) {
    await page
      .locator('algo-search')
      .evaluate((it, attributes) => Object.assign(it, attributes), {
        text: 'a'.repeat(n),
        pattern: 'b'.repeat(m),
      });
    // Every window fails at once, and jumps by m + 1.
    const windows = Math.floor((n + 1) / (m + 1));
    await expect(total(page, 'windows')).toHaveText(windows.toLocaleString('en'));
    await expect(page.getByText('CPython')).toHaveText(loop ? [new RegExp(loop)] : []);
  }
});

test('both join the comparison, the race and the experiment', async ({ page, open }) => {
  const input = { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' };
  await open('compare', { ...input, further: 'sunday python-find' });
  const row = page.locator('.costs tr', { hasText: 'Python’s find' });
  await expect(row.locator('td').first()).toHaveText('9');
  await open('compare', { ...input, panel: 'race', racers: 'naive python-find', step: 'end' });
  await expect(page.locator('.sentence')).toContainText('Python’s find finished first, in 9');
  await open('experiment', { algorithms: 'sunday python-find', trials: 1, to: 4 });
  await expect(page.locator('.result')).toContainText('Python’s find');
  await expect(page.locator('.result')).toContainText('Sunday');
});
