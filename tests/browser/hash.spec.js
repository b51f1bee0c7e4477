import { expectAccessibleAtBothWidths } from './accessible.js';
import { expectCompact, expectProjected, exportFigures } from './charts.js';
import { expect, paste, test, total, turnTo } from './fixtures.js';

/** The figure of Cormen, Leiserson, Rivest and Stein. */
const CLRS = {
  text: '2359023141526739921',
  pattern: '31415',
  digits: 'decimal',
  base: '10',
  modulus: '13',
};

const cells = (page, table, row) =>
  page.getByRole('table', { name: table }).locator('tr').nth(row).locator('th, td');

test('in arar, every window collides', async ({ page, open }) => {
  await open('hash');
  await page.getByLabel('Examples').selectOption('arar');
  await expect(total(page, 'windows')).toHaveText('15');
  await expect(total(page, 'collisions')).toHaveText('15');
  await expect(
    page.getByRole('table', { name: /^Hashes of windows/ }).getByText('collision'),
  ).toHaveCount(15);
  await expect(cells(page, 'Collisions 1 to 6 of 15', 1)).toHaveText(['0', 'ar', 'aa', '2']);
  await page.getByRole('button', { name: 'Later' }).click();
  await expect(cells(page, 'Collisions 7 to 12 of 15', 2)).toHaveText(['7', 'ra', 'aa', '1']);
});

test('the rolling update has its real numbers, even past 2^53', async ({ page, open }) => {
  await open('hash', { ...CLRS, step: '8' });
  const stages = page.locator('.roll dd');
  await expect(stages).toHaveText([
    '(7 − 3 × 3) mod 13 = 11',
    '11 × 10 = 110',
    '110 + 2 = 112',
    '112 mod 13 = 8',
  ]);

  const [base, modulus] = [4_000_000_001n, 4_294_967_291n];
  await open('hash', { text: 'abcd', pattern: 'xyz', base, modulus, step: '2' });
  const product = ((98n * base + 99n) % modulus) * base;
  expect(product).toBeGreaterThan(2n ** 53n);
  await expect(stages.nth(1)).toContainText(product.toLocaleString('en'));
});

test('the player goes from collision to collision, and tells false matches', async ({
  page,
  open,
}) => {
  await open('hash', { ...CLRS, verify: 'false' });
  await expect(total(page, 'matches')).toHaveText('2');
  await expect(total(page, 'false-matches')).toHaveText('1');
  await expect(cells(page, 'False matches', 1)).toHaveText(['12', '67399', '31415']);
  await page.getByLabel('Move').selectOption('collisions');
  await page.getByRole('button', { name: 'Next step' }).click();
  await expect(page.locator('.sentence')).toContainText(
    /position 12 .* 67399 is not 31415.* false match/,
  );
  await page.getByLabel('Move').selectOption('match');
  await page.getByRole('button', { name: 'Previous step' }).click();
  await expect(page.locator('.sentence')).toContainText('position 6 ');
  await page.getByRole('button', { name: 'See this window in the search' }).click();
  await expect(page.locator('algo-search [data-count=windows] .now')).toHaveText('7');
  await expect(page.locator('algo-search [data-count=matches] .now')).toHaveText('1');
});

test('a collision is built and then met in the text, or none is found', async ({ page, open }) => {
  await open('hash', { text: 'Julien tremblait', pattern: 'Julien' });
  await expect(total(page, 'collisions')).toHaveText('0');
  await page.getByRole('button', { name: 'Find a collision' }).click();
  await page.getByRole('button', { name: 'Add it to the text' }).click();
  await expect(total(page, 'collisions')).toHaveText('1');
  await expect(page.locator('.sentence')).toContainText(/position 17 .* collision/);
  await page.locator('#pattern').fill('abc');
  await expect(total(page, 'windows')).toHaveText('21');
  await page.getByRole('button', { name: 'Find a collision' }).click();
  await expect(page.locator('.forge')).toContainText('No other printable word');
});

test('modulus 256 sees one letter, and a random prime goes in the link', async ({ page, open }) => {
  await open('hash', { text: 'x', pattern: 'chat' });
  await paste(page, page.locator('#text'), 'tout '.repeat(200_000));
  await page.getByLabel('Hashing').selectOption('256');
  // Each `t` but the very first ends a window.
  await expect(total(page, 'collisions')).toHaveText('399,999');
  await expect(page.locator('.rule')).toContainText('only the last symbol counts');
  const point = page.locator('.moduli tr', { has: page.getByText('256', { exact: true }) });
  await expect(point.locator('td')).toHaveText(['399,999', '3,906.24']);

  await page.getByLabel('Hashing').selectOption('random');
  await expect(page).toHaveURL(/modulus=\d{10}/);
  await expect(page.locator('.rule')).toContainText(/\d is a prime/);
});

test('several patterns share one pass', async ({ page, open }) => {
  await open('hash', { text: 'ushers', pattern: 'he' });
  await page.locator('#patterns').fill('he\nshe\n\nhis\nhers');
  await expect(cells(page, 'Occurrences of each pattern', 2)).toHaveText(['she', '1', '1']);
  await expect(cells(page, /^Cost/, 2)).toHaveText([
    'Hashes computed',
    String(5 + 4 + 3),
    String(5 + 4 + 4 + 3),
  ]);
  await paste(page, page.locator('#patterns'), 'a\n'.repeat(1001));
  await expect(page.locator('.many .problem')).toContainText('1,001 patterns');
  await expect(total(page, 'matches')).toHaveText('1');
});

