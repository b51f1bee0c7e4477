// What the tests of the three views of charts share.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, expect, settled } from './fixtures.js';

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

/** In projector mode, on a small screen and a large one, these are whole and the picture does not scroll. */
export async function expectProjected(page, selectors) {
  if ((await page.locator('.projector').count()) === 0) await page.keyboard.press('f');
  await page.locator('.projector').waitFor();
  const overflow = (box) => box.scrollHeight - box.clientHeight;
  for (const [width, height] of [
    [1024, 768],
    [1920, 1080],
  ]) {
    // A window in full screen cannot be resized, but the screen that it emulates can.
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: 1,
      mobile: false,
    });
    await expect
      .poll(() => page.locator('.projector').evaluate((box) => box.offsetWidth))
      .toBe(width);
    for (const selector of selectors)
      await expect(page.locator(selector)).toBeInViewport({ ratio: 0.99 });
    await expect.poll(() => page.locator('.picture').evaluate(overflow)).toBeLessThan(2);
  }
}

/** In a 688 px column the element is at most 700 px high, as it was before it was seen. It prints with no control. */
export async function expectCompact(page, element) {
  await page.setContent(
    `<!doctype html><body style="width:688px;margin:0;padding-top:9000px">${element}`,
  );
  await page.addScriptTag({ path: join(dist, 'algotexte.js') });
  const root = page.locator('.root.view');
  const { height } = await root.boundingBox();
  expect(height).toBeLessThanOrEqual(700);
  await root.scrollIntoViewIfNeeded();
  await settled(page);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect((await root.boundingBox()).height).toBeCloseTo(height, 0);
  await page.emulateMedia({ media: 'print' });
  await expect(
    root.locator('button, select, input, textarea').filter({ visible: true }),
  ).toHaveCount(0);
  await expect(root.locator('.picture svg').first()).toBeVisible();
}
