// Figures as SVG, PNG, Markdown and text. tests/interop/latex.spec.js compiles the LaTeX.

import MarkdownIt from 'markdown-it';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { PNG } from 'pngjs';
import { expect } from './fixtures.js';
import { AWKWARD, AWKWARD_VIEWS, LECROQ, exportAll, noise, published } from './sharing.js';
import { hasInk, settingsOf, share, test } from './sharing.js';

const markdown = new MarkdownIt({ html: true });

/** The contents of the exported files, by name. */
async function exported(page, formats) {
  const paths = await exportAll(page, test.info().outputPath(), formats);
  return Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path)]));
}

/** The names of a document's elements, and the texts of those that `selector` picks. */
const parse = (page, source, type, selector) =>
  page.evaluate(
    ([source, type, selector]) => {
      const parsed = new DOMParser().parseFromString(source, type);
      const all = (query) => [...parsed.querySelectorAll(query)];
      const tags = [...new Set(all('*').map((node) => node.localName))];
      return { tags, texts: all(selector).map((node) => node.textContent) };
    },
    [source, type, selector],
  );

const parseSvg = (page, file) => parse(page, String(file), 'image/svg+xml', 'text');
const parseMarkdown = (page, file) =>
  parse(page, markdown.render(String(file)), 'text/html', 'th,td');

const SVG_TAGS = 'svg title g rect circle path text'.split(' ');
const TABLE_TAGS = 'html head body p strong table thead tbody tr th td'.split(' ');
const squeeze = (text) => text.replace(/\s+/g, '');

for (const [view, settings] of Object.entries(AWKWARD_VIEWS)) {
  test(`${view}: every export opens, and awkward signs stay text`, async ({ page, open }) => {
    await open(view, settings);
    const files = await exported(page, /SVG|PNG|Markdown|Text/);
    const seen = { svg: '', md: '' };
    for (const [name, file] of Object.entries(files)) {
      if (name.endsWith('.svg')) {
        const { tags, texts } = await parseSvg(page, file);
        expect(SVG_TAGS, name).toEqual(expect.arrayContaining(tags));
        seen.svg += texts.join('');
      } else if (name.endsWith('.png')) {
        expect(hasInk(file), name).toBe(true);
      } else if (name.endsWith('.md')) {
        const { tags, texts } = await parseMarkdown(page, file);
        expect(TABLE_TAGS, name).toEqual(expect.arrayContaining(tags));
        // The text file escapes nothing: Markdown must give back the same cells.
        const [, , heading, , ...rows] = String(files[name.replace(/md$/, 'txt')]).split('\n');
        expect(squeeze(texts.join('')), name).toBe(squeeze(heading + rows.join('')));
        seen.md += texts.join('');
      }
    }
    // An experiment's figures show counts alone.
    // These two draw figures alone, and none of the text.
    const signs = { experiment: ['KMP'], sizes: ['Shannon-Fano'] }[view] ?? [...AWKWARD].slice(14);
    for (const sign of signs) {
      expect(seen.svg).toContain(sign);
      if (!['compare', 'hash'].includes(view)) expect(seen.md).toContain(sign);
    }
  });
}

test('a transparent picture, or one of a single shade, has no ink', () => {
  const [clear, white, black] = ['00000000', 'ffffffff', '000000ff'];
  const picture = (...pixels) =>
    PNG.sync.write({ width: 2, height: 1, data: Buffer.from(pixels.join(''), 'hex') });
  expect(hasInk(picture(clear, clear))).toBe(false);
  expect(hasInk(picture(white, clear))).toBe(false);
  expect(hasInk(picture(white, white))).toBe(false);
  expect(hasInk(picture(black, black))).toBe(false);
  expect(hasInk(picture(white, black))).toBe(true);
});

test('the trace ends on the published count', async ({ page, open }) => {
  await open('search', settingsOf(LECROQ));
  const { texts } = await parseMarkdown(page, (await exported(page, 'Markdown'))['trace.md']);
  expect(texts.at(-2)).toBe(String(LECROQ.expected.comparisons));
});

test('the table of codes is the published one', async ({ page, open }) => {
  const { text, options, expected } = published('bac-2025-huffman');
  await open('huffman', { text, ...options, step: 'end' });
  const table = String((await exported(page, 'Text'))['huffman-codes.txt']);
  for (const [symbol, code] of Object.entries(expected.codes))
    expect(table).toMatch(new RegExp(`^${symbol} .* ${code}( |$)`, 'm'));
});

test('a figure that would be huge states its range', async ({ page, open }) => {
  await open('search', { text: noise(3000), pattern: 'abc', algorithm: 'naive', step: '1000' });
  const titles = (await share(page, 'Figures')).locator('.figure p');
  await expect(titles.first()).toContainText(/\d+ to \d+/);
  await expect(titles.last()).toContainText(/1,000 to 1,199/);
  const title = (await titles.first().textContent()).trim();
  await page.keyboard.press('Escape');
  const { texts } = await parseSvg(page, (await exported(page, 'SVG'))['staircase.svg']);
  expect(texts.join(' ')).toContain(title);
});

test('before the first window, the staircase is the finished one', async ({ page, open }) => {
  await open('search', settingsOf(LECROQ));
  const { texts } = await parseSvg(page, (await exported(page, 'SVG'))['staircase.svg']);
  expect(texts).toContain('✓');
});

test('a dark page still exports on white', async ({ page, open }) => {
  await open('search', { theme: 'dark' });
  const { data } = PNG.sync.read((await exported(page, 'PNG'))['staircase.png']);
  expect([...data.subarray(0, 4)]).toEqual([255, 255, 255, 255]);
});
