import { expect, paste, test } from './fixtures.js';
import { expectAccessibleAtBothWidths } from './accessible.js';
import { expectCompact, expectProjected, exportFigures } from './charts.js';

const AABABAB = { pattern: 'aababab', text: 'aabbbababacaabbaba' };
const NEEDLE = { pattern: 'NEEDLE', text: 'FINDINAHAYSTACKNEEDLE' };

const row = (page, name) =>
  page.locator('[aria-busy=false] .costs tr', {
    has: page.getByRole('button', { name, exact: true }),
  });
const comparisons = (page, name) => row(page, name).locator('td').first();
const strips = (page) => page.locator('[aria-busy=false] [data-strips="8"]').waitFor();

test('the counts are the published ones, and follow the typing', async ({ page, open }) => {
  await open('compare', AABABAB);
  const published = { Naive: '22', Horspool: '12', 'Bad character': '14', 'Boyer-Moore': '8' };
  for (const [name, count] of Object.entries(published)) {
    await expect(comparisons(page, name)).toHaveText(count);
  }
  const bars = page.getByRole('img', { name: /^Operations/ });
  await expect(bars).toContainText('18 transitions');
  await expect(bars).toContainText('0 comparisons and 12 hashes');
  await page.locator('#pattern').fill('z');
  await expect(comparisons(page, 'Horspool')).toHaveText('18');
});

test('a strip shows what was never read, and a cell leads to its step', async ({ page, open }) => {
  await open('compare', NEEDLE);
  await strips(page);
  const digest = page.locator('.strips tr', { hasText: 'Horspool' }).locator('td');
  await expect(digest).toHaveText(['11', '13', /^0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, /]);
  const strip = page.getByRole('img', { name: /^Horspool,/ });
  const cell = strip.locator('.picks', { hasText: 'Position 10:' });
  await cell.click();
  // Five entries of the table, then a comparison and a shift in window 0, then this comparison.
  await expect(page.locator('algo-search [data-step="8"]')).toBeVisible();
  await expect(page.locator('#algorithm')).toHaveValue('horspool');
});

test('a million characters are counted, binned and raced', async ({ page, open }) => {
  await open('compare', { pattern: 'bbbb', text: 'a' });
  await paste(page, page.locator('#text'), 'a'.repeat(1_000_000));
  await expect(comparisons(page, 'Naive')).toHaveText('999,997');
  await expect(comparisons(page, 'Horspool')).toHaveText('250,000');
  await expect(page.getByRole('img', { name: /^Horspool,/ })).toContainText(
    '750,000 symbols never read (75%)',
  );
  await page.getByRole('button', { name: 'Race' }).click();
  await page.getByRole('button', { name: 'Go to the end' }).click();
  await expect(page.locator('.sentence')).toContainText('Boyer-Moore finished first, in 250,000');
});

test('the racers make one operation per tick', async ({ page, open }) => {
  await open('compare', { ...NEEDLE, panel: 'race', racers: 'naive horspool' });
  for (let tick = 0; tick < 3; tick++) await page.keyboard.press('ArrowRight');
  const lanes = page.locator('.picture tr');
  await expect(lanes).toHaveText([
    /Position/,
    /Naive\s*2\s*0 matches/,
    /Horspool\s*11\s*0 matches/,
  ]);
  await page.keyboard.press('End');
  await expect(lanes.last()).toContainText('First, in 11 operations · 1 match');
  await page.getByLabel('KMP automaton').check();
  await expect(lanes).toHaveCount(4);
});

test('on a phone, the race follows its leader', async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open('compare', { text: 'a'.repeat(100), pattern: 'bbbb', panel: 'race', step: 20 });
  const scrolled = () => page.locator('.picture .scroll').evaluate((box) => box.scrollLeft);
  await expect.poll(scrolled).toBeGreaterThan(390);
  await page.getByRole('slider').fill('1');
  await expect.poll(scrolled).toBeLessThan(60);
});

test('best and worst inputs reach the bounds, and a wrong size is explained', async ({
  page,
  open,
}) => {
  await open('compare');
  await page.locator('#case-of').selectOption('horspool');
  await page.locator('#case-n').fill('100');
  await page.locator('#case-m').fill('101');
  await page.getByRole('button', { name: 'Worst case' }).click();
  await expect(page.locator('.field-case-m .problem')).toContainText('from 1 to 100');
  await page.locator('#case-m').fill('10');
  await page.getByRole('button', { name: 'Worst case' }).click();
  await expect(comparisons(page, 'Horspool')).toHaveText('910');
  await expect(page.locator('#pattern')).toHaveValue('baaaaaaaaa');
  await expect(page.locator('.problem')).toHaveCount(0);
  await page.getByRole('button', { name: 'Best case' }).click();
  await expect(comparisons(page, 'Horspool')).toHaveText('10');
});

