// The search view's picture: what it shows, and what can be done on it.

import { ALGORITHMS } from '../data.js';
import { expect, settled, test, total, turnTo } from './fixtures.js';

/** Sedgewick: Horspool's windows are 0, 5, 11, 14 and 15, and it reads 8 of the 21 letters. */
const NEEDLE = { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' };
const stairs = (page) => page.locator('.staircase');
const sentence = (page) => page.locator('.sentence');

/** The numbers in the column of comparisons. */
const tallies = (page) =>
  page.locator('.picture svg').evaluate((svg) => {
    const isTally = (text) => Number(text.getAttribute('x')) === svg.viewBox.baseVal.width - 4;
    return [...svg.querySelectorAll('text')].filter(isTally).map((it) => Number(it.textContent));
  });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test('the finished staircase comes first, unless the answer is kept back', async ({
  page,
  open,
}) => {
  await open('search', NEEDLE);
  expect(await tallies(page)).toEqual([1, 1, 2, 1, 6]);
  await expect(page.locator('.matches')).toBeVisible();
  await page.keyboard.press('r');
  await expect.poll(() => tallies(page)).toEqual([]);
  await expect(page.locator('.matches')).toHaveCount(0);
  await expect(page.getByRole('table').getByRole('cell')).toHaveText(['', '', '', '', '6']);

  await open('search', {
    text: 'aXaXaX',
    pattern: 'a',
    algorithm: 'naive',
    step: 2,
    reveal: 'false',
  });
  await expect(page.locator('.matches li b')).toHaveText(['0']);
  await expect(stairs(page).locator('.fill-accentWash')).toHaveCount(1);
});

test('rows out of sight are summed up, and the wheel and a drag reach them', async ({
  page,
  open,
}) => {
  // Each of the 98 windows of aab in a…a costs 3 comparisons.
  await open('search', { algorithm: 'naive', text: 'a'.repeat(100), pattern: 'aab', step: 'end' });
  const earlier = async () =>
    Number((await stairs(page).textContent()).match(/(\d+) earlier/)?.[1] ?? 0);
  const addsUp = async () => expect(sum(await tallies(page))).toBe(3 * 98);
  await addsUp();
  const atEnd = await earlier();
  await stairs(page).hover();
  await page.mouse.wheel(0, -200);
  await expect.poll(earlier).toBeLessThan(atEnd);
  await expect(stairs(page)).toContainText('later windows');
  await addsUp();
  const wheeled = await earlier();
  const { x, y } = await stairs(page).boundingBox();
  await page.mouse.move(x + 200, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 500, y + 100, { steps: 3 });
  await page.mouse.up();
  await expect.poll(earlier).toBeLessThan(wheeled);
  await addsUp();
  await expect(page).toHaveURL(/step=end/);
  await page.mouse.wheel(0, -5000);
  await expect.poll(earlier).toBe(0);
  await addsUp();
});

test('preprocessing draws its distance or border, and one press skips it', async ({
  page,
  open,
}) => {
  await open('search', { ...NEEDLE, step: 4 });
  await expect(page.locator('.workbench')).toContainText('d[D] = 2');
  await expect(page.locator('.listing .lit')).toHaveAttribute('data-values', /k\s=\s3/);
  await page.getByRole('button', { name: 'Skip to the search' }).click();
  await expect(sentence(page)).toContainText('t[5] = N and x[5] = E differ');
  await expect(page.locator('.listing .lit')).toHaveAttribute('data-values', /i\s=\s0, j\s=\s5/);

  // Three tests and five entries: the last is the border of the whole of abab.
  await open('search', { algorithm: 'morris-pratt', text: 'abab', pattern: 'abab', step: 8 });
  await expect(page.locator('.workbench')).toContainText('border ab, of length 2');
});

test('a click on the text goes to the step that reads it, and the end says what was saved', async ({
  page,
  open,
}) => {
  await open('search', NEEDLE);
  const click = (position) =>
    stairs(page).locator('svg > g').first().locator('.picks').nth(position).click();
  await click(17);
  await expect(sentence(page)).toContainText('position 15, t[17] = E and x[2] = E are equal');
  await click(3);
  await expect(sentence(page)).toContainText('No step reads t[3]');
  await page.getByRole('button', { name: 'Go to the end' }).click();
  // The naive search tries 16 windows: 13 fail at once, two start with N, and one is the match.
  await expect(sentence(page)).toContainText(
    '11 comparisons, against 23 for the naive search. 13 letters were never read.',
  );
});

test('a window has a hash, and only a hit lays the pattern under it', async ({ page, open }) => {
  // CLRS: 31415 hashes to 7 modulo 13, as do the windows at 6 and at 12, which is 67399.
  const hashing = { algorithm: 'rabin-karp', digits: 'decimal', base: 10, modulus: 13 };
  await open('search', { ...hashing, text: '2359023141526739921', pattern: '31415' });
  const rows = stairs(page).locator('svg > g', { hasText: /h =|collision/ });
  const hashes = [8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11].map((hash) => `h = ${hash}`);
  await expect(rows).toContainText(hashes.with(6, '31415h = hx ✓').with(12, '31415collision'));
  await expect(rows.filter({ hasText: '31415' })).toHaveCount(2);
});

test('every algorithm fits a column of notes, and paper gets every row', async ({ page, site }) => {
  await page.goto(site);
  const add = (algorithm) =>
    page.evaluate((algorithm) => {
      document.body.innerHTML = `<algo-search lang="fr" algorithm="${algorithm}" style="width:688px"></algo-search>`;
    }, algorithm);
  for (const algorithm of [...ALGORITHMS, 'naive']) {
    await add(algorithm);
    await settled(page);
    expect((await page.locator('algo-search').boundingBox()).height, algorithm).toBeLessThanOrEqual(
      700,
    );
    const hidden = () =>
      page.locator('.picture').evaluate((box) => box.scrollHeight - box.clientHeight);
    await expect.poll(hidden, algorithm).toBeLessThanOrEqual(1);
  }
  await expect(stairs(page)).toContainText('fenêtres suivantes');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await tallies(page)).toHaveLength(29 - 7 + 1);
});

test('Hebrew reads from the right, and a long table keeps its headings', async ({ page, open }) => {
  await open('search', { text: 'אבג דהו זחט', pattern: 'דהו' });
  const lefts = await page.locator('.matches mark').evaluate((mark) =>
    [...mark.parentNode.childNodes]
      .filter((node) => node.nodeName !== '#comment' && node.textContent.trim())
      .map((node) => {
        const range = new Range();
        range.selectNode(node);
        return range.getBoundingClientRect().left;
      }),
  );
  expect(lefts[0]).toBeGreaterThan(lefts[1]);
  expect(lefts[1]).toBeGreaterThan(lefts[2]);

  const pattern = 'abcdefghij'.repeat(4);
  await open('search', { algorithm: 'morris-pratt', text: pattern, pattern, step: 78 });
  await expect(page.locator('td.lit')).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByRole('rowheader', { name: 'f[j]' })).toBeInViewport({ ratio: 0.9 });
});

test('a text typed in another view comes with a pattern', async ({ page, open }) => {
  await open('huffman');
  await page.locator('#text').fill('mississippi');
  await turnTo(page, 'Search', 'Step by step');
  await expect(total(page, 'matches')).toHaveText('1');
});
