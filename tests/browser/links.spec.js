// The address as the state, and the link of the Share dialog.

import jsQR from 'jsqr';
import { deflateSync, inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { VIEWS } from '../data.js';
import { expect, paste, settled, total, turnTo } from './fixtures.js';
import { AWKWARD, LECROQ, noise, published, settingsOf, share } from './sharing.js';
import { snippets, stepShown, test } from './sharing.js';

const parameters = (link) => Object.fromEntries(new URLSearchParams(link.replace(/^.*?\?/, '')));
const sharedLink = async (page) =>
  (await share(page, /^(Link|Lien)$/)).locator('#address').inputValue();

async function visit(page, link) {
  await page.goto('about:blank');
  await page.goto(link);
  await settled(page);
}

test('a link carries the inputs, options, step and language', async ({ page, open }) => {
  const { text, pattern, expected } = published('gigogne');
  await open('search', { algorithm: 'boyer-moore', stop: 'first' });
  await page.locator('#text').fill(text);
  await page.locator('#pattern').fill(pattern);
  await page.getByRole('button', { name: 'FR' }).click();
  await page.getByRole('slider').fill('12');
  const link = await sharedLink(page);
  await page.evaluate(() => localStorage.clear());

  await visit(page, link);
  await stepShown(page, 12);
  await expect(total(page, 'comparisons')).toHaveText(String(expected.comparisons));
  await expect(page.locator('#text')).toHaveValue(text);
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
});

for (const view of ['compare', 'hash', 'huffman', 'lzw']) {
  test(`a link to ${view} keeps every sign of its text`, async ({ page, open }) => {
    await open(view, { text: `${AWKWARD} +\n.`, pattern: '&' });
    await visit(page, await sharedLink(page));
    await expect(page.locator(`algo-${view} #text`)).toHaveValue(`${AWKWARD} +\n.`);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test("the reader's own course does not change a link's counts", async ({ page, open }) => {
  await open('search');
  await page.getByLabel('Course conventions').selectOption('nsi');
  await open('search', { text: LECROQ.text, pattern: LECROQ.pattern, algorithm: 'boyer-moore' });
  await expect(total(page, 'comparisons')).toHaveText(String(LECROQ.expected.comparisons));
});

test('back and forward undo and redo, and steps add no entry', async ({ page, open }) => {
  await open('search', settingsOf(LECROQ));
  await page.locator('#algorithm').selectOption('naive');
  await expect(page).toHaveURL(/algorithm=naive/);
  await settled(page);
  await page.getByRole('slider').fill('5');
  await expect(page).toHaveURL(/step=5/);
  await turnTo(page, 'Compress', 'Huffman');
  await expect(page).toHaveURL(/#huffman/);

  await page.goBack();
  await stepShown(page.locator('algo-search'), 5);
  await expect(total(page, 'comparisons')).toHaveText('30');
  await page.goBack();
  await expect(total(page, 'comparisons')).toHaveText('17');
  await page.goForward();
  await page.goForward();
  await expect(page.locator('algo-huffman #text')).toHaveValue(LECROQ.text);
});

test('Back closes the dialog, whose link is that of another example', async ({ page, open }) => {
  await open('search');
  await turnTo(page, 'Compress', 'LZW');
  await expect(page).toHaveURL(/#lzw/);
  await share(page, 'Link');
  await page.goBack();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a long text is compressed into the link', async ({ page, open }) => {
  const text = `${AWKWARD} Julien `.repeat(400);
  await open('search', { pattern: 'Julien' });
  await page.locator('#text').fill(text);
  const link = await sharedLink(page);
  expect(link.length).toBeLessThan(500);
  expect(String(inflateSync(Buffer.from(parameters(link).z, 'base64url')))).toBe(text);
  await visit(page, link);
  await expect(total(page, 'matches')).toHaveText('400');
});

test('past 8,000 characters the saved page is offered', async ({ page, open }) => {
  await open('search');
  await page.locator('#text').fill(noise(9000));
  expect((await sharedLink(page)).length).toBeGreaterThan(7000);
  await page.keyboard.press('Escape');
  await page.locator('#text').fill(noise(11_000));
  const dialog = await share(page, 'Link');
  await expect(dialog).toContainText('over 8,000 characters');
  await expect(dialog.locator('#address')).toHaveCount(0);
  await expect(dialog.getByRole('button', { name: 'Save this page' })).toBeVisible();
});

test('a text too long for the address survives Back; a reload says so', async ({ page, open }) => {
  await open('search', { pattern: '!' });
  await paste(page, page.locator('#text'), `${noise(30_000)}!!!`);
  await expect(page).toHaveURL(/omitted/);
  await turnTo(page, 'Compress', 'LZW');
  await expect(page).toHaveURL(/#lzw/);
  await page.goBack();
  await expect(total(page, 'matches')).toHaveText('3');
  await page.reload();
  await expect(page.getByRole('alert').first()).toContainText('too long to fit in the address');
  await expect(page.locator('#pattern')).toHaveValue('!');
});

for (const length of [20, 700]) {
  test(`the QR code of ${length} letters decodes to the link`, async ({ page, open }) => {
    await open('search', { text: `é${noise(length)}`, pattern: 'é', theme: 'dark' });
    const link = await sharedLink(page);
    const picture = await page.getByRole('img', { name: 'QR code' }).screenshot();
    const { data, width, height } = PNG.sync.read(picture);
    expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(link);
  });
}

test('no QR code is offered with squares too small to scan', async ({ page, open }) => {
  for (const [length, viewport] of [
    [2000, { width: 1366, height: 768 }],
    [700, { width: 390, height: 844 }],
  ]) {
    await page.setViewportSize(viewport);
    await open('search', { text: noise(length), pattern: 'a' });
    const dialog = await share(page, 'Link');
    await expect(dialog).toContainText('too long for a QR code');
    await expect(dialog.getByRole('img', { name: 'QR code' })).toHaveCount(0);
  }
});

test('what is shared leaves out the page’s query string', async ({ page, site }) => {
  await visit(page, `${site}index.html?_xsrf=token#search?text=abc&pattern=b`);
  expect(await sharedLink(page)).toMatch(/\/index\.html#search\?/);
  await page.keyboard.press('Escape');
  expect(Object.values(await snippets(page, [])).join()).not.toContain('xsrf');
});

const packed = (bytes) => deflateSync(bytes).toString('base64url');
const DAMAGED = {
  'a cut escape': 'search?pattern=a&text=caf%C3',
  'a cut compressed text': `search?pattern=a&z=${packed(noise(500)).slice(0, -9)}`,
  'a text that is not base64': 'search?pattern=a&z=!!',
  'a text that is not UTF-8': `search?pattern=a&z=${packed(Buffer.from([0xff]))}`,
  'an unknown view': 'serch?pattern=a&text=abc',
};
for (const [fault, hash] of Object.entries(DAMAGED)) {
  test(`a link with ${fault} gives a message and a working page`, async ({ page, site }) => {
    await visit(page, `${site}#${hash}`);
    await expect(page.getByRole('alert')).toContainText('This link is damaged');
    await page.locator('#text').fill('banana');
    await expect(total(page, 'matches')).toHaveText('3');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a shared link that was cut never passes for a shorter example', async ({ page, open }) => {
  await open('search', settingsOf(LECROQ));
  const link = await sharedLink(page);
  for (const cut of [1, 10, 40]) {
    await visit(page, link.slice(0, -cut));
    await expect(page.getByRole('alert').first()).toContainText('This link is damaged');
  }
});

test('an address does not end in a sign that a mail program would drop', async ({ page, open }) => {
  await open('search');
  await page.locator('#text').fill('Fin.');
  await expect(page).toHaveURL(/text=Fin%2E$/);
});

test('a link of a later version is refused in words', async ({ page, open }) => {
  await open('search', { v: '2', text: 'abc', pattern: 'b', end: '' });
  await expect(page.getByRole('alert')).toContainText('later version');
});

test('a table’s link has no text, and gives every reader the same codes', async ({
  page,
  open,
}) => {
  await open('huffman', { frequencies: 'a 1, b 1, c 2, d 2', step: 'end' });
  const link = await sharedLink(page);
  expect(parameters(link)).not.toHaveProperty('text');
  await open('huffman');
  await page.getByLabel('Course conventions').selectOption('nsi');
  await visit(page, link);
  await expect(page.getByLabel('Course conventions')).toHaveValue('');
  await expect(total(page, 'bits')).toHaveText('12');
});

test('a long setting does not push a short text out of the address', async ({ page, open }) => {
  const patterns = Array.from({ length: 900 }, (_, k) => `pattern${k}`).join('\n');
  await open('hash', { text: 'ushers', patterns });
  await page.locator('#pattern').fill('she');
  await expect(page).toHaveURL(/pattern=she&.*text=ushers/);
});

test('no value of a setting is taken for a property of an object', async ({ page, open }) => {
  for (const view of VIEWS) {
    await open(view, { trials: '1', to: '4' });
    const element = page.locator(`algo-${view}`);
    for (const name of await element.evaluate(
      ({ constructor }) => constructor.observedAttributes,
    )) {
      await element.evaluate((it, name) => it.setAttribute(name, 'constructor'), name);
      await settled(page);
      await element.evaluate((it, name) => it.removeAttribute(name), name);
    }
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});
