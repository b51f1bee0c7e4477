// In Chromium: from a paste into <algo-compare> to the eight counts painted, beside the eight
// JavaScript loops alone on a text that is already in a typed array.

import { chromium } from '@playwright/test';
import { chromiumOptions } from '../scripts/lib/install.js';
import { serve } from '../scripts/lib/serve.js';
import { root } from '../scripts/lib/shell.js';
import { inputs, printTable } from './measure.js';

const [PATTERN, ROUNDS] = ['Julien tremblait', 21];
const text = inputs()[0].files[0].toString();
const server = await serve(root);
const browser = await chromium.launch(chromiumOptions());
const permissions = ['clipboard-read', 'clipboard-write'];
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, permissions });

/** Resolves, in the page, once the result of the next paste has been painted. */
function timeNextPaste() {
  const main = document.querySelector('algo-playground')?.shadowRoot?.querySelector('algo-compare');
  const result = /** @type {Element} */ (main?.shadowRoot?.querySelector('.result'));
  let [start, longest] = [0, 0];
  addEventListener('paste', () => (start = performance.now()), { capture: true, once: true });
  new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map((task) => task.duration));
  }).observe({ type: 'longtask' });
  const timing = new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (result.getAttribute('aria-busy') === 'true') return;
      watcher.disconnect();
      const counted = performance.now() - start;
      // A task queued from an animation frame runs once that frame is painted.
      requestAnimationFrame(() =>
        setTimeout(() => {
          const painted = performance.now() - start;
          setTimeout(() => resolve({ counted, painted, longest }), 600);
        }),
      );
    });
    watcher.observe(result, { attributeFilter: ['aria-busy'] });
  });
  Object.assign(globalThis, { timing });
}

/** @param {{ url: string, strings: string[] }} input */
async function timeLoops({ url, strings }) {
  /** @type {typeof import('./loops.js')} */
  const { LOOPS, narrow } = await import(url);
  const [t, x] = narrow(strings);
  const start = performance.now();
  for (const loop of Object.values(LOOPS)) loop(t, x);
  return performance.now() - start;
}

/** @type {Record<string, number>[]} */
const rounds = [];
for (let round = 0; round < ROUNDS; round++) {
  // A new page each time: a teacher pastes once, into code that has not been warmed up.
  await page.goto('about:blank');
  await page.goto(`${server.url}dist/index.html#compare?pattern=${PATTERN}&text=${PATTERN}`);
  await page.locator('.result[aria-busy=false]').waitFor();
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.locator('#text').press('Control+a');
  await page.waitForTimeout(600);
  await page.evaluate(timeNextPaste);
  await page.keyboard.press('Control+v');
  const timing = await page.evaluate(() => /** @type {any} */ (globalThis).timing);
  const input = { url: `${server.url}benches/loops.js`, strings: [text, PATTERN] };
  const [loops, warmLoops] = [
    await page.evaluate(timeLoops, input),
    await page.evaluate(timeLoops, input),
  ];
  rounds.push({ ...timing, loops, warmLoops });
}
await browser.close();
server.close();

const median = (/** @type {string} */ name) =>
  rounds.map((round) => round[name]).sort((a, b) => a - b)[ROUNDS >> 1];
const ms = (/** @type {string} */ name) => `${median(name).toFixed(0)} ms`;
const longest = Math.max(...rounds.map((round) => round.longest));
printTable(
  [
    'Paste to counts in the page',
    'To counts painted',
    'The loops, first run',
    'Second run',
    'Ratio',
    'Longest task',
  ],
  [
    [
      ...['counted', 'painted', 'loops', 'warmLoops'].map(ms),
      `${(median('loops') / median('painted')).toFixed(2)}×`,
      longest ? `${longest} ms` : 'under 50 ms',
    ],
  ],
);
