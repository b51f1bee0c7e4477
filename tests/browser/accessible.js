import AxeBuilder from '@axe-core/playwright';
import { expect } from './fixtures.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** No WCAG 2.2 AA violation, and no sideways scroll. */
export async function expectAccessible(page) {
  // The whole page at once: a phone's player rides over whatever is at the bottom of the screen.
  const screen = page.viewportSize();
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  await page.setViewportSize({ ...screen, height });
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
  await page.setViewportSize(screen);
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
    page.viewportSize().width,
  );
}

/** The same, on a projector and on a phone. */
export async function expectAccessibleAtBothWidths(page) {
  for (const width of [1366, 390]) {
    await page.setViewportSize({ width, height: 768 });
    await expect(page.locator('.view.narrow')).toHaveCount(width === 390 ? 1 : 0);
    await expectAccessible(page);
  }
}
