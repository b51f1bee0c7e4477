// Safari's engine, as Debian builds it. It speaks WebDriver, and needs a display.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installDebianPackages } from '../../scripts/lib/install.js';
import { dist, expect } from '../browser/fixtures.js';
import { ELEMENTS, LECROQ, coursePage, hasInk, settingsOf, tagOf } from '../browser/sharing.js';
import { deep, startServer, test as base } from './hosts.js';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  tab: async ({}, use) => {
    installDebianPackages(['webkit2gtk-driver', 'xvfb', 'xauth']);
    const driver = await startServer(
      (port) => ['xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`]],
      'status',
    );
    async function send(method, path, body) {
      const response = await fetch(driver.url + path, { method, body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
      return value;
    }
    try {
      const { sessionId } = await send('POST', 'session', { capabilities: {} });
      const post = (path, body) => send('POST', `session/${sessionId}/${path}`, body);
      await post('window/rect', { width: 1200, height: 900 });
      await use({
        visit: (url) => post('url', { url: 'about:blank' }).then(() => post('url', { url })),
        evaluate: (run, ...args) =>
          post('execute/sync', { script: `return (${run})(...arguments)`, args }),
        screenshot: async () =>
          Buffer.from(await send('GET', `session/${sessionId}/screenshot`), 'base64'),
      });
      await send('DELETE', `session/${sessionId}`);
    } finally {
      driver.stop();
    }
  },
});

const texts = (tab, selector) =>
  expect.poll(() => tab.evaluate(deep, selector), { timeout: 90_000, message: selector });
const expectCount = (tab) =>
  texts(tab, '[aria-busy=false] [data-count=comparisons] .total').toEqual([
    String(LECROQ.expected.comparisons),
  ]);

/** By how many pixels the Examples menu is narrower than the browser needs for its label alone. */
function clippedWidth() {
  const view = document.querySelector('algo-playground').shadowRoot.querySelector('algo-search');
  const menu = view.shadowRoot.querySelector('.menu select');
  const alone = menu.cloneNode();
  alone.append(menu.options[0].cloneNode(true));
  Object.assign(alone.style, { width: 'auto', maxWidth: 'none', position: 'absolute' });
  menu.after(alone);
  const missing = alone.offsetWidth - menu.offsetWidth;
  alone.remove();
  return missing;
}

test('every view draws, and the Examples menu is whole', async ({ tab, site }) => {
  for (const view of ELEMENTS) {
    await tab.visit(`${site}#${view}?step=end`);
    await texts(tab, '.result[aria-busy=false] > *').not.toEqual([]);
    await texts(tab, '[role=alert]').toEqual([]);
  }
  for (const lang of ['en', 'fr']) {
    await tab.visit(`${site}#search?${new URLSearchParams({ ...settingsOf(LECROQ), lang })}`);
    await expectCount(tab);
    const picture = await tab.screenshot();
    writeFileSync(test.info().outputPath(`${lang}.png`), picture);
    expect(hasInk(picture)).toBe(true);
    expect(await tab.evaluate(clippedWidth), lang).toBeLessThanOrEqual(0);
  }
});

test('from the disk, and as an element that nobody has scrolled to', async ({
  tab,
  site,
  host,
}) => {
  const file = pathToFileURL(join(dist, 'algotexte.html')).href;
  await tab.visit(`${file}#search?${new URLSearchParams(settingsOf(LECROQ))}`);
  await expectCount(tab);
  await tab.evaluate(deep, 'header .primary', 'click');
  await texts(tab, '#address').toEqual([expect.stringContaining(LECROQ.text)]);

  const far = '<div style="height:3000px"></div>';
  const body = `<script src="${site}algotexte.js"></script>${far}${tagOf(LECROQ)}`;
  await tab.visit(await host({ 'index.html': coursePage(body) }));
  await expectCount(tab);
});
