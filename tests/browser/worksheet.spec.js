// Worksheets, from their dialog to the paper.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { search, unlzw } from '../../dist/algotexte.mjs';
import { expectAccessible } from './accessible.js';
import { dist, expect, settled, test } from './fixtures.js';

const ALGORITHMS = ['naive', 'kmp', 'automaton', 'horspool', 'boyer-moore', 'rabin-karp'];
/** A4 less its margins, in CSS pixels. */
const PAPER = { width: 695, height: 1039 };

test.beforeEach(({ page }) =>
  page.addInitScript(() => (window.print = () => (window.prints = (window.prints ?? 0) + 1))),
);

const openPanel = (page) => page.getByRole('button', { name: /^(Worksheet|Fiche)/ }).click();
const onPaper = (page, selector) => page.locator(`algo-worksheet ${selector}`);

/** Fills the panel and prints. Returns the exercises, blank and solved. */
async function print(page, { size = 'medium', count = 3, seed = 7 } = {}) {
  const before = await page.evaluate(() => window.prints ?? 0);
  await page.locator('#worksheet-size').selectOption(size);
  await page.locator('#worksheet-count').fill(String(count));
  await page.locator('#worksheet-seed').fill(String(seed));
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(() => window.prints)).toBe(before + 1);
  const read = (articles) =>
    articles.map((article) => {
      const texts = (selector, scope = article) =>
        [...scope.querySelectorAll(selector)].map((node) => node.textContent.trim());
      return {
        given: texts('hgroup code, .half > p:first-child code'),
        drawn: texts('svg text.mono').join(''),
        tables: [...article.querySelectorAll('table')].map((table) =>
          [...table.rows].map((row) => texts('th, td', row)),
        ),
        answers: texts('output'),
      };
    });
  const [blanks, keys] = ['.blank', '.key'].map((part) => onPaper(page, `${part} article`));
  return { blanks: await blanks.evaluateAll(read), keys: await keys.evaluateAll(read) };
}

test('a search sheet follows the course, and its key solves its blanks', async ({ page, open }) => {
  await open('search', { preset: 'eduscol', algorithm: 'bad-character' });
  await openPanel(page);
  const { blanks, keys } = await print(page, { count: 5 });
  await expect(onPaper(page, '.blank header')).toContainText(/Horspool.*in the whole pattern/s);
  expect(new Set(blanks.map(({ drawn }) => drawn)).size).toBe(5);
  blanks.forEach(({ given, drawn: t, tables, answers }, index) => {
    const x = given[0].replace('x = ', '');
    const options = { algorithm: 'bad-character', badCharacter: 'whole-pattern', stop: 'first' };
    const key = keys[index];
    expect(key.answers.map(Number)).toEqual([t.indexOf(x), search(t, x, options).comparisons]);
    const symbols = [...new Set(x)];
    expect(key.tables[0][1].slice(1)).toEqual([...symbols.map((a) => `${x.lastIndexOf(a)}`), '−1']);
    // The blank shows the text and the headings, and nothing else.
    expect(t).toMatch(/^[a-z␣]{18,22}$/);
    expect([...answers, ...tables[0].slice(1).flatMap((row) => row.slice(1))].join('')).toBe('');
  });
});

test('the seed decides the sheet', async ({ page, open }) => {
  await open('search');
  await openPanel(page);
  const first = await print(page);
  expect(await print(page, { seed: 8 })).not.toEqual(first);
  expect(await print(page)).toEqual(first);
});

test('the preview follows the fields, and each part carries its seed', async ({ page, open }) => {
  await open('search');
  await openPanel(page);
  await page.locator('#worksheet-seed').fill('1977');
  await page.getByLabel('Exercises', { exact: true }).fill('2');
  const preview = page.getByRole('group', { name: 'Preview' });
  await expect(preview.locator('header')).toContainText([/seed 1977/, /seed 1977/]);
  await expect(preview.locator('.blank article')).toHaveCount(2);
  await expectAccessible(page);
});

