import { expectAccessibleAtBothWidths } from './accessible.js';
import {
  drop,
  exportedFigures,
  exportedTables,
  forward,
  goToStage,
  sentence,
} from './compression.js';
import { expect, paste, test, total } from './fixtures.js';

const codes = (page) => page.locator('[aria-busy=false] .codes li');
const node = (page, text) =>
  page.locator('[aria-busy=false] .viewport g').filter({ hasText: text });
const line = (page, name) => page.locator(`[aria-busy=false] [data-line=${name}] code`);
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

  for (const [stage, steps, said, lit] of [
    ['Count', 3, 'Position 2 holds a: that makes 2 occurrences', 'weight[c] + 1'],
    ['Merge', 2, 'c and b merge into a tree of weight 1 + 2 = 3', 'add Node'],
    ['Codes', 1, 'from the root to c reads 10', 'code[c] ← path'],
    ['Encode', 1, 'b, at position 1, is written 11. That makes 3 bits', 'write code[c]'],
    ['Decode', 1, 'is 1, so go down to the right', 'left child'],
    ['Write the tree', 1, 'write *, then its symbol a', 'write "*"'],
    ['Rebuild the tree', 4, 'The tree is rebuilt', 'return Leaf'],
  ]) {
    await goToStage(page, stage);
    await forward(page, steps);
    await expect(sentence(page)).toContainText(said);
    await expect(page.locator('.listing .lit')).toContainText(lit);
  }
  await expect(sentence(page)).toContainText('9 bits instead of 48');
  await expect(page.locator('.picture [data-line] code')).toHaveText(['011001110', 'abaabc']);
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
  await expect(sentence(page)).toContainText('11 is the code of b');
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
  // A pointer left there does not hide what the next steps are about.
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await expect(page.locator('.codes .lit')).toHaveText('a 3 0');
});

test('the tree is there before the first step, unless it is kept back', async ({ page, open }) => {
  await open('huffman', { text: 'abaabc' });
  const shown = page.locator('.picture text.fill-accent');
  await expect(shown).toHaveText(['10', '11', '0']);
  await expect(line(page, 'coded')).toHaveText('011001110');

  await page.keyboard.press('r');
  await forward(page, 2);
  await expect(codes(page)).toHaveText(['a 1 ?', 'b 1 ?', 'c 0 ?']);
  await expect(page.locator('.lit[data-values]')).toHaveAttribute(
    'data-values',
    /'b', weight\[c\]\s=\s1/,
  );
  await expect(page.locator('.sizes, [data-line], .total, .viewport')).toHaveCount(0);
  await goToStage(page, 'Codes');
  await forward(page);
  await expect(codes(page)).toHaveText(['a 3 0', 'b 2 ?', 'c 1 10']);
  await expect(page.locator('.viewport').getByText('11', { exact: true })).toHaveCount(0);
});

test('27 leaves are whole on a laptop, and larger on a projector', async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const entry = (_, leaf) => `${String.fromCodePoint(0x60 + leaf)} ${1 + leaf ** 2}`;
  for (const step of [0, 90]) {
    await open('huffman', { frequencies: Array.from({ length: 27 }, entry).join(', '), step });
    await expect(page.locator('.viewport g')).toHaveCount(53);
    await expect(page.locator('.viewport svg')).toBeInViewport({ ratio: 1 });
  }

  await page.setViewportSize({ width: 1024, height: 768 });
  await open('huffman');
  const height = async () => (await node(page, /^a/).boundingBox()).height;
  const before = await height();
  await page.keyboard.press('f');
  await expect.poll(height).toBeGreaterThan(1.2 * before);
  await page.locator('.bar').getByLabel('Examples').selectOption('shannon-fano-loses');
  await expect(page.locator('.key li').first()).toHaveText('a 15 00');
  await expect(page.locator('.key')).toBeInViewport();
  await page.locator('.bar').getByLabel('Method').selectOption('huffman');
  await expect(total(page, 'bits')).toHaveText('87');
});

