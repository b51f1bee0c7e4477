import { expectAccessibleAtBothWidths } from './accessible.js';
import { forward, goToStage, sentence } from './compression.js';
import { expect, paste, test, total } from './fixtures.js';
import { entries, exportedRows, line } from './phrases.js';

test('encoding cuts the text and grows the dictionary', async ({ page, open }) => {
  await open('lzw', { text: 'barbapapabap', alphabet: 'used' });
  await expect(line(page, 'coded')).toHaveText('1 0 3 4 2 0 8 7');
  await forward(page, 5);
  await expect(sentence(page)).toContainText('The word ba is in the dictionary, with code 4');
  await forward(page);
  await expect(sentence(page)).toContainText('bap is unknown: emit 4, the code of ba, in 3 bits');
  await expect(entries(page)).toHaveText(['4 ba', '5 ar', '6 rb', '7 bap']);
  await expect(page.locator('.listing .lit').first()).toContainText('emit the code of w');
  await expect(page.locator('.listing .lit').first()).toHaveAttribute(
    'data-values',
    /w\s=\s"ba", c\s=\s'p'/,
  );
});

test('the options give the published answers', async ({ page, open }) => {
  await open('lzw');
  await page.getByLabel('Examples').selectOption('lzw-tobe');
  await expect(total(page, 'bits')).toHaveText('96');
  await page.getByLabel('Examples').selectOption('lzw-sedgewick');
  await expect(line(page, 'coded')).toHaveText('65 66 82 65 67 65 68 129 131 130 136 65 128');
});

test('decoding is one entry behind, and explains the code not yet defined', async ({
  page,
  open,
}) => {
  await open('lzw', { text: 'aaa' });
  await goToStage(page, 'Decode');
  await forward(page);
  await expect(entries(page)).toHaveText(['256 a?']);
  await forward(page);
  await expect(sentence(page)).toContainText('Code 256 is not defined yet');
  await expect(entries(page)).toHaveText(['256 aa']);
});

test('typed codes are decoded, and a fault is placed', async ({ page, open }) => {
  await open('lzw', { text: 'ab', alphabet: 'used' });
  const codes = page.getByLabel('Codes to decode');
  await codes.fill('[0, 1, 2, 4]');
  await expect(sentence(page)).toContainText('4 is aba');
  await codes.fill('0 1 4');
  await expect(sentence(page)).toContainText('Code 4, at position 2, is undefined: only 0 to 3');
  await codes.fill('0 un');
  await expect(page.locator('.field-codes .problem')).toContainText('un, at position 1');
});

test('a refusal stands beside its field', async ({ page, open }) => {
  await open('lzw', { text: 'été', alphabet: 'ascii' });
  await expect(page.locator('.field-alphabet .problem')).toContainText('é, at position 0');
  await open('lzw', { text: 'a', width: '7' });
  await expect(page.locator('.field-width .problem')).toContainText('codes need 8');
});

test('"Your turn" gives a hint, then the reason, and is answered by touch', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open('lzw', { text: 'barba', alphabet: 'used', quiz: 'true' });
  const [answer, reason] = [page.locator('.quiz input'), page.locator('.reason')];
  await answer.fill('3');
  await answer.press('Enter');
  await expect(reason).toContainText('3 is the code that ba is about to get');
  await expect(page.locator('.dictionary .used')).toHaveCount(0);
  await page.locator('.dictionary').getByRole('button', { name: '0 a' }).click();
  await expect(reason).toContainText('the code of b, which is 1');
  for (const [prefix, entry] of [
    ['b', '1 b'],
    ['a', '0 a'],
    ['r', '2 r'],
    ['ba', '3 ba'],
  ]) {
    await expect(page.locator('#prompt')).toContainText(new RegExp(`prefix is ${prefix}\\b`));
    const button = page.locator('.dictionary').getByRole('button', { name: entry, exact: true });
    await expect(button).toBeInViewport();
    await button.click();
  }
  await expect(page.locator('.score')).toContainText('3 right at the first try, out of 4');
});

test('a million symbols scrub to their end', async ({ page, open }) => {
  await open('lzw', { text: 'a', step: 'end' });
  // Phrases of 1, 2, … 1,414 symbols.
  await paste(page, page.getByLabel('Text', { exact: true }), 'a'.repeat((1414 * 1415) / 2));
  await expect(total(page, 'codes')).toHaveText('1,414');
  await expect(sentence(page)).toContainText(`Code ${256 + 1412} is not defined yet`);
  await page.getByRole('slider').fill(String((1000 * 1001) / 2 + 1));
  await expect(sentence(page)).toContainText(`emit ${256 + 998},`);
});

