// A lesson given from the projector, and what it can keep back.

import { expect, test, total } from './fixtures.js';

const NEEDLE = { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' };
const bar = (page) => page.getByRole('group', { name: 'Projector mode' });
const project = (page) => page.getByRole('button', { name: 'Projector mode' }).click();

test('the bar changes view, algorithm and example without leaving', async ({ page, open }) => {
  await open('search', { ...NEEDLE, step: 7 });
  await project(page);
  await expect(page.locator('td.lit')).toBeInViewport();
  await expect(page.locator('.listing')).toHaveCount(0);
  await page.keyboard.press('c');
  await expect(page.locator('.listing .lit')).toBeInViewport();
  await bar(page).getByLabel('Examples').selectOption('aababab');
  await bar(page).getByLabel('Algorithm').selectOption('naive');
  await expect(total(page, 'comparisons')).toHaveText('22');
  await bar(page).getByLabel('View', { exact: true }).selectOption('huffman');
  await bar(page).getByLabel('Stage').selectOption('decode');
  await expect(page.locator('algo-huffman .projector')).toBeVisible();

  // The remote's arrows go to the steps, not to the menu that was used last.
  await expect(page.locator('.stage')).not.toHaveAttribute('data-step', '0');
  const step = Number(await page.locator('.stage').getAttribute('data-step'));
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.stage')).toHaveAttribute('data-step', String(step + 1));
});

test('the bar fades, and the pointer brings it back', async ({ page, open }) => {
  await open('search');
  await project(page);
  await expect(bar(page)).toHaveCSS('opacity', '0');
  await page.mouse.move(300, 300);
  await expect(bar(page)).toHaveCSS('opacity', '1');
});

test('the figure is larger than on the page, and refits to the screen', async ({ page, open }) => {
  await page.addInitScript(() => (Element.prototype.requestFullscreen = undefined));
  await page.setViewportSize({ width: 1024, height: 768 });
  await open('search', { text: 'abracadabra', pattern: 'dab' });
  const width = async () => (await page.locator('.picture svg').first().boundingBox())?.width;
  const onPage = await width();
  await project(page);
  await expect.poll(width).toBeGreaterThan(1.15 * onPage);
  const small = await width();
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(width).toBeGreaterThan(1.25 * small);
  await expect(page.locator('.sentence')).toBeInViewport({ ratio: 1 });
});

test('the attribute, the key and the toggle hide the totals', async ({ page, open }) => {
  await open('search', { ...NEEDLE, step: 7, reveal: 'false' });
  await expect(page.locator('[data-count=comparisons] dd')).toHaveText('1');
  await expect(page.locator('.total')).toHaveCount(0);
  await page.keyboard.press('r');
  await expect(total(page, 'matches')).toHaveText('1');
  await page.getByRole('button', { name: 'Hide what comes next' }).click();
  await expect(page.locator('.total')).toHaveCount(0);
});

test('a remote goes through a round of questions to its score', async ({ page, open }) => {
  // Two entries, d[a] = 2 and d[b] = 1, then the shifts of the windows at 0 and 3.
  await open('search', { text: 'xxxabc', pattern: 'abc' });
  await page.getByRole('button', { name: 'Your turn' }).click();
  const quiz = page.locator('.quiz');
  await expect(page.locator('.total')).toHaveCount(0);
  await quiz.getByRole('textbox').fill('2');
  await page.keyboard.press('Enter');
  await expect(page.locator('#prompt')).toContainText('d[b]');
  await quiz.getByRole('textbox').fill('7');
  await page.keyboard.press('Enter');
  const hint = await quiz.getByRole('alert').filter({ hasText: 'No.' }).innerText();
  await page.keyboard.press('Enter');
  await expect(quiz.getByRole('alert')).not.toHaveText(hint);
  await expect(quiz.getByRole('alert')).toContainText('= 1');
  for (const key of ['PageDown', 'ArrowRight', 'PageDown']) {
    await page.keyboard.press(key);
    await expect(quiz).toHaveCount(0);
    await page.keyboard.press(key);
    await expect(quiz).toBeVisible();
  }
  await expect(quiz).toContainText('Score: 1 right at the first try, out of 4 questions.');
});

test('a remote leaves the last score, and the next algorithm starts afresh', async ({
  page,
  open,
}) => {
  await open('search', { text: 'abb', pattern: 'ab', algorithm: 'naive', quiz: true });
  await project(page);
  await expect(async () => {
    await page.keyboard.press('PageDown');
    await expect(page.locator('.quiz.score')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.keyboard.press('PageDown');
  await expect(page.locator('.sentence')).toContainText('comparisons');
  await expect(page.locator('.stage')).not.toHaveAttribute('data-step', '0');
  await bar(page).getByLabel('Algorithm').selectOption('horspool');
  await expect(page.locator('.stage')).toHaveAttribute('data-step', '0');
});
