// "I get something else", beside a search.

import { readFileSync } from 'node:fs';
import { ALGORITHMS, dataFile } from '../data.js';
import { expect, paste, test, total } from './fixtures.js';

const DNA = { text: 'ATGACGATCTTGTGGCAC', pattern: 'CTTG' };
/** Sedgewick's example, where Horspool tries 0, 5, 11, 14 and 15. */
const NEEDLE = { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' };

const told = (page) => page.locator('.my-answer .told');
const field = (page) => page.getByLabel('My answer');
const link = (page) => page.getByRole('button', { name: 'I get something else' });
const nearest = (page) => page.locator('.fits li').first();

test('a count names its rule with a doubt, shows where it parts, and is adopted', async ({
  page,
  open,
}) => {
  await open('search', DNA);
  await expect(total(page, 'comparisons')).toHaveText('12');
  await link(page).click();
  await page.keyboard.type('14');
  await expect(told(page)).toContainText('would give 14');
  await expect(told(page)).toContainText('can agree by chance');
  await expect(nearest(page)).toHaveAttribute('data-algorithm', 'bad-character');
  await expect(told(page)).toContainText('at position 10, the page goes to 14 and you go to 11');
  await expect(page.locator('.parting svg')).toHaveCount(2);

  await page.getByLabel('My windows start at').fill('0 4 5 8 9 10 11 12');
  await expect(told(page)).not.toContainText('by chance');
  await page.getByLabel('My windows start at').fill('');
  await nearest(page).getByRole('button', { name: 'Use this rule' }).click();
  await expect(total(page, 'comparisons')).toHaveText('14');
  await expect(told(page)).toHaveText('The rule on this page gives 14 too.');

  await field(page).fill('1000');
  await expect(told(page)).toContainText('No rule and no usual slip gives 1,000');
  await field(page).fill('1.5');
  await expect(told(page)).toContainText('it has decimals');
  await page.locator('.my-answer').getByRole('button', { name: 'Close' }).click();
  await expect(link(page)).toBeFocused();
});

test('windows that nothing gives still show where they leave the rule', async ({ page, open }) => {
  await open('search', { ...NEEDLE, answer: '0 5' });
  await expect(told(page)).toContainText('So far your windows follow the rule');
  for (const [windows, ...said] of [
    ['0 5 11 14 15', 'exactly the windows of the rule'],
    ['0 5 11 13', 'No rule', 'the page goes to 14 and you go to 13'],
    ['1 6 12 14', 'take one from each', 'the page goes to 14 and you go to 13'],
    ['0 5 11 14 15 16', 'no longer fits'],
    ['0 5 11 9999', 'The occurrence at position 15, drawn dashed, is lost'],
    ['1000 / 0 5 11 14 15', 'no usual way of counting gives 1,000'],
    ['1 6 12 15 16', 'numbered from 1'],
  ]) {
    await field(page).fill(windows);
    for (const words of said) await expect(told(page)).toContainText(words);
  }
  await open('search', { ...NEEDLE, origin: 1, answer: '1 6 12 15 16' });
  await expect(told(page)).toHaveText('These are exactly the windows of the rule on this page.');
});

test('a slip shows the occurrence that it loses', async ({ page, open }) => {
  for (const [settings, slip, lost] of [
    [
      { text: 'abababcabab', pattern: 'abab', answer: '0 4 5 6 7', algorithm: 'naive' },
      'jump-after-match',
      '2',
    ],
    [{ text: 'caabccc', pattern: 'aab', answer: '0 2' }, 'first-position', '1'],
    [{ ...NEEDLE, answer: '0 5 11 14' }, 'last-window-forgotten', '15'],
  ]) {
    await open('search', settings);
    await page.locator(`[data-slip=${slip}] .fit`).first().click();
    await expect(page.locator('.parting')).toHaveAttribute('data-lost', lost);
  }
});

test('a table is given its form, or its wrong cell', async ({ page, open }) => {
  // The prefix function of Cormen, Leiserson, Rivest and Stein.
  await open('search', {
    text: 'abababaca',
    pattern: 'ababaca',
    algorithm: 'kmp',
    answer: '0 0 1 2 3 0 1',
  });
  await expect(told(page)).toContainText('right, in another form');
  await page.getByRole('button', { name: 'Use this form' }).click();
  await expect(told(page)).toContainText('it is the one on this page');
  await field(page).fill('0 0 1 2 1 0 1');
  await expect(told(page)).toContainText(
    'For j = 4, you have 1 instead of 3. The longest border of ababa is aba.',
  );

  await open('search', { ...NEEDLE, answer: "{'N': 5, 'E': 3, 'D': 2, 'L': 1}" });
  await expect(told(page)).toContainText('it is the one on this page');
  await field(page).fill('N5 E4 D2 L1');
  await expect(told(page)).toContainText('first copy instead of its last');
  await field(page).fill('N5 E3 D2 L1 other 7');
  await expect(told(page)).toContainText('you have 7 instead of 6');
});

test('under every algorithm, every explanation is worded and drawn in French', async ({
  page,
  open,
}) => {
  await open('search', { ...DNA, lang: 'fr', answer: '14' });
  for (const algorithm of ALGORITHMS) {
    await page.locator('#algorithm').selectOption(algorithm);
    await expect(page.locator('.told[aria-busy=false]')).toContainText('14');
  }
  await page.locator('#algorithm').selectOption('horspool');
  await page.getByRole('button', { name: /autres possibilités/ }).click();
  const fits = await page.locator('.fit').all();
  expect(fits.length).toBeGreaterThan(4);
  for (const fit of fits) {
    await fit.click();
    await expect(fit).toHaveAttribute('aria-pressed', 'true');
    await expect(told(page)).not.toContainText(/undefined|NaN/);
  }
});

test('it gives nothing away before the end is revealed', async ({ page, open }) => {
  await open('search', { ...DNA, answer: '14', reveal: 'false' });
  await expect(link(page)).toHaveCount(0);
  await expect(told(page)).toHaveCount(0);
  await page.getByRole('slider').press('End');
  await expect(told(page)).toContainText('would give 14');
});

test('on the novel, the lab program’s count is explained', async ({ page, open }) => {
  const { path, skip } = dataFile('texts/rouge-et-noir-one-line.txt');
  test.skip(Boolean(skip), skip);
  await open('search', { pattern: 'Julien' });
  await paste(page, page.locator('#text'), readFileSync(path, 'utf8'));
  await expect(total(page, 'matches')).toHaveText('1,908');
  const count = Number((await total(page, 'comparisons').textContent()).replace(/\D/g, ''));
  await link(page).click();
  await field(page).fill(String(count + 1908));
  await expect(page.locator('[data-slip=one-more-per-match]')).toBeVisible({ timeout: 60_000 });
  await expect(told(page)).toContainText('In the window at position 25377');
});

test('LZW codes are given their numbering, or their first wrong one', async ({ page, open }) => {
  await open('lzw', { text: 'barbapapabap', alphabet: 'bytes' });
  await link(page).click();
  // Over the text's own four letters, from 1.
  await page.keyboard.type('2 1 4 5 3 1 9 8');
  await expect(told(page)).toContainText('right, under another numbering');
  await expect(told(page)).toContainText('in ascending order, numbered from 1');
  await page.getByRole('button', { name: 'Use this numbering' }).click();
  await expect(told(page)).toContainText('exactly the codes on this page');
  await page.getByLabel('My codes').fill('2 1 4 2 1 3 1 9 8');
  await expect(told(page)).toContainText('number 4: you have 2 instead of 5');
  await expect(told(page)).toContainText('the longest word in the dictionary is ba');
  await page.getByLabel('My codes').fill('2 1 x');
  await expect(told(page).locator('.problem')).toContainText('x');
});