test('odd inputs get a message or a figure, never a fault', async ({ page, open }) => {
  await open('compare', { text: 'abc', pattern: '' });
  await expect(page.locator('.field-pattern .problem')).toContainText('empty');
  await open('compare', { ...NEEDLE, panel: 'race', racers: 'naive quick' });
  await expect(page.locator('.problem')).toContainText('racers');
  for (const panel of ['counts', 'race']) {
    for (const text of ['', 'ab']) {
      await open('compare', { text, pattern: 'abc', panel, step: 'end' });
      await expect(page.locator('.notice')).toContainText('longer than the text');
      await expect(page.locator('.result')).not.toContainText(/NaN|undefined|∞/);
    }
  }
});

test('both panels are accessible, and fit a phone', async ({ page, open }) => {
  await open('compare', { lang: 'fr', text: 'gigogne '.repeat(5), pattern: 'gig' });
  await strips(page);
  await expectAccessibleAtBothWidths(page);
  await open('compare', { panel: 'race', step: '9', theme: 'dark' });
  await expectAccessibleAtBothWidths(page);
});

test('its figures export', async ({ page, open }) => {
  await open('compare', AABABAB);
  const pictures = await exportFigures(page, 'SVG');
  expect(pictures['operations.svg']).toContain('18 transitions');
  expect(pictures['reads.svg']).toContain('never read');
  expect(pictures['race.svg']).toContain('Boyer-Moore');
  expect((await exportFigures(page, 'Markdown'))['costs.md']).toMatch(/Horspool *\| *12 /);
});

test('the counts end on their meaning, and can be kept back', async ({ page, open }) => {
  await open('compare', { ...AABABAB, reveal: 'false' });
  await expect(page.locator('.result')).not.toContainText(/\d/);
  await page.getByRole('button', { name: /answer/ }).click();
  await expect(page.locator('.sentence')).toContainText(
    'Boyer-Moore makes the fewest operations: 8, against 22',
  );
});

test('the race opens finished unless that is kept back, with the racers of the course', async ({
  page,
  open,
}) => {
  const lanes = page.locator('.picture tr');
  await open('compare', { ...AABABAB, panel: 'race', preset: 'nsi' });
  await expect(lanes).toHaveText([
    /Position/,
    /Naive.*in \d+ op/s,
    /Horspool.*in \d+ op/s,
    /Boyer-Moore.*in \d+ op/s,
  ]);
  await page.keyboard.press('r');
  await expect(lanes.filter({ hasText: /0\s*0 matches/ })).toHaveCount(3);
});

test("Sunday and Python's find join only when asked", async ({ page, open }) => {
  await open('compare', NEEDLE);
  await expect(page.locator('.costs tr')).toHaveCount(1 + 8);
  await page.getByRole('button', { name: 'Options' }).click();
  const further = page.getByRole('group', { name: 'Going further' }).getByRole('checkbox');
  for (const box of await further.all()) await box.check();
  await expect(page.locator('.costs tr')).toHaveCount(1 + 10);
  // From CPython's rule.
  await expect(page.locator('.costs tr').last().locator('td').first()).toHaveText('9');
  await page.getByRole('button', { name: 'Race' }).click();
  await page
    .getByRole('group', { name: 'Algorithms in the race' })
    .getByRole('checkbox')
    .last()
    .check();
  await expect(page.locator('.picture tr').last()).toContainText(/find.*in 9 operations/s);
  await page.locator('#pattern').fill('N');
  await expect(page.locator('.result .notice')).toContainText('memchr');
});

test('a projector holds the bars, the tables and the race', async ({ page, open }) => {
  await open('compare', { lang: 'fr' });
  await expectProjected(page, ['.pair', '.sentence']);
  for (const [panel, part] of [
    ['measures', '.costs table'],
    ['bounds', '.costs table'],
    ['race', '.picture svg'],
  ]) {
    await page.getByLabel('Figure').selectOption(panel);
    await expectProjected(page, [part, '.sentence']);
  }
});

for (const panel of ['counts', 'race']) {
  test(`the ${panel} panel is a figure of known height in course notes`, ({ page }) =>
    expectCompact(page, `<algo-compare lang="fr" panel="${panel}"></algo-compare>`));
}
