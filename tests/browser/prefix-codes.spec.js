// Exercises as they are posed: a given code or tree, pasted tables, and Shannon-Fano.

import { expectAccessibleAtBothWidths } from './accessible.js';
import { exportedTables, forward, sentence } from './compression.js';
import { expect, test, total } from './fixtures.js';

const codes = (page) => page.locator('[aria-busy=false] .codes li');
const line = (page, name) => page.locator(`[aria-busy=false] [data-line=${name}] code`);
const codebook = (page) => page.getByLabel('Table of codes, or tree');

const BAC_CODE =
  'i 1111, u 1110, c 1101, o 11001, d 11000, "," 1011, p 1010, n 1001, j 1000, s 011, espace 010, e 00';

/** By source: the settings, then the counts, the lines and any other text that they must show. */
const EXERCISES = {
  'bac NSI 2025, Métropole, day 2': [
    { codebook: BAC_CODE, bits: '0001110101111110011001' },
    { decoded: 'espion' },
  ],
  'MP2I course notes': [
    { codebook: 'a=0, b=10, c=11', text: 'abaabc' },
    { coded: '010001011', bits: '9' },
  ],
  'Fortier, MP2I': [{ codebook: '##*e*a##*z*k*h', bits: '110110000101' }, { decoded: 'hazek' }],
  'bac NSI 2025, Asie': [{ text: 'SIX ANANAS' }, { bits: '25', shows: '69% saved' }],
  'SICP, exercise 2.70': [
    { frequencies: 'A 2, BOOM 1, GET 2, JOB 2, NA 16, SHA 3, YIP 9, WAH 1' },
    { bits: '84', shows: 'BOOM' },
  ],
  'CLRS 16.3, as a student typed it': [
    { frequencies: "{'s1': 0.45, 's2': 0.13, 's3': 0.12, 's4': 0.16, 's5': 0.09, 's6': 0.05}" },
    { 'per-symbol': '2.24', shows: 's1' },
  ],
  'a student’s course notes': [
    { frequencies: '|S|P|\n|:---:|:---:|\n|A|1/3|\n|B|1/2|\n|C|1/12|\n|D|1/12|' },
    { 'per-symbol': '1.67' },
  ],
  'a university project': [{ frequencies: '6\nb 1\nj 1\nn 1\nr 1\nu 1\no 2' }, { bits: '18' }],
  'the same project’s ties': [
    { text: 'bonjour', ties: 'before-leaves' },
    { coded: '010111000111100101' },
  ],
};

for (const [source, [settings, expected]] of Object.entries(EXERCISES)) {
  test(`the answer of ${source}`, async ({ page, open }) => {
    for (const step of ['0', 'end']) {
      await open('huffman', { ...settings, step });
      for (const [name, value] of Object.entries(expected)) {
        if (name === 'shows') await expect(page.locator('.result')).toContainText(value);
        else
          await expect(name.endsWith('coded') ? line(page, name) : total(page, name)).toHaveText(
            value,
          );
      }
      await expect(page.locator('.problem')).toHaveCount(0);
    }
  });
}

test('a given code is said to be what it is', async ({ page, open }) => {
  await open('huffman', { codebook: 'a 1, b 01, c 00', text: 'abaabc' });
  await expect(sentence(page)).toContainText(/It is complete.*is optimal here/);
  await codebook(page).fill('a 10, b 0, c 110');
  await expect(sentence(page)).toContainText(/111 leads to no symbol.*2 bits more than/);
  await expect(total(page, 'optimum')).toHaveText('9');
  expect(await exportedTables(page)).toMatchObject({
    'code-codes': ['a|3|10|2', 'b|2|0|1', 'c|1|110|3'],
  });
  await expectAccessibleAtBothWidths(page);

  const problem = page.locator('.field-codebook .problem');
  for (const [typed, said] of [
    ['a 0, b 01, c 10', /0, the code of a, begins 01.*010 read both as ac and as ba/],
    ['a 0, b 01, c 11', /No whole message reads two ways/],
    ['a 0, b 0', /a and b have the same code/],
    ['##*a*b', /nothing is written for the branch 1/],
  ]) {
    await codebook(page).fill(typed);
    await expect(problem).toContainText(said);
  }
});

