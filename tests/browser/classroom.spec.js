import { expect, test, total } from './fixtures.js';

const NEEDLE = { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' };
const expectStep = (page, step) =>
  expect(page.locator('.stage')).toHaveAttribute('data-step', String(step));

async function swipe(page, from, to) {
  const browser = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    browser.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await touch('touchMove', { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
  await touch('touchMove', to);
  await touch('touchEnd');
}

test('a course gives its names and options, and is remembered and linked', async ({
  page,
  open,
}) => {
  await open('search', { text: 'abaabbababaabbbb', pattern: 'abbbb' });
  await page.getByLabel('Course conventions').selectOption('nsi');
  await page.getByLabel('Algorithm').selectOption({ label: 'Boyer-Moore' });
  await expect(total(page, 'comparisons')).toHaveText('14');
  await expect(page.locator('.counts')).toContainText('lab program prints 15');
  await expect(page.locator('.rule')).toContainText('to the left of the mismatch');
  await expect(page).toHaveURL(/preset=nsi/);
  await open('search');
  await expect(page.getByLabel('Course conventions')).toHaveValue('nsi');
  await open('search', NEEDLE);
  await expect(page.getByLabel('Course conventions')).toHaveValue('');
});

test('Horspool means what the course says', async ({ page, open }) => {
  await open('search', { text: 'abracadabra', pattern: 'dab', preset: 'eduscol' });
  await expect(page.locator('.rule')).toContainText(
    /Horspool.*symbol that differs.*whole pattern/s,
  );
  await expect(total(page, 'windows')).toHaveText('4');
  await open('search', { algorithm: 'boyer-moore', pattern: 'GCAGAGAG', preset: 'mp2i' });
  // The period 7 for j = -1, then the shifts 7 7 7 2 7 4 7 1, plus m - 1 - j.
  await expect(page.getByRole('row', { name: 'd₂' }).getByRole('cell')).toHaveText([
    '15',
    '14',
    '13',
    '12',
    '6',
    '10',
    '6',
    '8',
    '1',
  ]);
});

test('Your turn asks, gives a hint and then the reason, and goes on after a right one', async ({
  page,
  open,
}) => {
  const answer = async (typed) => {
    await page.locator('.quiz input').fill(typed);
    await page.keyboard.press('Enter');
  };
  await open('search', { ...NEEDLE, quiz: '' });
  await expect(page.locator('.quiz')).toContainText('What goes in d[N]?');
  await expect(page.locator('td.lit')).toHaveText('');
  await answer('5');
  await expect(page.locator('.quiz')).toContainText(/Right\..*What goes in d\[E\]\?/);
  await page.getByRole('button', { name: 'Skip to the search' }).click();
  await expect(page.locator('.quiz')).toContainText('The window is at position 0.');

  await open('search', { ...NEEDLE, quiz: '', step: 5 });
  await expect(page.locator('.quiz')).toContainText('Where will the next one start?');
  await answer('6');
  await expect(page.locator('.reason')).toHaveText(/^\D*read its shift in the table\D*$/);
  await answer('6');
  await expect(page.locator('.reason')).toContainText('The window ends with N');
  await expectStep(page, 6);
  await answer(' 5 ');
  await expect(page.locator('.quiz')).toContainText('The window is at position 5.');
  await answer('6');
  await expect(page.locator('.reason')).toContainText('That is the length of the shift');

  // 31415 has hash 7; the text's first two windows have 8 and 9.
  const hashing = { algorithm: 'rabin-karp', digits: 'decimal', base: 10, modulus: 13 };
  await open('search', {
    ...hashing,
    text: '2359023141526739921',
    pattern: '31415',
    quiz: '',
    step: 7,
  });
  await expect(page.locator('.quiz')).toContainText(/The hash was 8;.*at position 1\?/);
  await answer('9');
  await expectStep(page, 8);
});

test('projector mode keeps the picture, table, sentence and count, and a remote steps', async ({
  page,
  open,
}) => {
  await open('search', NEEDLE);
  const size = () =>
    page.locator('.sentence').evaluate((p) => parseFloat(getComputedStyle(p).fontSize));
  const before = await size();
  await page.getByRole('button', { name: 'Projector mode' }).click();
  await expect(page.locator('#text, .listing')).toHaveCount(0);
  await expect(page.getByRole('table')).toBeInViewport({ ratio: 1 });
  await expect(total(page, 'comparisons')).toBeVisible();
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  expect(await size()).toBeGreaterThan(1.3 * before);
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expectStep(page, 2);
  await page.getByLabel('Stage').selectOption('search');
  await expectStep(page, 6);
  await page.getByLabel('Examples').selectOption('aababab');
  await page.getByLabel('Algorithm').selectOption('naive');
  await expect(total(page, 'comparisons')).toHaveText('22');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Page Down');
  await page.getByRole('button', { name: 'Close' }).click();
  await page.keyboard.press('f');
  await expect(page.locator('#text')).toBeVisible();
});

test('steps are announced, but not during play', async ({ page, open }) => {
  await open('search', { ...NEEDLE, step: 5 });
  const spoken = page.locator('.narration [role=status]');
  await page.keyboard.press('ArrowRight');
  await expect(spoken).toHaveText('In the window at position 0, t[5] = N and x[5] = E differ.');
  await page.keyboard.press('Space');
  await expect(page.locator('[data-count=windows] .now')).not.toHaveText('1');
  await expect(spoken).toHaveText('');
  await page.keyboard.press('Space');
  await expect(spoken).not.toHaveText('');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('the first screen has the controls, and they work by touch', async ({ page, open }) => {
    await open('search', { lang: 'fr' });
    const next = page.getByRole('button', { name: 'Étape suivante' });
    await expect(next).toBeInViewport({ ratio: 1 });
    await next.tap();
    await expectStep(page, 1);
  });

  test('a question is not left under the player', async ({ page, open }) => {
    await open('search', { lang: 'fr', quiz: '', algorithm: 'rabin-karp', step: 9 });
    const box = (selector) => page.locator(selector).boundingBox();
    await expect(async () => {
      const [quiz, player] = [await box('.quiz'), await box('.player')];
      expect(quiz.y + quiz.height).toBeLessThanOrEqual(player.y);
    }).toPass({ timeout: 5000 });
  });

  test('a round is answered by dragging and tapping the pattern, with the table in sight', async ({
    page,
    open,
  }) => {
    // Sedgewick's windows are 0, 5, 11, 14 and 15; the last shift leads to 16.
    await open('search', { ...NEEDLE, quiz: '', step: 5 });
    const [quiz, loose] = [
      page.locator('.quiz'),
      page.locator('.staircase rect.fill-mark.stroke-ink'),
    ];
    const asks = async (window) => {
      await expect(quiz).toContainText(`The window is at position ${window}.`);
      await expect(page.getByRole('table')).toBeInViewport({ ratio: 1 });
      const { x, y, width, height } = await loose.first().boundingBox();
      const cell = (await loose.nth(1).boundingBox()).x - x;
      return (shift) => ({ x: x + width / 2 + shift * cell, y: y + height / 2 });
    };
    let at = await asks(0);
    await swipe(page, at(0), at(3));
    await expect(page.locator('.reason')).toContainText('read its shift in the table');
    await swipe(page, at(3), at(5));
    for (const [window, shift] of [
      [5, 6],
      [11, 3],
      [14, 1],
      [15, 1],
    ]) {
      at = await asks(window);
      await page.touchscreen.tap(at(shift).x, at(shift).y);
    }
    await expect(quiz).toContainText('4 right at the first try, out of 5 questions');
  });

  test('a finger reaches the rows that are out of sight', async ({ page, open }) => {
    await open('search', { algorithm: 'naive' });
    const stairs = page.locator('.staircase');
    await expect(stairs).not.toContainText('earlier');
    const { x, y } = await stairs.boundingBox();
    await swipe(page, { x: x + 150, y: y + 190 }, { x: x + 150, y: y + 95 });
    await expect(stairs).toContainText('5 earlier windows');
  });

  test('the player stays in reach when the picture is taller than the screen', async ({
    page,
    open,
  }) => {
    await open('hash');
    await expect(page.getByRole('button', { name: 'Play' })).toBeInViewport({ ratio: 1 });
  });
});

test('a skipped question is not praised for an earlier answer', async ({ page, open }) => {
  await open('search', { ...NEEDLE, quiz: '' });
  const next = page.getByRole('button', { name: 'Next step' });
  await page.locator('.quiz input').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.locator('.praise')).toBeVisible();
  await page.getByRole('button', { name: 'Previous step' }).click();
  await expectStep(page, 0);
  await next.click();
  await page.getByRole('button', { name: 'Show the answer' }).click();
  await expectStep(page, 1);
  await expect(page.locator('.praise')).toHaveCount(0);
});
