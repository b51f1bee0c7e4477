// What the tests of the three views of charts share.

import { readFileSync } from 'node:fs';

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
