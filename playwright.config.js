import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/lib/install.js';

export default defineConfig({
  reporter: 'list',
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    launchOptions: chromiumOptions(),
  },
  projects: [
    { name: 'browser', testDir: 'tests/browser', timeout: 90_000 },
    // Long enough to install a TeX distribution or to compile the crate.
    { name: 'interop', testDir: 'tests/interop', timeout: 1_200_000 },
  ],
});
