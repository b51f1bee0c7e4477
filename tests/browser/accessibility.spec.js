import { ALGORITHMS, VIEWS } from '../data.js';
import { expectAccessible } from './accessible.js';
import { test } from './fixtures.js';

for (const view of VIEWS) {
  test(`${view} is accessible in each language and theme, wide and narrow`, async ({
    page,
    open,
  }) => {
    for (const [lang, theme, width] of [
      ['fr', 'light', 390],
      ['fr', 'dark', 1366],
      ['en', 'light', 1366],
      ['en', 'dark', 390],
    ]) {
      await page.setViewportSize({ width, height: 800 });
      await open(view, { lang, theme, step: 9 });
      await page.locator('.fold').first().click();
      await expectAccessible(page);
    }
  });
}

test('each algorithm is accessible on a phone, with a long pattern', async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const pattern = 'anticonstitutionnellement';
  for (const algorithm of ALGORITHMS) {
    await open('search', {
      algorithm,
      pattern,
      text: `${pattern} `.repeat(99),
      step: 'end',
      preset: 'mp2i',
      lang: 'fr',
    });
    await expectAccessible(page);
  }
});

test('questions, problems, dialogs and projector mode are accessible', async ({ page, open }) => {
  await open('search', { pattern: '', theme: 'dark' });
  await expectAccessible(page);
  await open('search', { quiz: '' });
  await page.locator('.quiz input').fill('0');
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('dialog').waitFor();
  for (const section of await page.locator('.share > .segments button').all()) {
    await section.click();
    await expectAccessible(page);
  }
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Projector mode' }).click();
  await expectAccessible(page);
});
