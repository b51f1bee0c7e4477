import { expectAccessibleAtBothWidths } from './accessible.js';
import { drop, exportedTables, forward, goToStage, sentence } from './compression.js';
import { expect, paste, test, total } from './fixtures.js';

const codes = (page) => page.locator('[aria-busy=false] .codes li');
const tree = (page, name) => page.locator('.trees').getByRole('button', { name, exact: true });

test('every stage of abaabc tells what it does', async ({ page, open }) => {
  await open('huffman', { text: 'abaabc' });
  await expect(total(page, 'bits')).toHaveText('9');
  await expect(codes(page)).toHaveText(['a 3 0', 'b 2 11', 'c 1 10']);
  await expect(page.locator('.sizes tr td:nth-child(2)')).toHaveText([
    '48',
    '12',
    '9',
    '8.75',
    '38',
  ]);

  for (const [stage, steps, said, line] of [
    ['Count', 3, 'Position 2 holds a: that makes 2 occurrences', 'weight[c] + 1'],
    ['Merge', 2, 'c and b merge into a tree of weight 1 + 2 = 3', 'add Node'],
    ['Codes', 1, 'from the root to c reads 10', 'code[c] ← path'],
    ['Encode', 1, 'b, at position 1, is written 11. That makes 3 bits', 'write code[c]'],
    ['Decode', 1, 'Bit 1: go down to the right', 'left child'],
    ['Serialise', 1, 'write *, then its symbol a', 'write "*"'],
    ['Read back', 4, 'The tree is back', 'return Leaf'],
  ]) {
    await goToStage(page, stage);
    await forward(page, steps);
    await expect(sentence(page)).toContainText(said);
    await expect(page.locator('.listing .lit')).toContainText(line);
  }
});

test('a typed, pasted or dropped table gives the published total', async ({ page, open }) => {
  await open('huffman', { frequencies: 'a 20, b:15, c;7, d 14, e 44' });
  await expect(total(page, 'bits')).toHaveText('212');

  const table = page.getByLabel('Frequencies');
  await paste(
    page,
    table,
    'Lettre\tPart\r\na\t0,2\r\nb\t0,15\r\nc\t0,07\r\nd\t0,14\r\ne\t0,44\r\n',
  );
  await expect(total(page, 'bits')).toHaveText('2.12');
  await expect(page.locator('.notice')).toHaveText('Line 1 was taken for a heading or a total.');

  await drop(page, 'table.csv', Buffer.from('\ufeffé;3\r\nà;1', 'utf16le'));
  await expect(codes(page)).toHaveText(['é 3 1', 'à 1 0']);

  await table.fill('a 1\nb deux');
  await expect(page.locator('.field-frequencies .problem')).toContainText('Line 2: deux is not');
  await expect(table).toHaveValue('a 1\nb deux');
});

test('typed bits are decoded, up to the place where they fail', async ({ page, open }) => {
  await open('huffman', { text: 'abaabc' });
  const bits = page.getByLabel('Bits to decode');
  await bits.fill('10 0 11');
  await expect(sentence(page)).toContainText('11 is b');
  await bits.fill('10 0 1');
  await expect(sentence(page)).toContainText('starts at position 3 is unfinished');
  await bits.fill('102');
  await expect(page.getByRole('alert')).toContainText('2, at position 2, is not a bit');
});

test('pointing at a symbol lights its leaf, path, code and bits', async ({ page, open }) => {
  await open('huffman', { text: 'abaabc' });
  await goToStage(page, 'Encode');
  await forward(page, 5);
  await codes(page).nth(1).hover();
  await expect(page.locator('.codes .lit')).toHaveText('b 2 11');
  await expect(page.locator('.viewport g:has(.fill-accentWash) text').first()).toHaveText('b');
  await expect(page.locator('.viewport text.fill-accent').filter({ hasText: /^1$/ })).toHaveCount(
    2,
  );
  await expect(page.locator('.picture > svg text.fill-accent')).toHaveText(['11', '11', '10']);
});

