// A course in Material for MkDocs, set up as the guide says.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pythonEnvironment } from '../../scripts/lib/environments.js';
import { expect, settled, total } from '../browser/fixtures.js';
import { ELEMENTS, AWKWARD, LECROQ, snippets, tagOf } from '../browser/sharing.js';
import { DARK, LIGHT, MKDOCS, built, expectPaper, expectWorking, project, test } from './hosts.js';

// An emulated scheme would hide the one that a frame takes from its host.
test.use({ colorScheme: null });

const configuration = (url) => `site_name: NSI
site_url: ${url}
extra_javascript: [algotexte.js]
theme:
  name: material
  font: false
  features: [navigation.instant]
  palette:
    - { scheme: default, toggle: { icon: material/weather-night, name: Go dark } }
    - { scheme: slate, toggle: { icon: material/weather-sunny, name: Go light } }
markdown_extensions: [admonition, attr_list, footnotes, md_in_html, smarty, pymdownx.arithmatex,
  pymdownx.caret, pymdownx.critic, pymdownx.details, pymdownx.keys, pymdownx.magiclink,
  pymdownx.mark, pymdownx.smartsymbols, pymdownx.superfences, pymdownx.tilde]`;

/** Builds and serves a site of these pages. */
async function course(publish, pages) {
  const url = await publish(join(project({}), 'site'));
  const files = Object.entries({ ...pages, 'algotexte.js': built('algotexte.js') });
  const cwd = project({
    'mkdocs.yml': configuration(url),
    ...Object.fromEntries(files.map(([name, content]) => [`docs/${name}`, content])),
  });
  execFileSync(pythonEnvironment(MKDOCS)('mkdocs'), ['build', '--quiet'], { cwd, stdio: 'pipe' });
  return url;
}

test('both snippets survive an admonition, and follow the dark mode', async ({
  page,
  open,
  publish,
}) => {
  const text = `x[i](j) ![a](b) [^1] *a* __b__ \`e\` $f$ ++g++ ==h== ~i~ ^j^ {++k++} (c) "l" -- m@n.fr
    http://o.p  \n\n\t# ${AWKWARD}`;
  await open('search', { text, pattern: 'x[i](j)' });
  const { iframe, element } = await snippets(page);
  const notes = `# Notes\n\n!!! note\n\n    ${element}\n\n???+ tip\n\n    ${iframe}\n\n[^1]: A note.\n`;
  await page.goto(await course(publish, { 'index.md': notes }));
  const frame = page.frameLocator('details iframe');
  for (const scope of [page.locator('.admonition'), frame]) {
    await expect(scope.locator('#text')).toHaveValue(text);
    await expect(total(scope, 'matches')).toHaveText('1');
    await expectPaper(scope, LIGHT);
  }
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await expect(async () => {
    const { height } = await frame.locator('algo-playground').boundingBox();
    expect(await page.locator('iframe').getAttribute('height')).toBe(String(Math.ceil(height)));
  }).toPass({ timeout: 15_000 });
  await page.getByTitle('Go dark').click();
  await expectPaper(page, DARK);
  await expectPaper(frame, DARK);
});

test('under instant navigation, figures are compact and headings stay put', async ({
  page,
  publish,
}) => {
  const figures = ELEMENTS.map(
    (view) => `## On ${view}\n\n<div><algo-${view}></algo-${view}></div>\n`,
  );
  await page.goto(
    await course(publish, {
      'index.md': `# Home\n\n[Go on](figures.md)\n\n<div>${tagOf(LECROQ)}</div>\n`,
      'figures.md': `# Figures\n\n${figures.join('\n')}\n## Last\n\n${'Prose.\n\n'.repeat(40)}`,
    }),
  );
  await expectWorking(page);
  // Material takes s, f, n, p and / for shortcuts.
  await page.locator('#pattern').clear();
  await page.locator('#pattern').pressSequentially('mississippi/fn');
  await expect(page.locator('#pattern')).toHaveValue('mississippi/fn');

  await page.evaluate(() => (window.isSameDocument = true));
  await page.getByRole('link', { name: 'Go on' }).click();
  await page.locator('.md-sidebar--secondary').getByRole('link', { name: 'Last' }).click();
  const last = page.locator('#last');
  await expect.poll(async () => (await last.boundingBox()).y).toBeLessThan(120);
  await expect(last).toBeInViewport();
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
  const place = await last.evaluate((heading) => heading.offsetTop);
  for (const view of ELEMENTS) {
    const element = page.locator(`algo-${view}`);
    await element.scrollIntoViewIfNeeded();
    await settled(element);
    const { width, height } = await element.boundingBox();
    expect(width).toBe(688);
    expect.soft(height, view).toBeLessThanOrEqual(700);
  }
  expect(await last.evaluate((heading) => heading.offsetTop)).toBe(place);
});
