import { dataFile } from '../data.js';
import { expect, paste, test, total } from './fixtures.js';

const choose = (page, name, buffer) =>
  page.locator('#file').setInputFiles({ name, mimeType: 'text/plain', buffer });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('a file says how it was read, and can be read otherwise', async ({ page, open }) => {
  await open('search', { pattern: 'é\nb' });
  await choose(page, 'a.txt', Buffer.from('\ufeffe\u0301\r\nb'));
  await expect(total(page, 'matches')).toHaveText('1');
  await expect(page.locator('.notice')).toContainText(
    /Byte-order mark removed.*Line ends turned into LF.*composed/s,
  );
  await press(page, 'Keep as it was');
  await expect(page.locator('.size')).toHaveText('5 characters');
  await expect(total(page, 'matches')).toHaveText('0');
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expect(page.locator('#text')).toHaveValue(/^ï»¿eÌ/);
});

test('a dropped file is opened', async ({ page, open }) => {
  await open('search', { pattern: 'été' });
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.of(0xe9, 0x74, 0xe9)], 'latin.txt'));
    return transfer;
  });
  await page.locator('.picture').dispatchEvent('drop', { dataTransfer });
  await expect(page.locator('#text')).toHaveValue('été');
  await expect(page.getByLabel('Encoding')).toHaveValue('windows-1252');
});

test('pasted text and the pattern are composed, and the page says so', async ({ page, open }) => {
  await open('search', { pattern: 'e\u0301\n' });
  await paste(page, page.locator('#text'), 'é\r\ne\u0301\r\n');
  await expect(total(page, 'matches')).toHaveText('2');
  await expect(page.locator('.notice')).toContainText(
    /Line ends.*in the text composed.*in the pattern/s,
  );
});

test('a near miss is explained, and one click mends it', async ({ page, open }) => {
  const cases = [
    ['JULIEN', 'Julien', 'case'],
    ['l’âme', "l'âme", 'the shape of apostrophes'],
    ['oui\u00a0!', 'oui !', 'no-break spaces'],
    ['Mme de\nRênal', 'Mme de Rênal', 'line ends and repeated spaces'],
    ['L’âme noire', "l'âme noire", 'case and the shape of apostrophes'],
  ];
  for (const [text, pattern, what] of cases) {
    await open('search', { text, pattern });
    await expect(total(page, 'matches')).toHaveText('0');
    await expect(page.locator('.hint')).toContainText(
      `Ignoring ${what}, the pattern occurs 1 time.`,
    );
    await press(page, `Ignore ${what}`);
    await expect(total(page, 'matches')).toHaveText('1');
    await expect(page.locator('#text')).toHaveValue(text);
  }
});

test('Mme de Rênal occurs 369 times, and 412 with white space collapsed', async ({
  page,
  open,
}) => {
  const { path, skip } = dataFile('texts/rouge-et-noir-utf8-bom.txt');
  test.skip(Boolean(skip), skip);
  await open('search', { pattern: 'Mme de Rênal' });
  await page.locator('#file').setInputFiles(path);
  await expect(total(page, 'matches')).toHaveText('369');
  await press(page, 'Ignore line ends and repeated spaces');
  await expect(total(page, 'matches')).toHaveText('412');
});

test('a FASTA file is offered as its sequence, with no match across records', async ({
  page,
  open,
}) => {
  await open('search', { pattern: 'GATTACA' });
  await choose(page, 'a.fa', Buffer.from('>one GATTACA\r\nCCGAT\r\nTACAGATT\r\n>two\r\nACAC\r\n'));
  await press(page, 'Keep only the sequence');
  await expect(page.locator('.matches b')).toHaveText(['2']);
});

test('`fasta` holds whatever the text looks like, and `fold` folds as Unicode does', async ({
  page,
  open,
}) => {
  const cases = [
    [{ text: '>s\nACG\nTAC', pattern: 'GTA', fasta: '' }, '1'],
    [{ text: ';GTA\n>empty\n>s\n;GTA\nG\nTA', pattern: 'GTA', fasta: '' }, '1'],
    [{ text: 'ΚΟΣΜΟΣ', pattern: 'ΟΣ', fold: 'case' }, '2'],
    [{ text: 'Straße STRASSE', pattern: 'strasse', fold: 'case' }, '2'],
  ];
  for (const [settings, matches] of cases) {
    await open('search', settings);
    await expect(total(page, 'matches'), settings.text).toHaveText(matches);
  }
});

test('a DOS file is offered in its own encoding', async ({ page, open }) => {
  await open('search', { pattern: 'élève' });
  await choose(page, 'a.txt', Buffer.from('un \x82l\x8ave', 'latin1'));
  await press(page, 'Read it as CP850 (DOS)');
  await expect(total(page, 'matches')).toHaveText('1');
  await expect(page.locator('.notice')).not.toContainText('look wrong');
});

test('a PDF is named, the text is kept, and its bytes can be searched', async ({ page, open }) => {
  await open('search', { text: 'mine', pattern: 'obj' });
  await choose(page, 'cours.pdf', Buffer.from('%PDF-1.7\n\xff obj endobj', 'latin1'));
  await expect(page.getByRole('alert')).toContainText(/cours.pdf.*This is a PDF/s);
  await expect(page.locator('#text')).toHaveValue('mine');
  await press(page, 'Read it as bytes');
  await expect(page.locator('.matches b')).toHaveText(['11', '18']);
});

test('a file over the limit is refused unread', async ({ page, open }) => {
  await open('search');
  await page.locator('#file').evaluate((input) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(2 ** 26 + 1)], 'huge.txt'));
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
  });
  await expect(page.getByRole('alert')).toContainText('67,108,865 bytes, and the limit is 64 MiB');
});

test('a key pressed just after a long paste does not replace it', async ({ page, open }) => {
  await open('search', { text: 'abc', pattern: 'b' });
  await page.locator('#text').evaluate(async (area) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'ab'.repeat(50_000));
    area.select();
    area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    await area.getRootNode().host.updateComplete;
    area.value = 'x';
    area.dispatchEvent(new Event('input'));
  });
  await expect(total(page, 'matches')).toHaveText('50,000');
  await expect(page.locator('#text')).toHaveValue(/^abab/);
});
