// The last Chromium for Windows 7.

import * as fs from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { nodeModules } from '../../scripts/lib/environments.js';
import { chromiumOptions } from '../../scripts/lib/install.js';
import { expect, settled, total } from '../browser/fixtures.js';
import {
  ELEMENTS,
  AWKWARD_VIEWS,
  LECROQ,
  coursePage,
  exportAll,
  hasInk,
} from '../browser/sharing.js';
import { settingsOf, snippets, tagOf } from '../browser/sharing.js';
import { ALGORITHMS } from '../data.js';
import { DARK, LIGHT, expectPaper, expectWorking, test as base } from './hosts.js';

function installChromium109() {
  const folder = join(nodeModules(['@sparticuz/chromium@109.0.6']), '@sparticuz/chromium/bin');
  const program = join(folder, 'chromium');
  if (!fs.existsSync(program)) {
    const bytes = brotliDecompressSync(fs.readFileSync(`${program}.br`));
    fs.writeFileSync(`${program}.part`, bytes, { mode: 0o755 });
    fs.renameSync(`${program}.part`, program);
  }
  return program;
}

const test = base.extend({
  browser: [
    async ({ playwright }, use) => {
      const browser = await playwright.chromium.launch({
        executablePath: installChromium109(),
        args: [...chromiumOptions().args, '--disable-software-rasterizer'],
      });
      expect(browser.version()).toMatch(/^109\./);
      await use(browser);
      await browser.close();
    },
    { scope: 'worker', timeout: 600_000 },
  ],
});

test.skip(`${process.platform} ${process.arch}` !== 'linux x64', 'this build is for Linux on x64');

test('every view and every algorithm draws', async ({ page, open }) => {
  const states = [
    ...ELEMENTS.map((view) => [view, { step: 'end' }]),
    ...Object.entries(AWKWARD_VIEWS),
    ...ALGORITHMS.map((algorithm) => ['search', { algorithm, step: 20 }]),
    // A hint on case is worked out in the worker.
    ['search', { text: 'Julien JULIEN', pattern: 'julien' }],
  ];
  for (const [view, settings] of states) {
    await open(view, settings);
    await expect(page.locator('.result > *').first(), view).toBeVisible();
    await expect(page.getByRole('alert'), view).toHaveCount(0);
  }
  await expect(page.locator('.notice')).toContainText('case');
});

test('Share gives snippets and pictures', async ({ page, open, host }) => {
  await open('search', settingsOf(LECROQ));
  const [png] = await exportAll(page, test.info().outputPath(), 'PNG');
  expect(hasInk(fs.readFileSync(png))).toBe(true);
  await page.keyboard.press('Escape');
  const { element } = await snippets(page);
  await page.goto(await host({ 'index.html': coursePage(element) }));
  await expectWorking(page);
});

test('with no light-dark(), an element follows its page’s theme', async ({ page, site, host }) => {
  const body = `<style>[data-dark] { color-scheme: dark }</style>
    <script src="${site}algotexte.js"></script>${tagOf(LECROQ)}`;
  await page.goto(await host({ 'index.html': coursePage(body) }));
  await expectPaper(page, LIGHT);
  await page.evaluate(() => document.body.toggleAttribute('data-dark'));
  await expectPaper(page, DARK);
  // Nor has it isWellFormed().
  await page.locator('algo-search').evaluate((search) => (search.text = 'ab😀'.slice(0, 3)));
  await expect(page.getByRole('alert')).toContainText('half');

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`${site}#search?${new URLSearchParams(settingsOf(LECROQ))}`);
  await settled(page);
  await expectPaper(page, DARK);
  await expect(total(page, 'comparisons')).toHaveText(String(LECROQ.expected.comparisons));
});
