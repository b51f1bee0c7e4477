import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ALGORITHMS, dataFile } from '../data.js';
import { dist, expect, paste, settled, test, total } from './fixtures.js';

const NEEDLE = { text: 'FINDINAHAYSTACKNEEDLE', pattern: 'NEEDLE' };
const stage = (page) => page.locator('.stage');
const sentence = (page) => page.locator('.sentence');
const running = (page, name) => page.locator(`[data-count=${name}] .now`);

test('a pasted million characters are counted, and the last step is reached', async ({
  page,
  open,
}) => {
  await open('search', { algorithm: 'naive', pattern: 'abd' });
  await paste(page, page.getByLabel('Text', { exact: true }), `${'abc'.repeat(333_333)}abd`);
  // Each "abc" costs 3 + 1 + 1 comparisons, and the final match 3.
  await expect(total(page, 'comparisons')).toHaveText('1,666,668');
  await page.getByRole('slider').press('End');
  await expect(running(page, 'comparisons')).toHaveText('1,666,668');
  await expect(sentence(page)).toContainText('The end: 1 occurrence.');
  await page.getByRole('button', { name: 'Previous step' }).click();
  await expect(sentence(page)).toContainText('an occurrence at position 999999');
  expect(await page.locator('.picture rect').count()).toBeLessThan(200);
});

test('Julien is found 1,908 times in the novel, first at 25377', async ({ page, open }) => {
  const { path, skip } = dataFile('texts/rouge-et-noir-one-line.txt');
  test.skip(Boolean(skip), skip);
  await open('search', { pattern: 'Julien' });
  await paste(page, page.locator('#text'), readFileSync(path, 'utf8'));
  await expect(total(page, 'matches')).toHaveText('1,908');
  await page.locator('.matches li button').first().click();
  await expect(sentence(page)).toContainText('an occurrence at position 25377');
});

test('it opens on an example, from a file too', async ({ page }) => {
  await page.goto(pathToFileURL(`${dist}/index.html`).href);
  await page.getByLabel('Examples').selectOption('aababab');
  for (const [algorithm, count] of Object.entries({
    horspool: 12,
    'bad-character': 14,
    'boyer-moore': 8,
    naive: 22,
  })) {
    await page.getByLabel('Algorithm').selectOption(algorithm);
    await expect(total(page, 'comparisons')).toHaveText(String(count));
  }
  await expect(page).toHaveURL(/algorithm=naive.*text=aabbbababacaabbaba/);
  await page.reload();
  await expect(total(page, 'comparisons')).toHaveText('22');
});

test('a shift says why, and lights its entry and its line', async ({ page, open }) => {
  await open('search', { ...NEEDLE, step: 7 });
  await expect(sentence(page)).toHaveText(/ends with N and d\[N\] = 5.*moves to position 5\./);
  await expect(page.locator('td.lit')).toHaveText('5');
  await expect(page.locator('.listing .lit')).toHaveText('i ← i + d[t[i + m − 1]]');
});

test('a shift that would go backwards is shown', async ({ page, open }) => {
  await open('search', { text: 'aabab', pattern: 'bab', algorithm: 'bad-character', step: 6 });
  await expect(sentence(page)).toContainText('0 − 1 = −1 would not move forward');
});

test('the player steps by window and by match, both ways', async ({ page, open }) => {
  await open('search', NEEDLE);
  await page.getByLabel('Move').selectOption('window');
  const [next, back] = ['Next step', 'Previous step'].map((name) =>
    page.getByRole('button', { name }),
  );
  await next.click();
  await expect(stage(page)).toHaveAttribute('data-step', '5');
  for (const window of [5, 11, 14, 15]) {
    await next.click();
    await expect(sentence(page)).toContainText(`moves to position ${window}.`);
  }
  await back.click();
  await expect(sentence(page)).toContainText('moves to position 14.');
  await page.getByLabel('Move').selectOption('match');
  await next.click();
  await expect(sentence(page)).toContainText('an occurrence at position 15');
  await back.click();
  await expect(stage(page)).toHaveAttribute('data-step', '0');
});

for (const lang of ['fr', 'en']) {
  test(`every step of every algorithm has a sentence and a line, in ${lang}`, async ({
    page,
    open,
  }) => {
    const variants = [
      {
        algorithm: 'boyer-moore',
        galil: '',
        'good-suffix': 'weak',
        'bad-character': 'before-mismatch',
      },
      {
        algorithm: 'bad-character',
        'bad-character': 'whole-pattern',
        stop: 'first',
        'table-form': 'both',
      },
      { algorithm: 'rabin-karp', verify: 'false' },
      { algorithm: 'morris-pratt', 'table-form': 'prefix' },
      { algorithm: 'kmp', 'table-form': 'prefix', origin: 1 },
      { algorithm: 'horspool', 'after-match': 'next-symbol' },
      { algorithm: 'naive', overhang: '' },
    ];
    for (const settings of [...ALGORITHMS.map((algorithm) => ({ algorithm })), ...variants]) {
      await open('search', {
        text: 'abababzbbabab',
        pattern: 'abab',
        modulus: 3,
        lang,
        ...settings,
      });
      const blank = await page.locator('algo-search').evaluate(async (element) => {
        const find = (selector) => element.shadowRoot.querySelector(selector);
        const faults = [];
        for (let step = 1; step <= Number(find('[type=range]').max); step++) {
          element.setAttribute('step', step);
          while (find('.stage').dataset.step !== String(step))
            await new Promise((go) => setTimeout(go));
          const said = find('.sentence').textContent;
          if (
            !find('.listing .lit') ||
            !/\w.*\./.test(said) ||
            /undefined|NaN/.test(find('.stage').innerHTML)
          )
            faults.push(step);
        }
        return faults;
      });
      expect(blank, JSON.stringify(settings)).toEqual([]);
    }
  });
}