test('the dictionary, the trace and the curve are exported', async ({ page, open }, {
  outputDir,
}) => {
  await open('lzw', { text: 'abab', alphabet: 'used' });
  expect(await exportedRows(page, outputDir)).toEqual({
    'lzw-dictionary': ['0|a', '1|b', '2|ab', '3|ba'],
    'lzw-trace': ['|a||', 'a|b|0|2 : ab', 'b|a|1|3 : ba', 'a|b||', 'ab||2|'],
    'lzw-curve': ['1|1|1', '2|1.5|1', '4|1.25|1'],
  });
});

for (const [lang, theme, step] of [
  ['fr', 'light', 8],
  ['en', 'dark', 18],
]) {
  test(`it is accessible in ${lang}, ${theme}`, async ({ page, open }) => {
    await open('lzw', { lang, theme, step });
    for (const fold of await page.locator('.fold').all()) await fold.click();
    await expectAccessibleAtBothWidths(page);
  });
}

test('a typed alphabet may begin like the name of one', async ({ page, open }) => {
  await open('lzw', { text: 'bus', alphabet: 'xyz' });
  const symbols = page.locator('.field-alphabet input');
  await symbols.clear();
  await symbols.pressSequentially('usedb');
  await expect(line(page, 'coded')).toHaveText('4 0 1');
});

test('the alphabet field reads lists and ranges, and says what it understood', async ({
  page,
  open,
}) => {
  await open('lzw', { text: 'aza', alphabet: 'a-z' });
  // These three characters can encode the text, so the attribute keeps its meaning.
  const [symbols, understood] = [
    page.locator('.field-alphabet input'),
    page.locator('.understood'),
  ];
  await expect(understood).toContainText('3 symbols: a - z');
  await expect(line(page, 'coded')).toHaveText('0 2 0');
  await symbols.fill('');
  await symbols.fill('a-z');
  await expect(line(page, 'coded')).toHaveText('0 25 0');
  await symbols.fill('z, y, a');
  await expect(understood).toContainText('3 symbols: z y a');
  await expect(symbols).toHaveValue('z, y, a');
  await open('lzw', { text: 'abc', alphabet: 'a-z' });
  await expect(line(page, 'coded')).toHaveText('0 1 2');
});

test('decoding depends on the codes and the alphabet alone', async ({ page, open }) => {
  // Nativel, MP2I, TD 19.
  const exercise = { codes: '[3; 1; 4; 6; 5; 2; 0; 2 ]', alphabet: 'A, C, G, T' };
  await open('lzw', exercise);
  await expect(line(page, 'decoded')).toHaveText('TCTCTCTCTGAG');
  await expect(page.locator('.problem, .notice')).toHaveCount(0);
  await open('lzw', { ...exercise, text: 'GATTACA?' });
  await expect(line(page, 'decoded')).toHaveText('TCTCTCTCTGAG');
  await expect(page.locator('.notice')).toContainText('?, at position 7');
});

test('a clear code is emitted first, and empties the dictionary when it is read', async ({
  page,
  open,
}) => {
  await open('lzw');
  await page.getByLabel('Examples').selectOption('lzw-gif');
  // Flickinger, "What's in a GIF".
  await expect(line(page, 'coded')).toHaveText(
    '4 1 6 6 2 9 9 7 8 10 2 12 1 14 15 6 0 21 0 10 7 22 23 18 26 7 10 29 13 24 12 18 16 36 12 5',
  );
  await page.getByLabel('Codes to decode').fill('#4 #0 #1 #6 #4 #2 #3 #6 #5');
  await expect(line(page, 'decoded')).toHaveText('01012323');
  await expect(entries(page)).toHaveText(['6 23', '7 32']);
});

test('a step tells only of its own message', async ({ page, open }) => {
  await open('lzw', { text: 'a', step: 4 });
  await expect(sentence(page)).toHaveText('Code 97 stands for a. The whole text is now decoded.');
  // Over a, b, p, r: a, b, ab, aba, p. They take 2 + 3 + 3 + 3 + 3 bits.
  await open('lzw', { codes: '0 1 4 6 2', step: 19 });
  await expect(line(page, 'decoded')).toHaveText('abababap');
  await expect(total(page, 'bits')).toHaveText('14');
  await expect(page.locator('.sizes td:nth-child(2)').first()).toHaveText('64');
  await expect(page.locator('.sizes .ours td').first()).toHaveText('14');
  await expect(line(page, 'coded')).toHaveCount(0);
});
