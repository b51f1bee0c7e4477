// Debian's Firefox, which Playwright cannot drive. Puppeteer does, over WebDriver BiDi.

import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { installDebianPackages } from '../../scripts/lib/install.js';
import { which } from '../../scripts/lib/shell.js';
import { dist, expect } from '../browser/fixtures.js';
import { AWKWARD, LECROQ, STRICT_POLICY, coursePage, published } from '../browser/sharing.js';
import { hasInk, settingsOf, tagOf, test as base } from '../browser/sharing.js';
import { deep } from './hosts.js';

const findFirefox = () => which('firefox-esr', 'firefox');

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  tab: async ({}, use, { outputDir }) => {
    if (!findFirefox()) installDebianPackages(['firefox-esr']);
    fs.mkdirSync(outputDir, { recursive: true });
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      timeout: 120_000,
      defaultViewport: { width: 1366, height: 768 },
      extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': outputDir },
    });
    try {
      const tab = await browser.newPage();
      const errors = [];
      tab.on('pageerror', ({ message }) => errors.push(message));
      await use(tab);
      // A strict policy refuses the worker, and Firefox reports it.
      expect(errors.filter((message) => !message.includes('worker-src'))).toEqual([]);
    } finally {
      await browser.close();
    }
  },
});

const poll = (read) => expect.poll(read, { timeout: 60_000 });
const texts = (scope, selector) => poll(() => scope.evaluate(deep, selector));
const count = (scope, name) => texts(scope, `[aria-busy=false] [data-count=${name}] .total`);
const present = (scope, selector) => texts(scope, selector).not.toEqual([]);

async function act(scope, selector, action) {
  await present(scope, selector);
  await scope.evaluate(deep, selector, action);
}

async function visit(tab, url) {
  await tab.goto('about:blank');
  await tab.goto(url);
}

const link = (view, settings) => `#${view}?${new URLSearchParams({ ...settings, lang: 'en' })}`;
const openSection = async (tab, place) => {
  await act(tab, 'header .primary', 'click');
  await act(tab, `.share > .segments button:nth-of-type(${place})`, 'click');
};

test('every view draws, and a search follows the keyboard', async ({ tab, site }) => {
  for (const view of ['compare', 'hash', 'experiment', 'huffman', 'lzw']) {
    await visit(tab, site + link(view, { step: 'end' }));
    await present(tab, '[aria-busy=false] .scene');
  }
  const { text, pattern, options, expected } = published('gigogne');
  await visit(tab, site + link('search', { text, pattern: '', ...options }));
  await act(tab, '#pattern', 'focus');
  await tab.keyboard.type(pattern);
  await count(tab, 'comparisons').toEqual([String(expected.comparisons)]);
  await tab.keyboard.press('PageDown');
  await present(tab, '.stage[data-step="1"]');
});

test('from the disk, another origin, a sandbox and a strict policy', async ({
  tab,
  site,
  host,
}) => {
  const course = (script) => coursePage(`<script src="${script}"></script>${tagOf(LECROQ)}`);
  const hash = link('search', settingsOf(LECROQ));
  const other = await host({
    'index.html': course(`${site}algotexte.js`),
    'sandbox.html': coursePage(
      '<iframe sandbox="allow-scripts" src="index.html" width="900" height="700"></iframe>',
    ),
  });
  const strict = await host(
    {
      'index.html': course('algotexte.js'),
      'algotexte.js': fs.readFileSync(join(dist, 'algotexte.js')),
    },
    { 'Content-Security-Policy': STRICT_POLICY },
  );
  const disk = pathToFileURL(join(dist, 'algotexte.html')).href + hash;
  for (const url of [disk, other, strict, `${other}sandbox.html`]) {
    await visit(tab, url);
    await count(tab.frames().at(-1), 'comparisons').toEqual([String(LECROQ.expected.comparisons)]);
  }
});

test('a compressed link, a PNG and a saved page', async ({ tab, site }) => {
  const text = AWKWARD.repeat(30);
  async function download(selector, name) {
    const path = test.info().outputPath(name);
    await act(tab, selector, 'click');
    await poll(() => fs.existsSync(path) && fs.statSync(path).size).toBeTruthy();
    return path;
  }
  await visit(tab, site + link('search', { text, pattern: '😀' }));
  await count(tab, 'matches').toEqual(['30']);
  await openSection(tab, 1);
  await present(tab, '#address');
  const [shared] = await tab.evaluate(deep, '#address');
  expect(shared).toContain('&z=');
  await visit(tab, shared);
  await count(tab, 'matches').toEqual(['30']);

  await openSection(tab, 4);
  const png = await download('.figure button:nth-of-type(2)', 'staircase.png');
  expect(hasInk(fs.readFileSync(png))).toBe(true);
  await act(tab, '.share > .segments button:nth-of-type(3)', 'click');
  await visit(tab, pathToFileURL(await download('.share .primary', 'algotexte-search.html')).href);
  await texts(tab, '#text').toEqual([text]);
  await count(tab, 'matches').toEqual(['30']);
});
