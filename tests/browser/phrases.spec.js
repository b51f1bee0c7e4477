// RLE, LZ77 and LZ78, and what they share with LZW.

import { join } from 'node:path';
import { unlz77, unlz78, unrle } from '../../dist/algotexte.mjs';
import { forward, sentence } from './compression.js';
import { dist, expect, paste, test, total, turnTo } from './fixtures.js';
import { entries, exportedRows, line } from './phrases.js';

const picks = (page) => page.locator('.strip .picks');

test('RLE takes a text, a list of numbers and a picture', async ({ page, open }) => {
  // NSI practical paper 2026, no. 1.
  await open('rle', { text: '[4, 4, 4, 0, 5, 5]' });
  await expect(line(page, 'coded')).toHaveText('3 4 1 0 2 5');
  await expect(page.locator('.counts')).toContainText('100% of the original, 0% saved');
  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByLabel('A token starts with').selectOption('value-first');
  await expect(line(page, 'coded')).toHaveText('4 3 0 1 5 2');

  const text = page.getByLabel('Text', { exact: true });
  await text.fill('0110\n0011');
  await expect(line(page, 'coded')).toHaveText('0 1 1 2 0 3 1 2');
  const picture = page.getByRole('img', { name: 'The picture, of 4 × 2 pixels' });
  await expect(picture.locator('.fill-ink')).toHaveCount(2);
  await text.fill('7 300');
  await expect(page.locator('.field-text .problem')).toContainText('Value number 2, 300');
  await page.getByRole('button', { name: 'Read it as plain text' }).click();
  await expect(line(page, 'coded')).toHaveText('7 1 ␣1 3 1 0 2');
});

test('LZ77 draws its window, and an arrow for each copy', async ({ page, open }, { outputDir }) => {
  await open('lz77', { text: 'abracadabra' });
  await expect(line(page, 'coded')).toHaveText('(0,0,a) (0,0,b) (0,0,r) (3,1,c) (2,1,d) (7,4)');
  const arrows = page.locator('.strip path.fill-accent');
  await expect(arrows).toHaveCount(3);
  await open('lz77', { text: 'abababa!', step: 6 });
  await expect(sentence(page)).toContainText('starts 2 symbols back. It overlaps the copy');
  await expect(arrows).toHaveCount(1);
  await expect(page.locator('.strip text', { hasText: 'window' })).toBeVisible();
  expect((await exportedRows(page, outputDir))['lz77-trace']).toEqual([
    'a|0|0|a',
    'b|0|0|b',
    'ababa!|2|5|!',
  ]);
});

test('LZ78 grows its dictionary, and hides what comes next on request', async ({ page, open }) => {
  await open('lz78', { text: 'abababa', reveal: 'false' });
  await expect(page.locator('.total, .sizes, .details svg')).toHaveCount(0);
  await expect(entries(page)).toHaveCount(0);
  await forward(page, 6);
  await expect(entries(page)).toHaveText(['1 a', '2 b', '3 ab']);
  await expect(line(page, 'coded')).toHaveText('(0,a) (0,b) (1,b)');
  await expect(page.locator('.total, .sizes')).toHaveCount(0);
});

test('typed tokens are decoded, and a bad one is named', async ({ page, open }) => {
  await open('lz77', { tokens: '(0,0,a)(0,0,b)(2,5,!)' });
  await expect(line(page, 'decoded')).toHaveText('abababa!');
  const [tokens, problem] = [page.getByLabel('Tokens to decode'), page.locator('.problem')];
  for (const [typed, fault] of [
    ['(0,0,a) (3,1,b)', 'Token number 2, (3,1,b), copies from outside the text'],
    ['(0,0,a) (1,x,b)', 'Token number 2, (1,x,b), cannot be read'],
    ['(0,0,a) (1,9999999999,b)', 'over the limit of 16 MiB'],
  ]) {
    await tokens.fill(typed);
    await expect(problem).toContainText(fault);
    await expect(tokens).toHaveValue(typed);
  }
  await turnTo(page, 'Compress', 'RLE');
  await expect(tokens).toHaveValue('');
  await tokens.fill('2 255 1 0');
  await expect(line(page, 'decoded')).toHaveText('255 255 0');
});

