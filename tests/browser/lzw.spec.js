import { expectAccessibleAtBothWidths } from './accessible.js';
import { exportedTables, forward, goToStage, sentence } from './compression.js';
import { expect, paste, test, total } from './fixtures.js';

const entries = (page) => page.locator('.dictionary .entries li');

test('encoding cuts the text and grows the dictionary', async ({ page, open }) => {
  await open('lzw', { text: 'barbapapabap', alphabet: 'used' });
  await expect(page.locator('.output code')).toHaveText('1 0 3 4 2 0 8 7');
  await forward(page, 5);
  await expect(sentence(page)).toContainText('The word ba is in the dictionary, with code 4');
  await forward(page);
  await expect(sentence(page)).toContainText('bap is unknown: emit 4, the code of ba, on 3 bits');
  await expect(entries(page)).toHaveText(['4 ba', '5 ar', '6 rb', '7 bap']);
  await expect(page.locator('.listing .lit').first()).toContainText('emit the code of w');
});

test('the options give the published answers', async ({ page, open }) => {
  await open('lzw');
  await page.getByLabel('Examples').selectOption('lzw-tobe');
  await expect(total(page, 'bits')).toHaveText('96');
  await page.getByLabel('Examples').selectOption('lzw-sedgewick');
  await expect(page.locator('.output code')).toHaveText(
    '65 66 82 65 67 65 68 129 131 130 136 65 128',
  );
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

test('"Your turn" asks for the code, and says why one is wrong', async ({ page, open }) => {
  await open('lzw', { text: 'barba', alphabet: 'used', quiz: 'true', step: '1' });
  await page.keyboard.press('PageDown');
  const answer = page.locator('.quiz input');
  await answer.fill('3');
  await answer.press('Enter');
  await expect(page.locator('.reason')).toContainText('3 is the code that ba is about to get');
  await answer.fill('1');
  await answer.press('Enter');
  await expect(sentence(page)).toContainText('Right. Read a.');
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

test('the dictionary, the trace and the curve are exported', async ({ page, open }) => {
  await open('lzw', { text: 'abab', alphabet: 'used' });
  expect(await exportedTables(page)).toEqual({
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
  await expect(page.locator('.output code')).toHaveText('4 0 1');
});

test('Your turn does not mark the entry that it asks for', async ({ page, open }) => {
  await open('lzw', { step: 1 });
  await expect(page.locator('.dictionary .used')).toHaveCount(1);
  await page.getByRole('button', { name: 'Your turn' }).click();
  await expect(page.locator('.dictionary .used')).toHaveCount(0);
});