test('any tied choice is accepted, and the build goes on from it', async ({ page, open }) => {
  await open('huffman', { frequencies: 'a 1, b 1, c 1, d 2', quiz: 'true' });
  for (const said of ['you have left a lighter one', 'b weighs 1, less than d, which weighs 2']) {
    await tree(page, 'a 1').click();
    await tree(page, 'd 2').click();
    await expect(page.locator('.reason')).toContainText(said);
  }
  await tree(page, 'c 1').press('Enter');
  await tree(page, 'a 1').press('Enter');
  await tree(page, 'ca 2').click();
  await tree(page, 'b 1').click();
  await expect(page.locator('.score')).toContainText(/1 .* 2 questions/);
  await expect(codes(page)).toHaveText(['d 2 0', 'a 1 111', 'b 1 10', 'c 1 110']);

  await page.getByLabel('Frequencies').fill('a 1, b 1, c 1, d 1');
  await expect(page.locator('.rule')).toContainText('a merged tree comes last');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('two trees are merged by tapping any of their nodes', async ({ page, open }) => {
    await open('huffman', { frequencies: 'a 1, b 2, c 4, d 8', lighter: 'right', quiz: 'true' });
    await expect(page.locator('.quiz')).toBeInViewport();
    for (const symbol of 'ba') await node(page, symbol).tap();
    await expect(tree(page, 'ba 3')).toBeVisible();
    for (const symbol of 'ac') await node(page, symbol).tap();
    await expect(page.locator('.score')).toContainText(/2 .* 2 questions/);
  });

  test('a group is cut by tapping the end of its first part', async ({ page, open }) => {
    const frequencies = 'a 15, b 7, c 6, d 6, e 5';
    await open('huffman', { frequencies, method: 'shannon-fano', quiz: 'true' });
    await expect(tree(page, 'a 15')).toBeVisible();
    for (const said of ['weigh 15 and 24', 'A cut after b gives 22 and 17']) {
      await node(page, 'a').tap();
      await expect(page.locator('.reason')).toContainText(said);
    }
    await node(page, 'b').tap();
    await expect(page.locator('.trees button')).toHaveText(['c 6', 'd 6']);
    await node(page, 'c').tap();
    await expect(page.locator('.score')).toContainText(/1 .* 2 questions/);
  });

  test('bits are decoded by tapping leaves', async ({ page, open }) => {
    await open('huffman', { codebook: 'a 0, b 10, c 11', bits: '1110', quiz: 'true' });
    await expect(page.locator('#prompt')).toContainText('from position 0');
    await expect(page.locator('.viewport path.stroke-accent')).toHaveCount(0);
    for (const said of ['The code of b is 10', 'The next bits are 11']) {
      await node(page, 'b').tap();
      await expect(page.locator('.reason')).toContainText(said);
    }
    await node(page, 'c').tap();
    await expect(page.locator('#prompt')).toContainText('from position 2');
    await node(page, 'b').tap();
    await expect(page.locator('.score')).toContainText(/1 .* 2 questions/);
  });
});

for (const leaves of [1, 2, 23, 256]) {
  test(`no two nodes overlap with ${leaves} leaves`, async ({ page, open }) => {
    const entry = (_, leaf) => `${String.fromCodePoint(0x100 + leaf)} ${1 + leaf ** 3}`;
    await open('huffman', { frequencies: Array.from({ length: leaves }, entry).join('\n') });
    await goToStage(page, 'Encode');
    const [{ scene }] = await exportedFigures(page);
    const boxes = scene.shapes.map(({ x, y, shapes }) => {
      const box = shapes.find(({ type }) => type === 'rect');
      return [x + box.x, y + box.y, x + box.x + box.width, y + box.y + box.height];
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
  await goToStage(page, 'Write the tree');
  await page.keyboard.press('PageUp');
  await expect(sentence(page)).toContainText(`111111111111 is the code of ${kinds[4095]}`);
  await expect(page.locator('.viewport .fill-mark')).toBeInViewport();

  const nodes = page.locator('.viewport g');
  const drawn = await nodes.count();
  expect(drawn).toBeLessThan(200);
  await page.getByRole('button', { name: 'Zoom out' }).click();
  await expect.poll(() => nodes.count()).toBeGreaterThan(drawn);
  await page.locator('.viewport .scroll').evaluate((element) => element.scrollTo(0, 9999));
  await expect(page.locator('.viewport').getByText(kinds[0])).toBeInViewport();
});

test('a tree that scrolls on screen is whole on paper', async ({ page, open }) => {
  const kinds = Array.from({ length: 100 }, (_, kind) => String.fromCodePoint(0x4e00 + kind));
  await open('huffman', { text: kinds.join('') });
  const nodes = page.locator('.viewport g');
  expect(await nodes.count()).toBeLessThan(100);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(nodes).toHaveCount(2 * kinds.length - 1);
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
    await expect(page.locator('.trees')).toBeVisible();
    for (const fold of await page.locator('.fold').all()) await fold.click();
    await expectAccessibleAtBothWidths(page);
  });
}
