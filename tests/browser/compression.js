// What the tests of Huffman, LZW and files share.

import { readFile } from 'node:fs/promises';
import { expect } from './fixtures.js';

export const sentence = (page) => page.locator('[aria-busy=false] .sentence');

/** Presses the presenter's key, and waits for the step. */
export async function forward(page, steps = 1) {
  const stage = page.locator('[aria-busy=false] .stage');
  const from = Number(await stage.getAttribute('data-step'));
  for (let step = from + 1; step <= from + steps; step++) {
    await page.keyboard.press('PageDown');
    await expect(stage).toHaveAttribute('data-step', String(step));
  }
}

export async function goToStage(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await expect(page.locator('.stages [aria-pressed=true]')).toHaveText(name);
}

/** What the Share dialog would export. The element's view is the host of its templates. */
export const exportedFigures = (page) =>
  page.locator('[data-in-playground]').evaluate((element) => element.renderOptions.host.figures());

/** Each exported table's rows, as text, by the figure's name. */
export async function exportedTables(page) {
  const rowsOf = ({ rows }) => rows.map((row) => row.map((cell) => cell.text ?? cell).join('|'));
  const figures = (await exportedFigures(page)).filter(({ table }) => table);
  return Object.fromEntries(figures.map(({ name, table }) => [name, rowsOf(table).slice(1)]));
}

/** Drops a file on the view. */
export async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.locator('.view').dispatchEvent('drop', { dataTransfer });
}

export async function downloaded(page, name) {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: `Download ${name}`, exact: true }).click();
  const download = await started;
  expect(download.suggestedFilename()).toBe(name);
  return readFile(await download.path());
}