test('no text gets in the way of a given code', async ({ page, open }) => {
  await open('huffman', { codebook: 'a 0, b 100, c 101, d 110, r 111', bits: '100 0' });
  await expect(total(page, 'bits')).toHaveText('4');
  await expect(page.getByLabel('Text', { exact: true })).toHaveValue('');

  await open('huffman', { text: 'abba', preset: 'mp2i' });
  await page.getByLabel('Source').selectOption('codebook');
  await expect(codebook(page)).toHaveValue('a=0, b=1');
  await codebook(page).fill('é 0, EOF 1');
  await page.getByLabel('Bits to decode').fill('001');
  await expect(line(page, 'decoded')).toHaveText('é é EOF');
  await expect(page.locator('.notice')).toContainText('abba has no code');
  await page.getByRole('button', { name: 'Clear the text' }).click();
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('a click on a node swaps its children', async ({ page, open }) => {
  await open('huffman');
  const root = page.locator('[aria-busy=false] .viewport').getByText('11', { exact: true });
  await root.click();
  await expect(codebook(page)).toHaveValue('a=1, b=010, r=011, c=000, d=001');
  await expect(total(page, 'bits')).toHaveText('23');
  await expect(sentence(page)).toContainText('is optimal here');
  await root.click();
  await expect(codebook(page)).toHaveValue('a=0, b=110, r=111, c=100, d=101');
});

test('what is typed in the wrong field is moved by one click', async ({ page, open }) => {
  const accept = (name) => page.getByRole('button', { name: `Read it as ${name}` }).click();
  await open('huffman', { text: 'a 20\nb 15\nc 7\nd 14\ne 44' });
  await accept('frequencies');
  await expect(total(page, 'bits')).toHaveText('212');
  await page.getByLabel('Frequencies').fill('a 0, b 10, c 11');
  await accept('a given code');
  await expect(codes(page)).toHaveText(['a 0', 'b 10', 'c 11']);
  await codebook(page).fill('abaabc');
  await accept('a text');
  await expect(line(page, 'coded')).toHaveText('011001110');
});

test('Shannon-Fano cuts from the top down, and can lose', async ({ page, open }) => {
  await open('huffman', { frequencies: 'a 15, b 7, c 6, d 6, e 5', method: 'shannon-fano' });
  await expect(total(page, 'bits')).toHaveText('89');
  await expect(total(page, 'optimum')).toHaveText('87');
  await forward(page);
  await expect(sentence(page)).toContainText('ab weighs 22 and gets bit 0, while cde weighs 17');
  // Five leaves, the root and its two groups.
  await expect(page.locator('.viewport g')).toHaveCount(8);
  expect((await exportedTables(page))['shannon-fano-cuts']).toEqual([
    '1|ab|22|cde|17|39',
    '2|a|15|b|7|22',
    '3|c|6|de|11|17',
    '4|d|6|e|5|11',
  ]);
});

test('worksheets follow the method, and start with the example', async ({ page, open }) => {
  await page.addInitScript(() => (window.print = () => {}));
  const bac = {
    text: 'je pense, donc je suis',
    method: 'shannon-fano',
    'leaf-order': 'first-seen',
  };
  for (const [settings, rule, answer] of [
    [bac, 'the longer first part', '75'],
    [{ codebook: BAC_CODE, bits: '0001110101111110011001' }, 'The code is given', 'espion'],
    [
      { frequencies: 's1 1, s2 1, s3 2', lighter: 'right', ties: 'before-leaves' },
      /right.*before the leaves/s,
      '6',
    ],
  ]) {
    await open('huffman', settings);
    await page.getByRole('button', { name: /^Worksheet/ }).click();
    await page.getByRole('dialog').getByRole('checkbox').check();
    await page.locator('#worksheet-seed').press('Enter');
    await expect(page.locator('algo-worksheet .blank header').first()).toContainText(rule);
    await expect(page.locator('algo-worksheet .key output').first()).toHaveText(answer);
  }
});
