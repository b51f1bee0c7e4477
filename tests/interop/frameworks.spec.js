// The package in React, Vue and VitePress, built by Vite 5, which rewrites what it bundles.

import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { nodeModules } from '../../scripts/lib/environments.js';
import { root } from '../../scripts/lib/shell.js';
import { expect, total } from '../browser/fixtures.js';
import { LECROQ, attributesByTag, coursePage, stepShown, tagOf } from '../browser/sharing.js';
import { DARK, expectPaper, expectWorking, project, test } from './hosts.js';

const PACKAGES = [
  'vite@5.4.21',
  'vitepress@1.6.4',
  'vue@3.5.48',
  'react@19.2.0',
  'react-dom@19.2.0',
];

/** Runs a tool's build in a project that has those packages and ours. */
function build(tool, files) {
  const [installed, cwd] = [nodeModules(PACKAGES), project(files)];
  const modules = join(cwd, 'node_modules');
  for (const name of ['package.json', 'dist'])
    fs.cpSync(join(root, name), join(modules, 'algotexte', name), { recursive: true });
  for (const name of fs.readdirSync(installed))
    fs.symlinkSync(join(installed, name), join(modules, name));
  fs.writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  execFileSync(join(installed, '.bin', tool), ['build'], { cwd, stdio: 'pipe' });
  return cwd;
}

/** Each defines `draw(tag, props)`, which renders one element in place of the last. */
const FRAMEWORKS = {
  React: `import { createElement } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.querySelector('main'));
    window.draw = (tag, props) => flushSync(() => root.render(createElement(tag, props)));`,
  Vue: `import { h, render } from 'vue';
    window.draw = (tag, props) => render(h(tag, props), document.querySelector('main'));`,
};

for (const [name, source] of Object.entries(FRAMEWORKS)) {
  test(`${name} sets and removes every attribute of every element`, async ({ page, publish }) => {
    const elements = await attributesByTag(page);
    const folder = build('vite', {
      'index.html': coursePage('<main></main><script type="module" src="main.js"></script>'),
      'main.js': `import 'algotexte/elements';\n${source}`,
    });
    await page.goto(await publish(join(folder, 'dist')));
    const lost = await page.evaluate(
      (elements) =>
        Object.entries(elements).flatMap(([tag, names]) =>
          names.flatMap((name) => {
            const read = (props) => {
              window.draw(tag, props);
              return document.querySelector(tag).getAttribute(name);
            };
            const seen = [read({ [name]: 12 }), read({ [name]: 'x' }), read({})];
            return seen.join() === '12,x,' ? [] : `${tag} ${name}: ${seen}`;
          }),
        ),
      elements,
    );
    expect(lost).toEqual([]);

    const props = { text: 'abracadabra', width: 12, code: 'python', step: 5, quiz: false };
    await page.evaluate((props) => window.draw('algo-lzw', props), props);
    await expect(total(page, 'bits')).toHaveText('108');
    await stepShown(page, 5);
    await expect(page.locator('.listing')).toContainText('def ');
    expect(page.workers()).toHaveLength(1);
  });
}

test('VitePress renders on the server, and the figure opens in a page', async ({
  page,
  publish,
}) => {
  const folder = build('vitepress', {
    'index.md': `# Course\n\n<div>${tagOf(LECROQ)}</div>\n`,
    '.vitepress/config.js': `export default {
      vue: { template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('algo-') } } },
    };`,
    '.vitepress/theme/index.js': `import 'algotexte/elements';
      export { default } from 'vitepress/theme-without-fonts';`,
  });
  await page.goto(await publish(join(folder, '.vitepress/dist')));
  await expectWorking(page);
  expect(page.workers()).toHaveLength(1);
  await page.getByRole('switch').first().click();
  await expectPaper(page, DARK);

  const opened = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Open in Algotexte' }).click();
  await expect(total(await opened, 'comparisons')).toHaveText(String(LECROQ.expected.comparisons));
});

test('a bare copy of the script keeps its worker under Vite', async ({ page, publish }) => {
  const folder = build('vite', {
    'index.html': coursePage(`${tagOf(LECROQ)}<script type="module" src="copy.js"></script>`),
    'copy.js': fs.readFileSync(join(root, 'dist/algotexte.js')),
  });
  await page.goto(await publish(join(folder, 'dist')));
  await expectWorking(page);
  expect(page.workers()).toHaveLength(1);
});
