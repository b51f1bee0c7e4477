import { readFileSync } from 'node:fs';
import { expectAccessibleAtBothWidths } from './accessible.js';
import { expectCompact, expectProjected, exportFigures } from './charts.js';
import { expect, test } from './fixtures.js';

const points = (page, count) =>
  page.locator(`[aria-busy=false] [data-points="${count}"]`).waitFor({ timeout: 80_000 });

const SMALL = { 'text-length': '1000', trials: '2', from: '4', to: '5' };

async function downloadCsv(page) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /CSV/ }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

async function downloadRows(page) {
  const csv = await downloadCsv(page);
  const [heading, ...rows] = csv
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(row.map((cell, k) => [heading[k], cell])));
}

test('the default run has the textbook’s shape, and downloads as CSV', async ({ page, open }) => {
  await open('experiment');
  await points(page, 12);
  const rows = await downloadRows(page);
  const curve = (algorithm, quantity) =>
    rows
      .filter((row) => row.algorithm === algorithm && row.quantity === quantity)
      .map((row) => Number(row.mean));
  // The count that the Rust suite has from a separate program: wasm draws the same inputs.
  expect(curve('naive', 'comparisons')[0]).toBe(21254.17);
  for (const flat of [
    curve('naive', 'comparisons'),
    curve('kmp', 'comparisons'),
    curve('rabin-karp', 'updates'),
  ]) {
    expect(flat).toHaveLength(12);
    expect(Math.max(...flat) / Math.min(...flat)).toBeLessThan(1.02);
  }
  const falling = curve('boyer-moore', 'comparisons');
  expect(falling).toEqual(falling.toSorted((a, b) => b - a));
  expect(falling[0] / falling[11]).toBeGreaterThan(2.5);
  expect(curve('memchr', 'microseconds').filter((time) => time > 0)).toHaveLength(12);
});

test('lengths with no absent pattern are named, and a point leads to its input', async ({
  page,
  open,
}) => {
  await open('experiment', {
    source: 'binary',
    'text-length': '300',
    from: '3',
    to: '4',
    trials: '1',
  });
  await expect(page.locator('.notice')).toContainText('3 and 4: the text contains every word');
  await page.locator('#from').fill('12');
  await expect(page.locator('.field-to .problem')).toContainText('from 12 to 100');
  await page.locator('#to').fill('12');
  const naive = await page.locator('[aria-busy=false] .measures td').first().textContent();
  await page.getByRole('button', { name: '12', exact: true }).click();
  await expect(page.locator('#pattern')).toHaveValue(/^[01]{12}$/);
  await expect(page.locator('.costs td').first()).toHaveText(naive);
});

test('the other sweeps and sources run', async ({ page, open }) => {
  const small = { algorithms: 'automaton', trials: '3' };
  await open('experiment', {
    ...small,
    sweep: 'text-length',
    from: '10',
    to: '12',
    source: 'text',
    text: 'abracadabra',
  });
  await expect(page.getByText('No measure at 12: the text is too short')).toBeVisible();
  await expect(page.locator('.measures td')).toHaveText(['0', '10', '1.25', '0', '11', '1.38']);
  await page.locator('#text').fill(' ');
  await expect(page.locator('.problem')).toContainText('at least one letter');

  await open('experiment', {
    algorithms: 'naive',
    sweep: 'alphabet-size',
    from: '4',
    to: '5',
    'pattern-kind': 'drawn',
  });
  await points(page, 2);
  const means = (await downloadRows(page)).filter((row) => row.quantity === 'comparisons');
  // On k letters, the naive search makes k / (k − 1) comparisons a window.
  expect(means[0].mean / 20_000).toBeCloseTo(4 / 3, 1.8);
  expect(means[1].mean / 20_000).toBeCloseTo(5 / 4, 1.8);
  expect((await exportFigures(page, 'SVG'))['times.svg']).toContain('memchr');
});

test('cancelling keeps the points so far, accessible and fit for a phone', async ({
  page,
  open,
}) => {
  await open('experiment', { lang: 'fr', source: 'bigrams', from: '5', to: '80' });
  await page.locator('.measures td').first().waitFor();
  await page.getByRole('button', { name: 'Annuler' }).click();
  await expect(page.locator('.problem')).toContainText('Calcul annulé');
  await expect(page.locator('.measures td').first()).toBeVisible();
  await expectAccessibleAtBothWidths(page);
});

test("Rabin-Karp's curve counts its hashes, beside n/m", async ({ page, open }) => {
  await open('experiment', { ...SMALL, algorithms: 'rabin-karp python-find' });
  await points(page, 2);
  const chart = page.getByRole('img', { name: 'Operations per search' });
  // One hash for each of the n − m + 1 windows.
  await expect(chart.locator('title').first()).toHaveText('Rabin-Karp · 997');
  await expect(chart).toContainText('n/m');
  const cells = page.locator('.measures tr').nth(1).locator('td');
  await expect(cells).toHaveText(['0', '997', /\d/, '250']);
});

test('NSI measures its own algorithms, in a file for a French spreadsheet', async ({
  page,
  open,
}) => {
  await open('experiment', { ...SMALL, lang: 'fr', preset: 'nsi' });
  await points(page, 2);
  await expect(page.locator('.measures th[scope=col]')).toHaveText([
    /motif/,
    'Naïf',
    'Horspool',
    'Boyer-Moore',
    'n/m',
  ]);
  const [heading, ...rows] = (await downloadCsv(page)).trim().split('\r\n');
  expect(heading).toBe('pattern-length;algorithm;quantity;mean;deviation;median;q1;q3');
  for (const row of rows) expect(row).toMatch(/^[45];[a-z-]+;[a-z]+(;\d+(,\d+)?){5}$/);
  expect(rows.join('')).toContain(',');

  await expectProjected(page, ['.picture svg', '.legends']);
  await page.getByLabel('Mesure affichée').selectOption('table.microseconds');
  await expectProjected(page, ['.measures table']);
});

test('a disturbed time is said to be, and does not set the axis', async ({ page, site }) => {
  // The engine's answer is changed on its way, as a busy machine would change it.
  await page.addInitScript(() => {
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, 'onmessage');
    function disturb({ data }) {
      data.value?.summary?.points?.forEach((point, index) => {
        const time = index === 1 ? 90_000 : 10;
        point.disturbed = index === 1;
        for (const times of [point.reference, point.measures[0].microseconds])
          Object.assign(times, { low: time, median: time });
      });
    }
    Object.defineProperty(Worker.prototype, 'onmessage', {
      set(receive) {
        set.call(this, (event) => (disturb(event), receive(event)));
      },
    });
  });
  await page.goto(
    `${site}#experiment?${new URLSearchParams({ ...SMALL, to: '6', algorithms: 'naive' })}`,
  );
  await points(page, 3);
  await expect(page.locator('.disturbed')).toContainText('disturbed at 1 point,');
  const chart = page.getByRole('img', { name: /^Time of one search/ });
  await expect(chart.locator('text[text-anchor=end]').last()).toHaveText('20');
});

test('it is a figure of known height in course notes', ({ page }) =>
  expectCompact(page, '<algo-experiment lang="fr" trials="2" to="5"></algo-experiment>'));
