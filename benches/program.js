// In Chromium, from file://: from a click on Run to the verdict on a student's program.

import { chromium } from '@playwright/test';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromiumOptions } from '../scripts/lib/install.js';
import { root } from '../scripts/lib/shell.js';
import { printTable } from './measure.js';

const ROUNDS = 5;
const TARGET_MS = 2000;

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ locale: 'en' });
await page.goto(`${pathToFileURL(join(root, 'dist/index.html'))}#program`);
const editor = page.locator('#program');
const horspool = await editor.inputValue();

const PROGRAMS = {
  Horspool: horspool,
  'Naive, with slices': `def search(t, x):
    return [i for i in range(len(t) - len(x) + 1) if t[i:i + len(x)] == x]`,
  'Horspool, last window forgotten': horspool.replace('<=', '<'),
  'Horspool, endless': horspool.replace('range(m - 1)', 'range(m)'),
};

/** In ms. @param {string} program */
async function timeToVerdict(program) {
  await editor.fill(program);
  return page.getByRole('button', { name: 'Run' }).evaluate((button) => {
    const view = /** @type {ShadowRoot} */ (button.getRootNode());
    const start = performance.now();
    /** @type {HTMLElement} */ (button).click();
    return new Promise((resolve) => {
      const check = () =>
        view.querySelector('[aria-busy=false] [data-verdict]') &&
        resolve(performance.now() - start);
      new MutationObserver(check).observe(view, {
        subtree: true,
        childList: true,
        attributes: true,
      });
    });
  });
}

const first = await timeToVerdict(horspool);
/** @type {number[][]} */
const rounds = [];
for (let round = 0; round < ROUNDS; round++) {
  rounds.push([]);
  for (const program of Object.values(PROGRAMS)) rounds[round].push(await timeToVerdict(program));
}
await browser.close();

printTable(
  ['Program', 'Run to verdict', 'Two seconds, over that'],
  [
    ['The first run, which starts Python', `${first.toFixed(0)} ms`, ''],
    ...Object.keys(PROGRAMS).map((name, k) => {
      const median = rounds.map((times) => times[k]).sort((a, b) => a - b)[ROUNDS >> 1];
      return [name, `${median.toFixed(0)} ms`, `${(TARGET_MS / median).toFixed(1)}×`];
    }),
  ],
);
