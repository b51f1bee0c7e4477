// The playground as one file, and "Save this page".

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync, gzipSync, inflateSync } from 'node:zlib';
import { dist, expect, settled, total } from './fixtures.js';
import { AWKWARD, LECROQ, downloaded, noise, settingsOf, share } from './sharing.js';
import { stepShown, tagOf, coursePage, test } from './sharing.js';

const singleFile = join(dist, 'algotexte.html');

/** Saves the page, and opens the copy from the disk. */
async function saveAndOpen(page, name) {
  const button = (await share(page, 'Offline')).getByRole('button', { name: 'Save this page' });
  const path = await downloaded(button, test.info().outputPath(name));
  await page.goto(pathToFileURL(path).href);
  await settled(page);
  return readFileSync(path, 'utf8');
}

/** The text or the bytes that a saved page holds. */
function savedParameter(html, name) {
  const [, packed] = html.match(new RegExp(`<algo-playground state="[^"]*\\b${name}=([^&"]*)`));
  return inflateSync(Buffer.from(decodeURIComponent(packed), 'base64url'));
}

/** Some of the components, with the holder and the first words of the terms in their licences. */
const NOTICES = {
  'lit-html': ['Google LLC', 'Redistribution and use'],
  memchr: ['Andrew Gallant', 'Permission is hereby granted'],
  uqr: ['Anthony Fu', 'Permission is hereby granted'],
};

/** A name alone proves nothing: the code and its messages have it too. */
function missingNotices(html) {
  const sections = html.match(/\/\*! Algotexte.*?\*\//s)?.[0].split('\n\n') ?? [];
  return Object.keys(NOTICES).filter((name) => {
    const [holder, terms] = NOTICES[name];
    const notice = new RegExp(`^${name} - Copyright.*${holder}[^]*^${terms}`, 'm');
    return !sections.some((section) => notice.test(section));
  });
}

const expectNotices = (html) => expect(missingNotices(html)).toEqual([]);

const openFile = (page, name, buffer) =>
  page.locator('#file').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });

test('the single file is at most 400 kB gzipped, with its notices', () => {
  const html = readFileSync(singleFile, 'utf8');
  expectNotices(html);
  expect(gzipSync(html).length).toBeLessThanOrEqual(400_000);
});

test('a notice that is taken out is missed', () => {
  const html = readFileSync(singleFile, 'utf8');
  for (const name of Object.keys(NOTICES))
    expect(missingNotices(html.replace(new RegExp(`^${name} - .*\n`, 'm'), ''))).toEqual([name]);
});

test('the single file runs from the disk, and asks for nothing else', async ({ page }) => {
  const url = pathToFileURL(singleFile).href;
  const requests = [];
  page.on('request', (request) => requests.push(request.url().split('#')[0]));
  await page.goto(`${url}#search?${new URLSearchParams(settingsOf(LECROQ))}`);
  await expect(total(page, 'comparisons')).toHaveText(String(LECROQ.expected.comparisons));
  expect(requests.filter((address) => !address.startsWith('blob:'))).toEqual([url]);
  await expect(await share(page, 'Embed')).toContainText('needs algotexte.js');
});

test('a saved page holds a million characters, and saves itself again', async ({ page, open }) => {
  const text = `${noise(999_100)}${' Rênal 😀 '.repeat(100)}`;
  await open('search', { pattern: 'Rênal', algorithm: 'naive' });
  await openFile(page, 'novel.txt', Buffer.from(text));
  await expect(total(page, 'matches')).toHaveText('100');
  await page.getByRole('slider').fill('54321');
  const first = await saveAndOpen(page, 'first');
  await stepShown(page, 54321);
  await expect(page.locator('.size')).toContainText('1,000,000');

  await page.locator('#pattern').fill('😀 ');
  await expect(page).toHaveURL(/pattern=%F0%9F%98%80\+/);
  await page.reload();
  await expect(total(page, 'matches')).toHaveText('100');
  const second = await saveAndOpen(page, 'second');
  await expect(page.locator('#pattern')).toHaveValue('😀 ');
  expect(String(savedParameter(second, 'z')) === text).toBe(true);
  expect(Math.abs(second.length - first.length)).toBeLessThan(100);
  expectNotices(second);
});

for (const view of ['search', 'compare', 'hash', 'huffman', 'lzw']) {
  test(`a saved ${view} page keeps every sign as text`, async ({ page, open }) => {
    const text = `<!--<script>${AWKWARD}$&`;
    await open(view, { text, pattern: AWKWARD });
    await saveAndOpen(page, view);
    await expect(page.locator(`algo-${view} #text`)).toHaveValue(text);
    await expect(page.locator('body > b')).toHaveCount(0);
  });
}

test('a saved page keeps the bytes of a binary file', async ({ page, open }) => {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  await open('search', {
    bytes: deflateSync(Buffer.from(bytes)).toString('base64url'),
    pattern: 'A',
  });
  await saveAndOpen(page, 'first');
  expect([...savedParameter(await saveAndOpen(page, 'second'), 'bytes')]).toEqual(bytes);
});

test('an element opens its example in a playground of its own', async ({ page, site, host }) => {
  const body = `<script src="${site}algotexte.js"></script>${tagOf(LECROQ, 'step="9" hide="inputs"')}`;
  await page.goto(await host({ 'index.html': coursePage(body) }));
  const opened = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Open in Algotexte' }).click();
  const playground = await opened;
  await stepShown(playground, 9);
  await expect(playground.locator('#text')).toHaveValue(LECROQ.text);
  await expect(await share(playground, 'Link')).toContainText('only on this computer');
});
