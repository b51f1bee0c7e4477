// What browser tests share: a server for dist/, and a page on which any error fails the test.

import { test as base, expect } from '@playwright/test';
import { join } from 'node:path';
import { serve } from '../../scripts/lib/serve.js';
import { root } from '../../scripts/lib/shell.js';

export { expect };
export const dist = join(root, 'dist');

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const server = await serve(dist);
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],

  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (line) => line.text().startsWith('algotexte:') && errors.push(line.text()));
    await use(page);
    expect(errors).toEqual([]);
  },

  /** Opens the playground afresh on a view, and waits for its result or its problem. */
  open: async ({ page, site }, use) => {
    await use(async (view, settings = {}) => {
      await page.goto('about:blank');
      await page.goto(`${site}#${view}?${new URLSearchParams(settings)}`);
      await settled(page);
    });
  },
});

export const settled = (page) =>
  page.locator('.result[aria-busy=false]').first().waitFor({ state: 'attached' });

/** The total of one of a view's counts. */
export const total = (scope, name) =>
  scope.locator(`[aria-busy=false] [data-count=${name}] .total`);

/** Pastes in place of a field's content, through the clipboard. */
export async function paste(page, field, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await field.press('Control+a');
  await field.press('Control+v');
}

/** Goes to a view by the playground's menus. */
export async function turnTo(page, family, entry) {
  const menu = page.getByRole('navigation').locator('.family', { hasText: family });
  await menu.getByRole('button').first().click();
  await menu.getByRole('button', { name: entry, exact: true }).click();
}
