import { AxeBuilder } from '@axe-core/playwright';
import { expect, settled, total } from './fixtures.js';
import { published, test } from './sharing.js';

for (const [name, lang] of [
  ['lesson.html', 'fr'],
  ['lesson.en.html', 'en'],
]) {
  test(`${name} shows the published counts, on a phone too`, async ({ page, site }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto(site + name);
    const views = await page.locator('algo-search, algo-huffman').all();
    for (const view of views) {
      await view.scrollIntoViewIfNeeded();
      await settled(view);
      await expect(view.locator('.view')).toHaveAttribute('lang', lang);
    }
    // "Your turn" hides the total.
    await views[2].evaluate((view) => (view.quiz = false));
    for (const [index, id] of ['lab-naive-2', 'lab-bmh-1', 'lab-bmh-2'].entries()) {
      const { comparisons } = published(id).expected;
      await expect(total(views[index], 'comparisons')).toHaveText(String(comparisons));
    }
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}

test('printed with no scrolling, the lesson has its four figures', async ({ page, site }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`${site}lesson.html`);
  await expect(page.locator('.result[aria-busy=false]')).toHaveCount(4);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  for (const view of await page.locator('algo-search, algo-huffman').all()) {
    await expect(view.locator('.caption')).toBeVisible();
    await expect(view.locator('.picture svg').first()).toBeVisible();
  }
  const controls = page.locator('button, select, input, textarea').filter({ visible: true });
  await expect(controls).toHaveCount(0);
});
