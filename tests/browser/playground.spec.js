// The page around the views: menus, courses and what the browser remembers.

import { expect, settled, test, total, turnTo } from './fixtures.js';

const stage = (page) => page.locator('.stage');

test('a text typed in Huffman can be searched at once', async ({ page, open }) => {
  await open('huffman');
  await page.locator('#text').fill('mississippi');
  for (const entry of ['Step by step', 'Hashes']) {
    await turnTo(page, 'Search', entry);
    await expect(page.locator('#pattern')).toHaveValue('ippi');
    await expect(total(page, 'matches')).toHaveText('1');
  }
});

test('a view is found at the step where it was left, until its input changes', async ({
  page,
  open,
}) => {
  await open('search', { step: 9 });
  await turnTo(page, 'Compress', 'Huffman');
  await expect(stage(page)).toHaveAttribute('data-step', '0');
  await turnTo(page, 'Search', 'Step by step');
  await expect(stage(page)).toHaveAttribute('data-step', '9');
  await turnTo(page, 'Compress', 'Huffman');
  await page.locator('#text').fill('another text to look in');
  await turnTo(page, 'Search', 'Step by step');
  await expect(stage(page)).toHaveAttribute('data-step', '0');
});

test('the menus work by keyboard, and close', async ({ page, open }) => {
  await open('search');
  const button = page.getByRole('navigation').getByRole('button', { name: /^Compress/ });
  await button.press('Enter');
  await page.keyboard.press('Escape');
  await expect(button).toHaveAttribute('aria-expanded', 'false');
  await button.press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.locator('algo-huffman')).toBeVisible();
  await expect(button).toBeFocused();
});

test('choosing a course says what changed, and NSI races Horspool', async ({ page, open }) => {
  await open('compare', { panel: 'race' });
  await page.getByLabel('Course conventions').selectOption('nsi');
  await expect(page.locator('.course')).toContainText('stops at the first occurrence');
  await expect(page.getByRole('checkbox', { name: 'Horspool' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'KMP', exact: true })).not.toBeChecked();
});

test('damaged stored preferences are ignored', async ({ page, open }) => {
  await open('search');
  for (const stored of [
    'null',
    '{"preset":7,"lang":{},"code":"cobol","text":"x"}',
    '{"preset":"gone"}',
    '{',
  ]) {
    await page.evaluate((value) => localStorage.setItem('algotexte', value), stored);
    await page.reload();
    await settled(page);
    await expect(total(page, 'matches')).toHaveText('1');
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});