test('a sheet can start with the example on screen, if that fits', async ({ page, open }) => {
  const box = page.getByLabel('Start with the example on screen');
  await open('search', { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' });
  await openPanel(page);
  await box.check();
  const { blanks, keys } = await print(page);
  expect(blanks).toHaveLength(3);
  expect(blanks[0]).toMatchObject({ given: ['x = NEEDLE'], drawn: 'FINDINAHAYSTACKNEEDLE' });
  expect(keys[0].answers).toEqual(['15', '11']);

  // The sheet's own hash is modulo 13.
  await open('hash');
  await openPanel(page);
  await box.check();
  await print(page);
  await expect(onPaper(page, '.blank article').first()).toContainText('256 and the modulus 11');

  await open('search', { text: 'ab'.repeat(25), pattern: 'ab' });
  await openPanel(page);
  await expect(box).toBeDisabled();
  await expect(page.getByRole('dialog')).toContainText('more than 48 symbols');
});

test('Rabin-Karp gets numbers for a pencil, and a collision', async ({ page, open }) => {
  await open('search', { algorithm: 'rabin-karp' });
  await openPanel(page);
  const { keys } = await print(page);
  await expect(onPaper(page, '.blank header')).toContainText('in base 10 modulo 13');
  for (const { given, tables } of keys) {
    const [, t, hashes, verdicts] = tables[1].map((row) => row.slice(1));
    const windows = t.slice(2).map((_, i) => t.slice(i, i + 3).join(''));
    expect(hashes.slice(0, -2).map(Number)).toEqual(windows.map((u) => u % 13));
    expect(windows[verdicts.indexOf('✗')] % 13).toBe(given[0].slice(-3) % 13);
  }
});

test('a sheet follows the notation and the hash of the course', async ({ page, open }) => {
  const start = async (settings) => {
    await open('search', settings);
    await openPanel(page);
    await page.getByLabel('Start with the example on screen').check();
    return (await print(page, { count: 2 })).keys;
  };
  const lastRow = ({ tables }) => tables[0].at(-1).slice(1).join('');
  const twice = (word) => ({ text: word, pattern: word });
  // A prefix function from a code review, and `nextval` from exam notes.
  const [prefix] = await start({
    algorithm: 'morris-pratt',
    'table-form': 'prefix',
    ...twice('AABCAB'),
  });
  expect(lastRow(prefix)).toBe('010010');
  const [nextval] = await start({ algorithm: 'kmp', origin: '1', ...twice('ababaaababaa') });
  expect([lastRow(nextval).slice(0, 12), nextval.answers[0]]).toEqual(['010104210104', '1']);
  // A textbook's worst case for its loop.
  const [worst] = await start({
    algorithm: 'naive',
    overhang: '',
    text: 'x'.repeat(18),
    pattern: 'xxxxxxxxxy',
  });
  expect(worst.answers.at(-1)).toBe('99');

  const [, { given, tables }] = await start({
    algorithm: 'rabin-karp',
    base: '1',
    digits: 'rank',
    ...twice('abc'),
  });
  const sum = [...given[0].slice(4)].reduce((total, a) => total + parseInt(a, 36) - 9, 0);
  expect(tables[0][1]).toEqual([String(sum), '1']);
});

test("Huffman's key counts the text and gives a prefix code", async ({ page, open }) => {
  await open('huffman');
  await openPanel(page);
  const { blanks, keys } = await print(page);
  for (const { drawn, tables } of blanks) {
    expect([drawn, ...tables[0].slice(1).flatMap((row) => row.slice(1))].join('')).toBe('');
  }
  for (const { given, tables, answers } of keys) {
    const rows = tables[0].slice(1);
    for (const [symbol, weight, code] of rows) {
      expect(Number(weight)).toBe(given[0].split(symbol).length - 1);
      expect(rows.filter((other) => other[2].startsWith(code))).toHaveLength(1);
    }
    expect(Number(answers[0])).toBe(rows.reduce((sum, [, n, code]) => sum + n * code.length, 0));
  }
});

test("LZW's key follows the alphabet and the end code", async ({ page, open }) => {
  await open('lzw', { text: 'xyx', alphabet: 'zyx', 'first-code': 1, 'end-code': true });
  await openPanel(page);
  const { blanks, keys } = await print(page);
  const decode = (table, column) => {
    const codes = table.slice(1).flatMap((row) => (row[column] ? Number(row[column]) : []));
    return unlzw(codes, { alphabet: [...'zyx'], firstCode: 1, endCode: true });
  };
  blanks.forEach(({ given, tables }, index) => {
    expect(decode(keys[index].tables[0], 2)).toBe(given[0]);
    expect(decode(tables[1], 0)).toBe(keys[index].answers[0]);
    expect(tables[0].slice(1).flat().join('')).toBe(given[0]);
  });
});

for (const subject of [...ALGORITHMS, 'huffman', 'lzw']) {
  test(`the longest ${subject} exercise fits a page`, async ({ page, open }) => {
    const settings = { lang: 'fr', 'table-form': 'both', 'bad-character': 'before-mismatch' };
    const isSearch = ALGORITHMS.includes(subject);
    await open(isSearch ? 'search' : subject, { ...settings, algorithm: subject });
    await openPanel(page);
    await print(page, { size: 'long', count: 10 });
    await page.setViewportSize(PAPER);
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('algo-playground')).toBeHidden();
    const heading = await onPaper(page, '.blank header').boundingBox();
    // A taller heading would not be repeated on each page.
    expect(heading.height).toBeLessThan(PAPER.height / 4);
    for (const article of await onPaper(page, 'article').all()) {
      const { x, width, height } = await article.boundingBox();
      expect(x + width).toBeLessThanOrEqual(PAPER.width);
      expect(heading.height + height).toBeLessThan(PAPER.height);
    }
  });
}

test('it prints from a file and under a strict policy, then leaves', async ({ page, site }) => {
  await page.route(site, async (route) => {
    const headers = {
      'content-type': 'text/html',
      'content-security-policy': "default-src 'self' 'wasm-unsafe-eval'",
    };
    await route.fulfill({ response: await route.fetch(), headers });
  });
  for (const address of [pathToFileURL(join(dist, 'algotexte.html')).href, site]) {
    await page.emulateMedia({ media: null });
    await page.goto(address);
    await settled(page);
    await openPanel(page);
    await print(page, { size: 'short', count: 4 });
    await expect(page.locator('algo-worksheet')).toBeHidden();
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf.match(/\/MediaBox \[0 0 59[45][\d.]* 84[12]/g)).toHaveLength(4);
    await page.keyboard.press('Escape');
    await expect(page.locator('algo-worksheet')).toHaveCount(0);
  }
});

test('a refusal names its cause, and keeps the input', async ({ page, open }) => {
  await open('lzw', { text: 'abab', width: 8 });
  await openPanel(page);
  const [count, alert] = [
    page.locator('#worksheet-count'),
    page.locator('.worksheet [role=alert]'),
  ];
  await count.fill('41');
  await page.getByRole('button', { name: 'Print' }).click();
  await expect(alert).toHaveText('The number of exercises must be a whole number from 1 to 40.');
  await expect(count).toHaveValue('41');
  await count.fill('2');
  await expect(alert).toContainText('room to grow');
  await expectAccessible(page);
});

test('a view of several algorithms lets one be chosen', async ({ page, open }) => {
  await open('compare');
  await openPanel(page);
  await page.locator('#worksheet-algorithm').selectOption('kmp');
  await print(page);
  await expect(onPaper(page, '.blank header strong')).toHaveText('KMP');
});