test('the automaton is drawn for a short pattern, and is a table for a long one', async ({
  page,
  open,
}) => {
  const drawing = page.getByRole('img', { name: /automaton/ });
  await open('search', { algorithm: 'automaton', pattern: 'grigou' });
  await expect(drawing).toBeVisible();
  await page.getByLabel('Pattern', { exact: true }).fill('anticonstitutionnellement');
  await expect(page.getByRole('table').getByRole('rowheader').last()).toHaveText('15');
  await expect(page.locator('figcaption')).toContainText('rows 0 to 15 of 26');
  await expect(drawing).toBeHidden();
});

test('a long run shows progress, can be cancelled, and never shows a stale count', async ({
  page,
  open,
}) => {
  await open('search', { algorithm: 'naive', pattern: 'b' });
  await paste(page, page.locator('#text'), 'a'.repeat(1e6));
  await expect(total(page, 'comparisons')).toHaveText('1,000,000');
  await page.locator('#pattern').fill(`${'a'.repeat(9999)}b`);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.locator('.result')).toHaveCSS('opacity', '0');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('alert')).toContainText('Cancelled');
  await page.getByRole('button', { name: 'Run again' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.locator('#pattern').fill(`${'a'.repeat(999)}b`);
  await expect(total(page, 'comparisons')).toHaveText('999,001,000', { timeout: 60_000 });
});

test('bad input gets a message beside its field, and is kept', async ({ page, open }) => {
  const cases = [
    [{ pattern: '' }, 'pattern', '', 'The pattern is empty'],
    [{ text: 'ab', pattern: 'abc' }, 'pattern', 'abc', 'longer than the text, of length 2'],
    [{ text: '', pattern: 'abc' }, 'text', '', 'The text is empty'],
    [{ algorithm: 'turbo' }, 'algorithm', 'turbo', 'It can be: naive, morris-pratt'],
    [
      { algorithm: 'rabin-karp', modulus: '1,5' },
      'modulus',
      '1,5',
      'a whole number from 2 to 4,294,967,295',
    ],
    [
      { algorithm: 'rabin-karp', text: 'abé', pattern: 'a', digits: 'letters' },
      'digits',
      'letters',
      'é, at position 2 of the text',
    ],
  ];
  for (const [settings, field, value, message] of cases) {
    await open('search', settings);
    await expect(page.locator(`.field-${field} .problem`)).toBeVisible();
    await expect(page.locator(`.field-${field} .problem`)).toContainText(message);
    await expect(page.locator(`#${field}`)).toHaveValue(value);
  }
});

test('numbers and plurals follow the language', async ({ page, open }) => {
  await open('search', { text: 'a'.repeat(1200), pattern: 'b', lang: 'fr' });
  expect(await total(page, 'comparisons').textContent()).toBe('1\u202f200');
  await page.locator('#text').fill('');
  await expect(page.locator('.size')).toHaveText('0 caractère');
  await page.getByRole('button', { name: 'English' }).click();
  await settled(page);
  await expect(page.locator('.size')).toHaveText('0 characters');
});

test('a refused option whose field has gone can be put back', async ({ page, open }) => {
  await open('search', { ...NEEDLE, algorithm: 'rabin-karp', modulus: '1' });
  const reset = page.getByRole('button', { name: 'Use the default' });
  await expect(reset).toHaveCount(0);
  await page.getByLabel('Algorithm').selectOption('horspool');
  await reset.click();
  await expect(total(page, 'windows')).toHaveText('5');
});

test('the list of occurrences stays with the step when the search changes', async ({
  page,
  open,
}) => {
  await open('search', { text: 'a'.repeat(12), pattern: 'a', step: 'end' });
  await page.getByLabel('Algorithm').selectOption('automaton');
  await expect(total(page, 'transitions')).toHaveText('12');
  await expect(page.locator('.matches')).toContainText('11 to 12 of 12');
});

test('each step of KMP’s table lights the one line that ran', async ({ page, open }) => {
  await open('search', { algorithm: 'kmp', text: 'aab', pattern: 'aab', step: 1 });
  const [loop, next] = ['while k ≥ 0', 'if j < m'];
  const [further, plain] = ['f[j] ← f[k]', 'else f[j] ← k'];
  // By hand: j = 1, where x[0] = x[1]; j = 2, where x[1] ≠ x[2]; then j = m.
  for (const line of [next, further, loop, next, plain, loop, plain]) {
    await page.getByRole('button', { name: 'Next step' }).click();
    await expect(page.locator('.listing .lit')).toHaveCount(1);
    await expect(page.locator('.listing .lit')).toContainText(line);
  }
});
