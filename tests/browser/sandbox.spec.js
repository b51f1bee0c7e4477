// Downloads, printing and new tabs, where a sandbox forbids them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, expect, settled } from './fixtures.js';
import { coursePage, downloaded, share, test } from './sharing.js';

const FILES = { 'index.html': readFileSync(join(dist, 'algotexte.html')) };
/** As Jupyter serves a file. */
const SANDBOX = { 'Content-Security-Policy': 'sandbox allow-scripts' };

const message = (scope) => scope.getByRole('dialog', { name: 'This site restricts the page' });
const framing = (url, sandbox) =>
  coursePage(`<iframe src="${url}" sandbox="${sandbox}" width="1200" height="740"></iframe>`);

async function printWorksheet(scope) {
  await scope.getByRole('button', { name: /Worksheet/ }).click();
  await scope.getByRole('dialog').getByRole('button', { name: /Print/ }).click();
}

test('a blocked download shows the text or the picture', async ({ page, host }) => {
  await page.goto(await host(FILES, SANDBOX));
  const dialog = await share(page, 'Figures');
  await dialog.getByRole('button', { name: 'LaTeX' }).first().click();
  await expect(message(page).getByRole('textbox')).toHaveValue(/\\begin\{tikzpicture\}/);
  await page.keyboard.press('Escape');
  await dialog.getByRole('button', { name: 'PNG' }).first().click();
  const picture = message(page).getByRole('img', { name: 'staircase.png' });
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(100);
});

test('a frame of another origin is told too, and an ordinary page is not', async ({
  page,
  open,
  site,
  host,
}) => {
  await page.goto(await host({ 'index.html': framing(site, 'allow-scripts allow-same-origin') }));
  const frame = page.frameLocator('iframe');
  await (await share(frame, 'Figures')).getByRole('button', { name: 'SVG' }).first().click();
  await expect(message(frame).getByRole('textbox')).toHaveValue(/<svg/);

  await open('search');
  const button = (await share(page, 'Figures')).getByRole('button', { name: 'SVG' }).first();
  await downloaded(button, test.info().outputPath());
  await expect(message(page)).toHaveCount(0);
});

test('blocked printing leaves the sheet ready for the browser’s own command', async ({
  page,
  site,
  host,
}) => {
  await page.goto(await host(FILES, SANDBOX));
  await printWorksheet(page);
  await expect(message(page)).toContainText('Ctrl+P');
  await page.keyboard.press('Control');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('algo-worksheet article').first()).toBeVisible();
  await expect(message(page)).toBeHidden();

  await page.emulateMedia({ media: 'screen' });
  await page.goto(await host({ 'index.html': framing(site, 'allow-scripts') }));
  await printWorksheet(page.frameLocator('iframe'));
  await expect(message(page.frameLocator('iframe')).getByRole('textbox')).toHaveValue(site);
});

test('the message is in the page’s language, not the browser’s', async ({ page, host }) => {
  await page.goto(`${await host(FILES, SANDBOX)}#search?lang=fr`);
  await (await share(page, 'Figures')).getByRole('button', { name: 'SVG' }).first().click();
  await expect(page.getByText('Si aucun fichier n’a été téléchargé')).toBeVisible();
});

test('a tab that cannot open says so', async ({ page, host }) => {
  await page.goto(`${await host(FILES, SANDBOX)}#search?embed`);
  await settled(page);
  await page.getByRole('button', { name: 'Open in Algotexte' }).click();
  await expect(message(page)).toContainText('did not let a new tab open');
});
