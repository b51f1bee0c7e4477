// What the tests of RLE, LZ77, LZ78 and LZW share.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { exportAll } from './sharing.js';

/** The line to copy: `coded` or `decoded`. */
export const line = (page, name) => page.locator(`[aria-busy=false] [data-line=${name}] code`);

export const entries = (page) => page.locator('.dictionary .entries li');

/** The rows of each table that Share exports as Markdown, by the figure's name. */
export async function exportedRows(page, folder) {
  const cells = (row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.replaceAll('`', '').trim());
  const read = (path) => {
    const rows = readFileSync(path, 'utf8')
      .split('\n')
      .filter((row) => row.startsWith('|'));
    return [basename(path, '.md'), rows.slice(2).map((row) => cells(row).join('|'))];
  };
  return Object.fromEntries((await exportAll(page, folder, /Markdown/)).map(read));
}
