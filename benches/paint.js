// In Chromium, with the novel loaded in each view: from a key to the picture that answers it.
//
// The wait for the screen's next refresh is left out, since it only depends on when the key falls.
// What is left is the work until the page is changed, then the frame that draws the change.

import { chromium } from '@playwright/test';
import { chromiumOptions } from '../scripts/lib/install.js';
import { serve } from '../scripts/lib/serve.js';
import { root } from '../scripts/lib/shell.js';
import { inputs, printTable } from './measure.js';

const [PATTERN, TYPED, STEPS] = ['Julien', ' tremblait encore', 41];
/** Between two keys, as a quick typist leaves. */
const PAUSE_MS = 150;

const server = await serve(root);
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
const settled = () => page.locator('.result[aria-busy=false]').waitFor({ state: 'attached' });

/** In the page: keeps the name of each element that the script defines. */
function noteElements() {
  const define = customElements.define.bind(customElements);
  const defined = /** @type {string[]} */ ([]);
  customElements.define = (name, ...rest) => (defined.push(name), define(name, ...rest));
  Object.assign(globalThis, { defined });
}

/**
 * In the page: times the next key. `echo` is to the next paint, and `answer` to the paint that
 * follows a change of `attribute` to another value than "true".
 * @param {Element} view @param {string} attribute
 */
function timeNextKey(view, attribute) {
  let start = 0;
  const painted = () => {
    const work = performance.now() - start;
    return new Promise((resolve) =>
      requestAnimationFrame(() => {
        const [frame, { port1, port2 }] = [performance.now(), new MessageChannel()];
        // A message posted from an animation frame arrives once that frame is painted.
        port1.onmessage = () => resolve(work + performance.now() - frame);
        port2.postMessage(0);
      }),
    );
  };
  addEventListener('keydown', (event) => (start = event.timeStamp), { capture: true, once: true });
  const echo = new Promise((resolve) =>
    addEventListener('input', () => resolve(painted()), { once: true }),
  );
  const answer = new Promise((resolve) => {
    const watcher = new MutationObserver(([{ target }]) => {
      if (/** @type {Element} */ (target).getAttribute(attribute) === 'true') return;
      watcher.disconnect();
      resolve(painted());
    });
    // A key that changes nothing shows as Infinity, and does not hold up the other views.
    setTimeout(() => resolve(Infinity), 3000);
    const options = { subtree: true, attributeFilter: [attribute] };
    watcher.observe(/** @type {ShadowRoot} */ (view.shadowRoot), options);
  });
  Object.assign(globalThis, { timings: { echo, answer } });
}

/** Each timing over these keys, in ascending order. @param {string} view @param {string[]} keys @param {string} attribute @param {string[]} names */
async function press(view, keys, attribute, names) {
  /** @type {number[][]} */
  const rounds = [];
  for (const key of keys) {
    await page.waitForTimeout(PAUSE_MS);
    await page.locator(`algo-${view}`).evaluate(timeNextKey, attribute);
    await page.keyboard.press(key);
    rounds.push(
      await page.evaluate(
        (names) => Promise.all(names.map((name) => /** @type {any} */ (globalThis).timings[name])),
        names,
      ),
    );
  }
  return names.map((_, k) => rounds.map((round) => round[k]).sort((a, b) => a - b));
}

/** The time that this share of the keys stay within. @param {number[]} times */
const within = (times, share = 0.5) => `${times[Math.floor(share * times.length)].toFixed(1)} ms`;

/** @param {string} view */
async function open(view) {
  await page.goto('about:blank');
  await page.goto(`${server.url}dist/index.html#${view}?${SETTINGS[view] ?? ''}`);
  await settled();
}

/** What a view needs, to read the text or to show its player. @type {Record<string, string>} */
const SETTINGS = { compare: 'panel=race', experiment: 'source=text' };

/** @param {string} view */
async function measure(view) {
  await open(view);
  const file = { name: 'novel.txt', mimeType: 'text/plain', buffer: inputs()[0].files[0] };
  await page.locator('#file').setInputFiles(file);
  await page.locator('#text[readonly]').waitFor();
  const [pattern, scrubber] = [page.locator('#pattern'), page.locator('.scrubber input')];
  await settled();
  if (await pattern.isVisible()) await pattern.fill(PATTERN);
  await settled();

  let [typing, stepping] = [
    ['–', '–'],
    ['–', '–'],
  ];
  if (await scrubber.isVisible()) {
    // Into the middle of the run.
    await scrubber.click();
    await scrubber.blur();
    const [times] = await press(view, Array(STEPS).fill('ArrowRight'), 'data-step', ['answer']);
    stepping = [within(times), within(times, 0.9)];
  }
  if (await pattern.isVisible()) {
    // Compare's counts take more drawing than its race.
    if (view === 'compare') await page.locator('.panels .segments button').first().click();
    await pattern.press('End');
    const timings = await press(view, [...TYPED], 'aria-busy', ['echo', 'answer']);
    typing = timings.map((times) => within(times));
  }
  return [view, ...typing, ...stepping];
}

await page.addInitScript(noteElements);
await open('search');
const elements = await page.evaluate(() => /** @type {string[]} */ (Reflect.get(self, 'defined')));
const rows = [];
for (const name of elements.filter((name) => name !== 'algo-playground')) {
  rows.push(await measure(name.replace('algo-', '')));
}
await browser.close();
server.close();
printTable(
  [
    'View',
    'Key to next paint',
    'Key to its result painted',
    'Step to its paint',
    'Nine steps in ten',
  ],
  rows,
);
