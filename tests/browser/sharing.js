// What the tests of links, embeds and exports share.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { serve } from '../../scripts/lib/serve.js';
import { root } from '../../scripts/lib/shell.js';
import { VIEWS } from '../data.js';
import { dist, expect, test as base } from './fixtures.js';

const answers = JSON.parse(readFileSync(join(root, 'tests/fixtures/published.json'), 'utf8'));
export const published = (id) => answers.find((answer) => answer.id === id);
export const LECROQ = published('lecroq-bm');

/** Every view that is an element. figure.spec.js holds this list to the script's own. */
export const ELEMENTS = [...new Set([...VIEWS, 'program'])];

/** A published search as the settings of a link or of an element. */
export const settingsOf = ({ text, pattern, options }) => ({ text, pattern, ...options });

export function tagOf(answer, more = '') {
  const attributes = Object.entries(settingsOf(answer)).map(([name, v]) => `${name}="${v}"`);
  return `<algo-search ${attributes.join(' ')} ${more}></algo-search>`;
}

/** Signs that HTML, LaTeX, Markdown or a spreadsheet would act on. */
export const AWKWARD = '</script><b>"\'&%_#\\{}$^~|=1+1é😀';

/** Settings that put those signs in every figure that each view has. */
export const AWKWARD_VIEWS = {
  search: { text: `${AWKWARD} ab`, pattern: AWKWARD, algorithm: 'boyer-moore', step: 'end' },
  compare: { text: `${AWKWARD} ab`, pattern: AWKWARD.slice(14) },
  hash: { text: AWKWARD, pattern: AWKWARD.slice(14), modulus: '3', step: 'end' },
  huffman: { text: AWKWARD, step: 'end' },
  lzw: { text: AWKWARD.repeat(2), alphabet: 'used', step: 'end' },
  sizes: { text: AWKWARD },
  lz77: { text: AWKWARD.repeat(2), step: 'end' },
  experiment: { text: AWKWARD.repeat(40), source: 'text', 'text-length': '1000' },
};

export const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Letters that hardly compress, the same at each run. */
export function noise(length) {
  let state = 1;
  const letter = () => 97 + ((state = (state * 48271) % 2147483647) % 26);
  return Buffer.from(Array.from({ length }, letter)).toString();
}

export const test = base.extend({
  /** Serves files from an origin of their own, and gives its address. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  host: async ({}, use, { outputDir }) => {
    const servers = [];
    await use(async (files, headers) => {
      const folder = join(outputDir, `host-${servers.length}`);
      mkdirSync(folder, { recursive: true });
      for (const [name, content] of Object.entries(files))
        writeFileSync(join(folder, name), content);
      servers.push(await serve(folder, { headers }));
      return servers.at(-1).url;
    });
    for (const server of servers) server.close();
  },
});

export const coursePage = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><body>${body}`;

/** The attributes of each element that the script defines, the playground apart. */
export async function attributesByTag(page) {
  await page.goto('about:blank');
  await page.evaluate(() => {
    window.defined = {};
    customElements.define = (tag, Kind) => (window.defined[tag] = Kind.observedAttributes);
  });
  await page.addScriptTag({ path: join(dist, 'algotexte.js') });
  const elements = await page.evaluate(() => window.defined);
  delete elements['algo-playground'];
  expect(elements['algo-lzw']).toContain('width');
  return elements;
}

/** Opens the Share dialog on a section. */
export async function share(page, section) {
  await page.getByRole('button', { name: /^(Share|Partager)$/ }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText(section, { exact: true }).first().click();
  return dialog;
}

/** The two snippets, with these parts added to the figure. */
export async function snippets(page, additions = ['Inputs', 'Tables', 'Code']) {
  const dialog = await share(page, 'Embed');
  for (const name of additions) await dialog.getByRole('checkbox', { name }).check();
  const box = (id) => dialog.locator(`#${id}`);
  if (additions.length === 3) await expect(box('iframe')).not.toHaveValue(/hide=/);
  return { iframe: await box('iframe').inputValue(), element: await box('element').inputValue() };
}

/** Clicks a button, and saves in `folder` the file that it downloads. */
export async function downloaded(button, folder) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Downloads the view's figures in each format whose button matches, and gives their paths. */
export async function exportAll(page, folder, formats = /./) {
  const dialog = await share(page, 'Figures');
  const buttons = dialog.locator('.figure').getByRole('button', { name: formats });
  await buttons.first().waitFor();
  const paths = [];
  for (const button of await buttons.all()) {
    // Chromium drops the downloads that follow ten in one second.
    await page.waitForTimeout(110);
    paths.push(await downloaded(button, folder));
  }
  expect(new Set(paths).size, 'each file has a name of its own').toBe(paths.length);
  return paths;
}

/** Whether a PNG file shows something: it has both dark and light pixels, and they are opaque. */
export function hasInk(file) {
  const { data } = PNG.sync.read(file);
  const shades = new Set();
  for (let at = 0; at < data.length && shades.size < 2; at += 4) {
    const isDark = Math.min(data[at], data[at + 1], data[at + 2]) < 128;
    if (data[at + 3] === 255) shades.add(isDark);
  }
  return shades.size === 2;
}

export const stepShown = (scope, step) =>
  expect(scope.locator('[aria-busy=false] .stage')).toHaveAttribute('data-step', String(step));