test('"Your turn" is answered on the figure, or by spelling a token', async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open('lz77', { text: 'abcab!', quiz: 'true' });
  const [prompt, reason] = [page.locator('#prompt'), page.locator('.reason')];
  await expect(prompt).toContainText('From position 3, how long');
  await picks(page).nth(0).click();
  await expect(reason).toContainText('Try each start in the window');
  await picks(page).nth(2).click();
  await expect(reason).toContainText('We can copy ab and no more');
  await picks(page).nth(1).click();
  await expect(prompt).toContainText('How far back');
  await expect(page.locator('.strip path')).toHaveCount(0);
  await picks(page).nth(0).click();
  await expect(page.locator('.score')).toContainText('1 right at the first try, out of 2');

  await open('rle', { tokens: '3a', quiz: 'true' });
  await page.locator('.quiz input').fill('aaa');
  await page.locator('.quiz input').press('Enter');
  await expect(page.locator('.score')).toContainText('1 right at the first try, out of 1');
});

test('a long text is followed to its end, a screenful at a time', async ({ page, open }) => {
  await open('lz77', { text: 'a', step: 'end' });
  // After the first symbol, each token codes 15 + 1.
  await paste(page, page.getByLabel('Text', { exact: true }), 'a'.repeat(1 + 16 * 20_000));
  await expect(total(page, 'tokens')).toHaveText('20,001');
  await expect(page.locator('.strip svg')).toHaveAttribute('aria-label', /to 320,001 of 320,001/);
  expect(await page.locator('.strip text').count()).toBeLessThan(400);
});

for (const [view, decode, fields] of [
  ['rle', unrle, ['count']],
  ['lz77', unlz77, ['distance', 'length']],
  ['lz78', unlz78, ['index']],
]) {
  test(`the key of a ${view} worksheet decodes to its texts`, async ({ page, open }) => {
    await page.addInitScript(() => (window.print = () => {}));
    await open(view, { text: 'banana' });
    await page.getByRole('button', { name: 'Worksheets' }).click();
    await page.getByLabel('Start with the example on screen').check();
    await page.getByRole('button', { name: 'Print' }).click();
    const halves = page.locator('algo-worksheet .key .half');
    await expect(halves).toHaveCount(7);
    const solved = await halves.evaluateAll((all) =>
      all.map((half) => ({
        text: half.querySelector('p code, output').textContent,
        isDecoding: half.querySelector('output') !== null,
        rows: [...half.querySelectorAll('tr')]
          .slice(1)
          .map((row) => [...row.cells].map((cell) => cell.textContent.trim())),
      })),
    );
    expect(solved[0].text).toBe('banana');
    for (const { text, isDecoding, rows } of solved) {
      const tokens = rows.map((row) => {
        const cells = row.slice(isDecoding ? 0 : 1);
        const numbers = fields.map((field, k) => [field, Number(cells[k])]);
        return { ...Object.fromEntries(numbers), symbol: cells[fields.length] || undefined };
      });
      expect(decode(tokens)).toBe(text);
    }
  });
}

/** In the page: the steps at which a language has no lit line. A missing message fails the test too. */
async function walk([view, attributes]) {
  const element = document.body.appendChild(document.createElement(`algo-${view}`));
  const find = (selector) => element.shadowRoot.querySelector(selector);
  const show = async (changes) => {
    for (const [name, value] of Object.entries(changes)) element.setAttribute(name, value);
    await element.updateComplete;
    while (!find(`[data-step="${element.getAttribute('step')}"]`))
      await new Promise((resolve) => setTimeout(resolve));
  };
  await show({ ...attributes, step: 1, code: 'pseudo' });
  const dark = [];
  for (let step = 1; step <= Number(find('[type=range]').max); step++) {
    for (const [lang, code] of [
      ['fr', 'pseudo'],
      ['en', 'pseudo'],
      ['fr', 'python'],
      ['en', 'ocaml'],
      ['fr', 'c'],
    ]) {
      await show({ step, lang, code });
      if (!find('.listing .lit')) dark.push([step, lang, code]);
    }
  }
  element.remove();
  return dark;
}

test('each step is worded, and lights a line in each language', async ({ page }) => {
  await page.addScriptTag({ path: join(dist, 'algotexte.js') });
  for (const run of [
    ['rle', { text: 'aaab', 'max-run': 2, tokens: '2a 0b' }],
    ['rle', { text: '1 1 2', order: 'value-first' }],
    ['lz77', { text: 'aaaabab', 'max-length': 2 }],
    ['lz77', { text: 'a', tokens: '(0,0,a)(1,1)(0,0,a)' }],
    ['lz78', { text: 'aaba' }],
    ['lz78', { text: 'a', tokens: '0a 2b' }],
    ['lzw', { text: 'aaab', 'clear-code': '', 'end-code': '' }],
  ]) {
    expect(await page.evaluate(walk, run), run[0]).toEqual([]);
  }
});