test('odd inputs get a message or a figure, never a fault', async ({ page, open }) => {
  await open('hash', { ...CLRS, modulus: '1' });
  await expect(page.locator('.field-modulus .problem')).toContainText('from 2 to');
  await open('hash', { ...CLRS, text: '12a' });
  await expect(page.locator('.field-digits .problem')).toContainText('position 2');
  for (const [text, pattern, says] of [
    ['', 'a', 'longer than the text'],
    ['😀', '😀', 'position 0 '],
    ['ab'.repeat(200), 'ab'.repeat(100), 'position 200 '],
  ]) {
    await open('hash', { text, pattern, step: 'end' });
    await expect(page.locator('.sentence')).toContainText(says);
    await expect(page.locator('.result')).not.toContainText(/NaN|undefined|Working/);
  }
});

test('it is accessible, and fits a phone', async ({ page, open }) => {
  await open('hash', { lang: 'fr', step: '22', theme: 'dark' });
  await page.locator('.moduli svg').waitFor();
  await expectAccessibleAtBothWidths(page);
});

test('its figures export', async ({ page, open }) => {
  await open('hash', { ...CLRS, step: '13', patterns: '314\n99' });
  await page.getByRole('table', { name: /^Cost/ }).waitFor();
  const files = await exportFigures(page, 'LaTeX');
  expect(files['hashes.tex']).toContain('collision');
  expect(files['collisions.tex']).toContain('67399');
  expect(files['rolling-hash.tex']).toMatch(/59.+mod.+13/);
  expect(files['collisions-by-modulus.tex']).toContain('expected');
  expect(files['many-matches.tex']).toContain('15');
});

test('a list of patterns needs no pattern of its own', async ({ page, open }) => {
  await open('hash', { text: 'ushers', patterns: 'he\nshe' });
  await expect(page.locator('#pattern')).toHaveValue('he');
  await expect(page.getByRole('row', { name: 'she 1 1' })).toBeVisible();
});

const strip = (page) => page.getByRole('img', { name: /^The window on the text/ });
const plotted = (page) => page.getByRole('table', { name: /^Hashes of windows/ }).locator('tr');

test('the hash rolls with its window, and a collision has the pattern under it', async ({
  page,
  open,
}) => {
  await open('hash', CLRS);
  // The finished figure frames the occurrence and the collision.
  await expect(strip(page).getByText('h = 7')).toHaveCount(2);
  await open('hash', { ...CLRS, step: '12', code: 'python' });
  const frame = strip(page).locator('.moves');
  await expect(frame).toHaveText(/^\s*h = 11\s*$/);
  const before = await frame.elementHandle();
  await page.keyboard.press('ArrowRight');
  await expect(frame.locator('text')).toHaveText(['h = 7', ...'31415']);
  expect(await before.evaluate((node) => node.isConnected)).toBe(true);
  await expect(frame.locator('rect.fill-missWash')).toHaveCount(1);
  await expect(page.locator('[data-values]')).toHaveAttribute(
    'data-values',
    /i\s=\s12, h\s=\s7, hx\s=\s7, p\s=\s3/,
  );
});

test('nothing after the step is told, and "Your turn" hints before it explains', async ({
  page,
  open,
}) => {
  await open('hash', { ...CLRS, step: '7', reveal: 'false' });
  await expect(plotted(page)).toHaveCount(1 + 7);
  await expect(page.locator('.total, .moduli, .collisions')).toHaveCount(0);
  await page.getByRole('button', { name: 'Your turn' }).click();
  await expect(page.locator('#prompt')).toContainText('hash at position 7?');
  for (const [answer, says] of [
    ['1', 'Take away 3 × 3'],
    ['2', '112 mod 13 = 8'],
    ['8', 'hash at position 8?'],
  ]) {
    await page.locator('.quiz input').fill(answer);
    await page.keyboard.press('Enter');
    await expect(page.locator('.quiz')).toContainText(says);
  }
});

test('the sum of the codes has a name, two cards and an axis of its own', async ({
  page,
  open,
}) => {
  await open('hash', { text: 'niche chien', pattern: 'chien' });
  await page.getByLabel('Hashing').selectOption({ label: 'the sum of the codes' });
  await expect(page.locator('.roll dd')).toHaveText(['99 + 104 + 105 + 101 + 110 = 519']);
  await expect(cells(page, /^Collisions$/, 1)).toHaveText(['0', 'niche', 'chien', '1']);
  const ticks = await page.locator('.plot text[text-anchor=end]').allTextContents();
  expect(ticks.map(Number).filter((tick) => tick > 420 && tick < 540).length).toBeGreaterThan(1);
  await page.getByRole('slider').fill('2');
  await expect(page.locator('.roll dd')).toHaveText(['519 − 110 = 409', '409 + 32 = 441']);
});

test("Programiz's example, where A is 1", async ({ page, open }) => {
  await open('hash', { text: 'ABCCDDAEFG', pattern: 'CDD', digits: 'rank', base: 10, modulus: 13 });
  await expect(page.locator('.roll dd')).toHaveText(['(3 × 10² + 4 × 10 + 4) mod 13 = 6']);
  await expect(total(page, 'collisions')).toHaveText('1');
  await expect(plotted(page).filter({ hasText: 'occurrence' }).locator('th')).toHaveText('3');
});

test('a text typed in Huffman comes with a pattern', async ({ page, open }) => {
  await open('huffman');
  await page.locator('#text').fill('mississippi');
  await turnTo(page, 'Search', 'Hashes');
  await expect(total(page, 'matches')).toHaveText('1');
});

test('a projector holds the whole lesson', async ({ page, open }) => {
  await open('hash', { step: '22' });
  await expectProjected(page, ['.given', '.roll', '.plot > svg', '.plot .collisions', '.sentence']);
});

test('it is a figure of known height in course notes', ({ page }) =>
  expectCompact(page, '<algo-hash lang="fr"></algo-hash>'));
