// What the tests of the three views of charts share.

import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { expect } from './fixtures.js';

/** No WCAG 2.2 AA violation and no sideways scroll, on a projector and on a phone. */
export async function expectAccessible(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  for (const width of [1366, 390]) {
    await page.setViewportSize({ width, height: 768 });
    await expect(page.locator('.view.narrow')).toHaveCount(width === 390 ? 1 : 0);
    const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

/** Every figure of the view in a format, by file name. Chromium drops downloads past ten a second. */
export async function exportFigures(page, format) {
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Figures' }).click();
  const buttons = page.locator('.figure').getByRole('button', { name: format });
  await buttons.first().waitFor();
  const files = {};
  for (const button of await buttons.all()) {
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    files[download.suggestedFilename()] = readFileSync(await download.path(), 'utf8');
  }
  await page.getByRole('button', { name: 'Close' }).click();
  return files;
}
