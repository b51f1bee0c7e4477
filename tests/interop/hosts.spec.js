// The snippets in the places where teachers put them.

import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pythonEnvironment } from '../../scripts/lib/environments.js';
import { root } from '../../scripts/lib/shell.js';
import { dist, expect, total, turnTo } from '../browser/fixtures.js';
import { AWKWARD, LECROQ, STRICT_POLICY, coursePage, exportAll } from '../browser/sharing.js';
import { settingsOf, snippets, stepShown, tagOf } from '../browser/sharing.js';
import { MKDOCS, built, expectWorking, project, test } from './hosts.js';

test('a built MkDocs site', async ({ page, open, publish }) => {
  const text = `*a* __b__ [c](d) \`e\` {{ f }}\n\n# ${AWKWARD}`;
  await open('search', { text, pattern: AWKWARD });
  const { iframe, element } = await snippets(page);
  const cwd = project({
    'mkdocs.yml': `site_name: NSI
theme: { name: mkdocs, highlightjs: false }
extra_javascript: [algotexte.js]`,
    'docs/algotexte.js': built('algotexte.js'),
    'docs/index.md': `# Pasted\n\n${element}\n\nAnd in a frame:\n\n${iframe}\n`,
    'docs/recipe.md': `# Recipe\n\n<div>${tagOf(LECROQ, 'lang="en"')}</div>\n`,
  });
  execFileSync(pythonEnvironment(MKDOCS)('mkdocs'), ['build', '--quiet'], { cwd });
  const url = await publish(join(cwd, 'site'));
  await page.goto(url);
  for (const scope of [page, page.frameLocator('iframe')]) {
    await page.locator(scope === page ? 'algo-search' : 'iframe').scrollIntoViewIfNeeded();
    await expect(scope.locator('#text')).toHaveValue(text);
    await expect(total(scope, 'matches')).toHaveText('1');
  }
  await page.goto(`${url}recipe/`);
  await expectWorking(page);
  // The theme takes n, p, s and ? for shortcuts.
  await page.locator('#pattern').clear();
  await page.locator('#pattern').pressSequentially('nps?');
  await expect(page.locator('#pattern')).toHaveValue('nps?');
});

test('a reveal.js deck, where typing does not turn slides', async ({ page, open, host }) => {
  await open('search', settingsOf(LECROQ));
  const { element } = await snippets(page);
  const reveal = (name) => fs.readFileSync(join(root, 'node_modules/reveal.js/dist', name));
  const deck = coursePage(`<link rel="stylesheet" href="reveal.css">
    <div class="reveal"><div class="slides">
      <section>Title</section><section>${element}</section><section>End</section>
    </div></div>
    <script src="reveal.js"></script><script>Reveal.initialize({ width: 1280, height: 720 })</script>`);
  const files = { 'reveal.js': reveal('reveal.js'), 'reveal.css': reveal('reveal.css') };
  await page.goto(await host({ ...files, 'index.html': deck }));
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  await page.locator('.reveal.ready').waitFor();
  await page.keyboard.press('ArrowRight');
  await expectWorking(page);
  await page.keyboard.press('ArrowRight');
  await stepShown(page, 2);
  await page.locator('#pattern').clear();
  await page.locator('#pattern').pressSequentially('n pbhlof.');
  await page.keyboard.press('ArrowLeft');
  await expect(page.locator('#pattern')).toHaveValue('n pbhlof.');
  expect(await slide()).toBe(1);
  await page.mouse.click(3, 3);
  await page.keyboard.press('ArrowRight');
  expect(await slide()).toBe(2);
});

test('a script from a second origin', async ({ page, site, host }) => {
  const body = `<script src="${site}algotexte.js"></script>${tagOf(LECROQ)}`;
  await page.goto(await host({ 'index.html': coursePage(body) }));
  await expectWorking(page);
  expect(page.workers()).toHaveLength(1);
});

test('a page in an older encoding', async ({ page, host }) => {
  const body = `<script src="algotexte.js"></script>${tagOf(LECROQ, 'lang="fr"')}`;
  const files = { 'index.html': body, 'algotexte.js': built('algotexte.js') };
  const url = await host(files);
  await page.route(url, (route) =>
    route.fulfill({ body, contentType: 'text/html;charset=latin1' }),
  );
  await page.goto(url);
  await expect(page.getByRole('button', { name: 'À vous' })).toBeVisible();
});

test('a sandboxed iframe', async ({ page, open, host }) => {
  await open('search', settingsOf(LECROQ));
  const { iframe, element } = await snippets(page);
  const url = await host({
    'frame.html': coursePage(iframe.replace('<iframe', '<iframe sandbox="allow-scripts"')),
    'outer.html': coursePage(
      '<iframe sandbox="allow-scripts" src="inner.html" width="900" height="740"></iframe>',
    ),
    'inner.html': coursePage(element),
  });
  for (const name of ['frame.html', 'outer.html']) {
    await page.goto(url + name);
    const frame = page.frameLocator('iframe');
    await expectWorking(frame);
    await frame.locator('#algorithm').selectOption('naive');
    await expect(total(frame, 'comparisons')).toHaveText('30');
  }
});

test('a strict content security policy', async ({ page, host }) => {
  const files = {
    'algotexte.js': built('algotexte.js'),
    'index.html': built('index.html'),
    'course.html': coursePage(`<script src="algotexte.js"></script>${tagOf(LECROQ)}`),
  };
  const url = await host(files, { 'Content-Security-Policy': STRICT_POLICY });
  const refused = new Set();
  await page.exposeFunction('refuse', (directive) => refused.add(directive));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (e) => window.refuse(e.effectiveDirective)),
  );
  await page.goto(`${url}course.html`);
  await expectWorking(page);
  await page.goto(url);
  for (const entry of [
    ...['Compare', 'Hashes', 'Experiment'].map((name) => ['Search', name]),
    ...['Huffman', 'LZW'].map((name) => ['Compress', name]),
  ]) {
    await turnTo(page, ...entry);
    await expect(page.locator('[aria-busy=false] .scene').first()).toBeVisible();
  }
  expect((await exportAll(page, test.info().outputPath(), 'PNG')).length).toBeGreaterThan(0);
  expect([...refused]).toEqual(['worker-src']);
});

test('the playground and a course page from file://', async ({ page }) => {
  const address = (name) => pathToFileURL(join(dist, name)).href;
  await page.goto(`${address('index.html')}#search?${new URLSearchParams(settingsOf(LECROQ))}`);
  const { element } = await snippets(page);
  const path = test.info().outputPath('course.html');
  fs.writeFileSync(path, coursePage(element));
  await page.keyboard.press('Escape');
  await expectWorking(page);
  await page.goto(pathToFileURL(path).href);
  await expectWorking(page);
});
