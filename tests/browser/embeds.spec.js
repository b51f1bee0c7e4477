// The elements and the iframe in somebody else's page.

import { expect, settled, total } from './fixtures.js';
import { AWKWARD, LECROQ, coursePage, settingsOf, share, snippets } from './sharing.js';
import { stepShown, tagOf, test as base } from './sharing.js';

const test = base.extend({
  /** Opens a page of another origin that loads the script. */
  embed: async ({ page, site, host }, use) => {
    const script = `<script src="${site}algotexte.js"></script>`;
    await use(async (body) => page.goto(await host({ 'index.html': coursePage(script + body) })));
  },
});

test('both snippets work as they are pasted', async ({ page, open, host }) => {
  const text = `${AWKWARD}\n\n  ${AWKWARD}`;
  await open('search', { text, pattern: AWKWARD, step: '3' });
  const { iframe, element } = await snippets(page);
  await page.goto(await host({ 'index.html': coursePage(element + iframe) }));
  for (const scope of [page, page.frameLocator('iframe')]) {
    await page.locator(scope === page ? 'algo-search' : 'iframe').scrollIntoViewIfNeeded();
    await stepShown(scope, 3);
    await expect(scope.locator('#text')).toHaveValue(text);
    await expect(scope.locator('#pattern')).toHaveValue(AWKWARD);
    await expect(total(scope, 'matches')).toHaveText('2');
    await expect(scope.getByRole('navigation')).toHaveCount(0);
  }
});

test('the dialog offers the figure alone, with autoplay and bounds', async ({
  page,
  open,
  host,
}) => {
  await open('search', settingsOf(LECROQ));
  const dialog = await share(page, 'Embed');
  await expect(dialog.locator('textarea').first()).toHaveId('element');
  await dialog.getByRole('checkbox', { name: 'Autoplay' }).click();
  await dialog.getByLabel('First step').fill('4');
  await dialog.getByLabel('Last step').fill('6');
  await expect(dialog.locator('#iframe')).toHaveValue(/max-step=6/);
  const pasted = [dialog.locator('#element'), dialog.locator('#iframe')];
  for (const snippet of await Promise.all(pasted.map((box) => box.inputValue()))) {
    await page.goto(await host({ 'index.html': coursePage(snippet) }));
    const scope = snippet.startsWith('<iframe') ? page.frameLocator('iframe') : page;
    await stepShown(scope, 6);
    await expect(scope.locator('#text, .tables table, .listing, .fold')).toHaveCount(0);
    await scope.getByRole('slider').press('Home');
    await stepShown(scope, 4);
    await scope.getByRole('slider').press('End');
    await stepShown(scope, 6);
  }
});

test('a step bound that cannot be met is refused in words', async ({ page, open }) => {
  await open('search', settingsOf(LECROQ));
  const dialog = await share(page, 'Embed');
  await dialog.getByLabel('First step').fill('9');
  for (const last of ['3', 'ten', '99999']) {
    await dialog.getByLabel('Last step').fill(last);
    await expect(dialog.getByRole('alert')).toContainText('whole numbers from 0 to');
    await expect(dialog.locator('textarea')).toHaveCount(0);
  }
  await dialog.getByLabel('Last step').fill('10');
  await expect(dialog.locator('#element')).toHaveValue(/max-step="10"/);
});

test('changing an attribute updates the element', async ({ page, embed }) => {
  await embed(tagOf(LECROQ));
  const set = (...pair) =>
    page.locator('algo-search').evaluate((view, pair) => view.setAttribute(...pair), pair);
  await expect(total(page, 'comparisons')).toHaveText('17');
  await set('algorithm', 'naive');
  await expect(total(page, 'comparisons')).toHaveText('30');
  await set('step', '7');
  await stepShown(page, 7);
  await set('text', LECROQ.pattern.repeat(3));
  await expect(total(page, 'matches')).toHaveText('3');
  await set('lang', 'fr');
  await expect(page.getByRole('button', { name: 'À vous' })).toBeVisible();
  await set('algorithm', 'quick');
  await expect(page.getByRole('alert')).toContainText('quick');
});

test('styles leak neither in nor out', async ({ page, embed }) => {
  const prose =
    '<div id="prose" class="root view"><h2>A</h2><p class="note"><button>B</button></div>';
  const styleOf = (selector) =>
    page.locator(selector).evaluateAll((nodes) =>
      nodes.map((node) => {
        const style = getComputedStyle(node);
        return [...style].map((name) => `${name}:${style.getPropertyValue(name)}`).join();
      }),
    );
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.setContent(coursePage(prose));
  const alone = await styleOf('#prose, #prose *');
  await embed(prose + tagOf(LECROQ, 'step="20"'));
  await stepShown(page, 20);
  expect(await styleOf('#prose, #prose *')).toEqual(alone);

  const inside = () => styleOf('algo-search .view, algo-search .view *');
  await page.locator('#prose').evaluate((node) => node.remove());
  const before = await inside();
  expect(before.length).toBeGreaterThan(100);
  await page.addStyleTag({
    content: `* { color: red !important; font: italic 40px/3 serif !important; letter-spacing: 4px;
      text-transform: uppercase; text-align: right; white-space: pre; text-shadow: 1px 1px red;
      direction: rtl; fill: red; --ink: red; --accent: red; --mono: serif }
      html { font-size: 40px } button, table, svg, p { display: none !important }`,
  });
  expect(await inside()).toEqual(before);
});

