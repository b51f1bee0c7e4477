import { readFileSync } from 'node:fs';
import { downloaded, drop } from './compression.js';
import { expect, test } from './fixtures.js';

const version1 = readFileSync(new URL('../fixtures/abracadabra-v1.huf', import.meta.url));

for (const [view, extension] of [
  ['huffman', 'huf'],
  ['lzw', 'Z'],
]) {
  test(`a file dropped on ${view} comes back byte for byte`, async ({ page, open }) => {
    const files = {
      // The lesson drops this mark, changes these line ends and composes this accent.
      'notes.txt': Buffer.from('\ufeffe\u0301té\r\n'.repeat(500)),
      'picture.png': Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 255, 254]),
      empty: Buffer.alloc(0),
    };
    for (const [name, bytes] of Object.entries(files)) {
      await open(view);
      await drop(page, name, bytes);
      const compressed = await downloaded(page, `${name}.${extension}`);
      await expect(page.locator('.notice').first()).toContainText(name);
      await drop(page, `${name}.${extension}`, compressed);
      expect(await downloaded(page, name)).toEqual(bytes);
    }
  });
}

test('the tool sets the width, and says when a file grows', async ({ page, open }) => {
  await open('lzw');
  await page.getByRole('button', { name: 'Compress a file' }).click();
  await page
    .locator('#any-file')
    .setInputFiles({ name: 'a', mimeType: 'text/plain', buffer: Buffer.from('aaa') });
  await expect(page.locator('.files')).toContainText(
    '3 bytes → 6 bytes, or 200% of the original. The result is larger',
  );
  await page.getByLabel('Widest code').selectOption('12');
  expect([...(await downloaded(page, 'a.Z'))]).toEqual([0x1f, 0x9d, 0x8c, 0x61, 2, 2]);
  await expect(page.getByLabel('Text', { exact: true })).toHaveValue('barbapapabap');
});

test('a cut, damaged, foreign or newer file is told which', async ({ page, open }) => {
  await open('huffman');
  for (const [bytes, said] of [
    [version1.subarray(0, -1), 'cut short'],
    [Buffer.from(version1).fill(0, version1.length - 1), 'damaged'],
    [Buffer.from('bonjour'), 'neither a .Z nor a .huf file'],
    [Buffer.from(version1).fill(2, 4, 5), 'version 2'],
  ]) {
    await drop(page, 'a.huf', bytes);
    await expect(page.getByRole('alert')).toContainText(said);
  }
  await expect(page.getByLabel('Text', { exact: true })).toHaveValue('abracadabra');
});

test('long work shows progress and can be cancelled; a larger file is refused', async ({
  page,
  open,
}) => {
  await open('lzw');
  await page.getByRole('button', { name: 'Compress a file' }).click();
  const dropNoise = (size) =>
    page.locator('.files').evaluate((zone, size) => {
      const noise = crypto.getRandomValues(new Uint8Array(65_535));
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Blob(Array(1025).fill(noise)).slice(0, size)], 'noise'));
      zone.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
      // From inside the page, so that the work cannot end before the click.
      new MutationObserver(() => {
        if (zone.querySelector('progress')?.value > 0)
          zone.querySelector('.progress button').click();
      }).observe(zone, { subtree: true, attributes: true });
    }, size);
  await dropNoise(2 ** 26);
  await expect(page.getByRole('alert')).toContainText('Cancelled');
  await dropNoise(2 ** 26 + 1);
  await expect(page.getByRole('alert')).toContainText('over the limit of 64 MiB');
});