test('any tied choice is accepted, and the build goes on from it', async ({ page, open }) => {
  await open('huffman', { frequencies: 'a 1, b 1, c 1, d 2', quiz: 'true' });
  await page.keyboard.press('PageDown');
  await tree(page, 'a 1').click();
  await tree(page, 'd 2').click();
  await expect(page.locator('.reason')).toContainText('b weighs 1, less than d, which weighs 2');
  await tree(page, 'c 1').press('Enter');
  await tree(page, 'a 1').press('Enter');
  await expect(sentence(page)).toContainText(
    'Right. Take the two lightest trees: c, of weight 1, and a',
  );

  await forward(page);
  await page.keyboard.press('PageDown');
  await tree(page, 'ca 2').click();
  await tree(page, 'b 1').click();
  await expect(sentence(page)).toContainText('b, of weight 1, and ca');
  await goToStage(page, 'Codes');
  await expect(codes(page)).toHaveText(['d 2 0', 'a 1 111', 'b 1 10', 'c 1 110']);

  await page.getByLabel('Frequencies').fill('a 1, b 1, c 1, d 1');
  await expect(page.locator('.rule')).toContainText('a merged tree comes last');
});

for (const leaves of [1, 2, 23, 256]) {
  test(`no two nodes overlap with ${leaves} leaves`, async ({ page, open }) => {
    const entry = (_, leaf) => `${String.fromCodePoint(0x100 + leaf)} ${1 + leaf ** 3}`;
    await open('huffman', { frequencies: Array.from({ length: leaves }, entry).join('\n') });
    await goToStage(page, 'Encode');
    const boxes = await page.locator('algo-huffman').evaluate(async (view) => {
      const [{ scene }] = await view.figures();
      return scene.shapes.map(({ x, y, shapes }) => {
        const box = shapes.find(({ type }) => type === 'rect');
        return [x + box.x, y + box.y, x + box.x + box.width, y + box.y + box.height];
      });
    });
    expect(boxes).toHaveLength(2 * leaves - 1);
    const meet = (a, b) => a !== b && a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
    expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([]);
  });
}

test('a million symbols of 4,096 kinds scrub, pan and zoom', async ({ page, open }) => {
  await open('huffman');
  const kinds = Array.from({ length: 4096 }, (_, kind) => String.fromCodePoint(0x4e00 + kind));
  await paste(page, page.getByLabel('Text', { exact: true }), kinds.join('').repeat(256));
  // Equal weights: every code has 12 bits.
  await expect(total(page, 'bits')).toHaveText('12,582,912');
  await goToStage(page, 'Serialise');
  await page.keyboard.press('PageUp');
  await expect(sentence(page)).toContainText(`111111111111 is ${kinds[4095]}`);
  await expect(page.locator('.viewport .fill-mark')).toBeInViewport();

  const nodes = page.locator('.viewport g');
  const drawn = await nodes.count();
  expect(drawn).toBeLessThan(200);
  await page.getByRole('button', { name: 'Zoom out' }).click();
  await expect.poll(() => nodes.count()).toBeGreaterThan(drawn);
  await page.locator('.viewport .scroll').evaluate((element) => element.scrollTo(0, 9999));
  await expect(page.locator('.viewport').getByText(kinds[0])).toBeInViewport();
});

test('a result larger than its input is explained', async ({ page, open }) => {
  await open('huffman', { text: 'abc' });
  await expect(page.locator('.sizes')).toContainText('No lossless method can shrink everything');
  await open('huffman', { text: 'abracadabra' });
  await expect(page.locator('.sizes .note')).toHaveCount(0);
});

test('nothing at all is no error', async ({ page, open }) => {
  for (const settings of [{ text: '' }, { frequencies: '' }]) {
    await open('huffman', settings);
    await expect(sentence(page)).toContainText('There is no symbol');
  }
});

test('the codes and the merges are exported', async ({ page, open }) => {
  await open('huffman', { text: 'abaabc' });
  expect(await exportedTables(page)).toMatchObject({
    'huffman-codes': ['a|3|0|1', 'b|2|11|2', 'c|1|10|2'],
    'huffman-merges': ['1|c|1|b|2|3', '2|a|3|cb|3|6'],
  });
});

for (const [lang, theme, step] of [
  ['fr', 'light', 14],
  ['en', 'dark', 40],
]) {
  test(`it is accessible in ${lang}, ${theme}`, async ({ page, open }) => {
    await open('huffman', { lang, theme, step, quiz: 'true', bits: '0110 111 1' });
    await page.keyboard.press('PageDown');
    for (const fold of await page.locator('.fold').all()) await fold.click();
    await expectAccessibleAtBothWidths(page);
  });
}