test('twenty elements share a worker, wait for the page and free memory', async ({
  page,
  embed,
}) => {
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    window.compilations = 0;
    addEventListener('load', () => (window.compilationsAtLoad = window.compilations));
    WebAssembly.compile = (bytes) => (window.compilations++, compile(bytes));
    // The worker is made to keep its wasm memory where the test can read its size.
    const spy = `WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct(Instance, args) {
      const instance = new Instance(...args); self.memory = instance.exports.memory; return instance } });`;
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super(options?.type === 'text/javascript' ? [spy, ...parts] : parts, options);
      }
    };
  });
  await embed(`<div style="height:2000px"></div><main>${tagOf(LECROQ).repeat(20)}</main>`);
  const views = page.locator('algo-search');
  await expect(page.locator('.result')).toHaveCount(20);
  await expect(total(views, 'comparisons')).toHaveText(Array(20).fill('17'));
  expect(await page.evaluate(() => window.compilationsAtLoad)).toBe(0);
  expect(page.workers()).toHaveLength(1);
  expect(await page.evaluate(() => window.compilations)).toBe(1);

  const MEGABYTE = 1 << 20;
  async function replaceAll() {
    await page.locator('main').evaluate((main, length) => {
      main.innerHTML = `<algo-search pattern="b" text="${'a'.repeat(length)}b"></algo-search>`;
      main.scrollIntoView();
    }, MEGABYTE);
    await expect(total(page, 'matches')).toHaveText('1');
    return page.workers()[0].evaluate(() => self.memory.buffer.byteLength);
  }
  await replaceAll();
  const size = await replaceAll();
  for (let round = 0; round < 8; round++) await replaceAll();
  expect(await replaceAll()).toBeLessThan(size + 3 * MEGABYTE);
});

test('an embed takes no focus or keys until it is used', async ({ page, site, embed }) => {
  await embed(`${tagOf(LECROQ)}<iframe src="${site}#search?embed" height="500"></iframe>
    <script>keys = []; addEventListener('keydown', (e) => keys.push([e.key, e.defaultPrevented]))</script>`);
  await settled(page);
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await settled(page.frameLocator('iframe'));
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('BODY');
  await page.keyboard.press('ArrowRight');
  await stepShown(page, 0);
  await page.locator('.sentence').click();
  await page.keyboard.press('ArrowRight');
  await stepShown(page, 1);
  await page.locator('#pattern').pressSequentially('f s');
  expect(await page.evaluate(() => window.keys)).toEqual([['ArrowRight', false]]);
});

test('an iframe follows the height of its content', async ({ page, open, host }) => {
  await open('search', settingsOf(LECROQ));
  const { iframe } = await snippets(page);
  // Without that permission, projector mode can only cover the frame.
  const pasted = iframe.replace(' allow="fullscreen"', '');
  await page.goto(await host({ 'index.html': coursePage(pasted) }));
  const frame = page.frameLocator('iframe');
  const height = async () => (await page.locator('iframe').boundingBox()).height;
  const content = () =>
    frame.locator('algo-search').evaluate((v) => v.getBoundingClientRect().height);
  const fits = () =>
    expect(async () => {
      expect((await height()) - (await content())).toBeGreaterThanOrEqual(0);
      expect((await height()) - (await content())).toBeLessThan(2);
    }).toPass({ timeout: 15_000 });
  await settled(frame);
  await fits();
  const [before, entries] = [await height(), await page.evaluate(() => history.length)];
  await frame.getByRole('button', { name: 'More details' }).click();
  await expect.poll(height).toBeGreaterThan(before);
  await settled(frame);
  await fits();
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await frame.getByRole('button', { name: 'Projector mode' }).click();
  await frame.getByRole('button', { name: 'Leave projector' }).hover();
  await expect(frame.getByRole('slider')).toBeInViewport();
  expect(await height()).toBeGreaterThan(300);
});

test('a frame follows its reader’s theme, not its author’s', async ({ page, open, host }) => {
  await open('search', { theme: 'light' });
  const { iframe, element } = await snippets(page, []);
  expect(element).not.toContain('theme');
  await page.goto(await host({ 'index.html': coursePage(iframe) }));
  const view = page.frameLocator('iframe').locator('.view');
  await expect(view).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(view).toHaveCSS('background-color', 'rgb(21, 24, 30)');
});

test('an embed opens another view in a page of its own, with no step bounds', async ({
  page,
  open,
}) => {
  await open('hash', { step: 5, 'max-step': 8, embed: '' });
  const opened = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'More details' }).click();
  await page.getByRole('button', { name: 'See this window in the search' }).click();
  const popup = await opened;
  await expect(popup.locator('.sentence')).toContainText('At position 4');
  await expect(popup.getByRole('navigation')).toBeVisible();
  await stepShown(page, 5);
});

test('the embed options start from the view’s settings', async ({ page, open }) => {
  await open('search', { hide: 'code', 'max-step': 5, embed: 'false' });
  const dialog = await share(page, 'Embed');
  await expect(dialog.getByRole('checkbox', { name: 'Code' })).not.toBeChecked();
  await expect(dialog.getByLabel('Last step')).toHaveValue('5');
});
