// <algo-sizes>: every compression method on one text.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { huffman, lz77, lz78, lzw, rle, shannonFano } from '../../dist/algotexte.mjs';
import { dataFile } from '../data.js';
import { expect, settled, test, total, turnTo } from './fixtures.js';

const CODERS = { rle, lz77, lz78, lzw, huffman, 'shannon-fano': shannonFano };
const grouped = (number) => number.toLocaleString('en');
const row = (page, name) => page.locator(`[data-count=${name}]`);
const figure = async (page, name) =>
  Number((await total(page, name).filter({ hasText: /\d/ }).textContent()).replaceAll(',', ''));

test('its figures are those worked out by hand, and say what they leave out', async ({
  page,
  open,
}) => {
  await open('sizes', { text: 'aaaabbcd' });
  const byHand = {
    original: 8 * 8,
    // 4a 2b 1c 1d
    rle: 4 * (8 + 8),
    // (0,a) (1,a) (1,b) (0,b) (0,c) (0,d): the index grows from 1 to 3 bits.
    lz78: 6 * 8 + (1 + 1 + 2 + 2 + 3 + 3),
    // a aa a b b c d: the first code takes 8 bits, and the others 9.
    lzw: 8 + 6 * 9,
    // Shares of 1/2, 1/4, 1/8 and 1/8, so both codes meet the entropy.
    ...{ huffman: 14, 'shannon-fano': 14, entropy: 14 },
  };
  for (const [name, bits] of Object.entries(byHand)) {
    await expect(total(page, name), name).toHaveText(String(bits));
  }
  await expect(row(page, 'huffman').locator('.share')).toHaveText('22%');
  // Seven marks and four letters.
  await expect(row(page, 'huffman')).toContainText(
    'Leaves out the tree, which the decoder needs: 39',
  );
  await expect(page.locator('.sentence')).toHaveText(
    'Of the six methods, Huffman and Shannon-Fano do best here, even with the tree: 83% of the original, 17% saved.',
  );
  expect(Math.abs((await figure(page, 'gzip')) / 8 - gzipSync('aaaabbcd').length)).toBeLessThan(3);

  await page.locator('#text').fill('');
  await expect(page.locator('.sentence')).toContainText('The text is empty');
});

test('each method wins its example, and all lose on noise', async ({ page, open }) => {
  await open('sizes');
  const best = page.locator('.best');
  for (const name of Object.keys(CODERS)) {
    await page.getByLabel('Examples').selectOption(`sizes-${name}`);
    const text = await page.locator('#text').inputValue();
    const sizes = Object.entries(CODERS).map(([method, code]) => [method, code(text).bits]);
    for (const [method, bits] of sizes) await expect(total(page, method)).toHaveText(grouped(bits));
    // No prefix code is shorter than Huffman's. The others win with or without the trees.
    const winners = name === 'shannon-fano' ? ['huffman', name] : [name];
    const least = Math.min(...sizes.map(([, bits]) => bits));
    expect(sizes.filter(([, bits]) => bits === least).map(([method]) => method)).toEqual(winners);
    expect(await best.evaluateAll((rows) => rows.map((one) => one.dataset.count))).toEqual(winners);
  }
  await page.getByLabel('Examples').selectOption('sizes-noise');
  await expect(page.locator('.sentence')).toContainText('None of the six methods');
  await expect(page.locator('.result')).toContainText('No lossless method can shrink everything');
  await expect(best).toHaveCount(0);
  const original = await figure(page, 'original');
  for (const name of ['rle', 'lz77', 'lz78', 'lzw', 'gzip']) {
    expect(await figure(page, name), name).toBeGreaterThan(original);
  }
});

test('a bar opens its method, which gives the same figure', async ({ page, open }) => {
  const text = 'aaaaaaaaaaaaaaabbbbbbbccccccddddddeeeee';
  const options = { maxRun: 7, window: 3 };
  // What other views leave in the address must not come along.
  const left = { alphabet: 'used', frequencies: 'a 1, b 1', method: 'shannon-fano' };
  await open('sizes', { text, 'max-run': options.maxRun, window: options.window, ...left });
  const own = { rle: { maxRun: options.maxRun }, lz77: { window: options.window } };
  for (const [name, code] of Object.entries(CODERS)) {
    const bits = grouped(code(text, own[name]).bits);
    await expect(total(page, name)).toHaveText(bits);
    await row(page, name).getByRole('button').press('Enter');
    const view = page.locator(`algo-${name === 'shannon-fano' ? 'huffman' : name}`);
    await expect(total(view, 'bits'), name).toHaveText(bits);
    await turnTo(page, 'Compress', 'Sizes');
  }
});

test('a bad option is named beside its field', async ({ page, open }) => {
  await open('sizes', { text: 'abc', window: 0 });
  await expect(page.locator('.field-window').getByRole('alert')).toContainText('from 1');
  await page.locator('#window').fill('');
  await expect(total(page, 'original')).toHaveText('24');
});

test('a file that is not text is measured as bytes', async ({ page, open }) => {
  await open('sizes');
  const buffer = Buffer.from(Array.from({ length: 100_000 }, (_, k) => (k * k) >> 9));
  await page.locator('#file').setInputFiles({ name: 'a.bin', mimeType: 'image/png', buffer });
  await expect(total(page, 'original')).toHaveText('800,000');
  await expect(total(page, 'lz78')).toHaveText(grouped(lz78(buffer).bits));
  // Two programs' gzips differ a little.
  const share = (await figure(page, 'gzip')) / 8 / gzipSync(buffer).length;
  expect(Math.abs(share - 1)).toBeLessThan(0.1);
});

test('the novel is measured by every method', async ({ page, open }) => {
  const { path, skip } = dataFile('texts/rouge-et-noir-one-line.txt');
  test.skip(Boolean(skip), skip);
  await open('sizes', { raw: true });
  await page.locator('#file').setInputFiles(path);
  const novel = readFileSync(path);
  await expect(total(page, 'original')).toHaveText(grouped(8 * novel.length), { timeout: 60_000 });
  await settled(page);
  await expect(total(page, 'lzw')).toHaveText(grouped(lzw(novel).bits));
  expect((await figure(page, 'gzip')) / 8 / gzipSync(novel).length).toBeCloseTo(1, 1);
});
