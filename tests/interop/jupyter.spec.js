// dist/algotexte.py in JupyterLab and in nbconvert's HTML.

import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pythonEnvironment } from '../../scripts/lib/environments.js';
import { expect, total } from '../browser/fixtures.js';
import { ELEMENTS, AWKWARD, LECROQ, share } from '../browser/sharing.js';
import { DARK, built, expectPaper, expectWorking, project, startServer, test } from './hosts.js';

const JUPYTER = ['jupyterlab==4.6.6', 'nbconvert==7.17.2', 'ipykernel==7.4.0'];
const OFFLINE = [
  '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate',
  '--LabApp.news_url=',
  '--LabApp.extension_manager=readonly',
];
const TEXT = `<!--<script>${AWKWARD} $x$ \0\r\n&amp; {0} %s`;

const PROGRAM = `def search(text, pattern):
    return [i for i in range(len(text)) if text[i:i + len(pattern)] == pattern]`;

const SEARCH = `import algotexte
t, x = "${LECROQ.text}", "${LECROQ.pattern}"
algotexte.show("search", text=t, pattern=x, algorithm="boyer-moore", min_step=0, quiz=False)`;
const AWKWARD_TEXT = `algotexte.show("lzw", text=${JSON.stringify(TEXT)}, alphabet="used", raw=True)`;

/** A folder with the module and a notebook of these cells, and how to run Jupyter in it. */
function notebookOf(sources) {
  const blank = { cell_type: 'code', metadata: {}, outputs: [], execution_count: null };
  const cells = sources.map((source, index) => ({ ...blank, id: `cell-${index}`, source }));
  const metadata = { kernelspec: { name: 'python3', display_name: 'Python 3' } };
  const cwd = project({
    'course.ipynb': JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells }),
    'algotexte.py': built('algotexte.py'),
    'algotexte.html': built('algotexte.html'),
    'algotexte-python.js': built('algotexte-python.js'),
  });
  const program = pythonEnvironment(JUPYTER);
  const own = ['JUPYTER_CONFIG_DIR', 'JUPYTER_DATA_DIR', 'IPYTHONDIR'];
  const env = {
    ...process.env,
    ...Object.fromEntries(own.map((name) => [name, test.info().outputPath(name)])),
    PATH: dirname(program('python')) + delimiter + process.env.PATH,
  };
  return { program, options: { cwd, env } };
}

async function expectTextIntact(page) {
  await page.locator('algo-lzw').scrollIntoViewIfNeeded();
  expect(await page.locator('algo-lzw').getAttribute('text')).toBe(TEXT);
  await expect(total(page.locator('algo-lzw'), 'bits')).toHaveText(/\d/);
}

test('JupyterLab shows figures, and again after a reload', async ({ context }) => {
  const { program, options } = notebookOf([SEARCH, AWKWARD_TEXT]);
  const token = randomUUID();
  const flags = ['--no-browser', '--allow-root', '--expose-app-in-browser', ...OFFLINE];
  const server = await startServer(
    (port) => [
      program('jupyter-lab'),
      ['--ip=127.0.0.1', `--port=${port}`, `--IdentityProvider.token=${token}`, ...flags],
      options,
    ],
    'api',
  );
  // JupyterLab's own errors are not ours to answer for, so this is not the fixture's page.
  const page = await context.newPage();
  const command = (...args) =>
    page.evaluate(async (args) => void (await window.jupyterapp.commands.execute(...args)), args);
  const slowly = { timeout: 180_000 };
  try {
    await page.setViewportSize({ width: 1366, height: 1800 });
    await page.goto(`${server.url}lab/tree/course.ipynb?token=${token}`);
    await page.getByText('| Idle').waitFor(slowly);
    await command('notebook:run-all-cells');
    const search = page.locator('.jp-OutputArea').first();
    await page.locator('algo-lzw').waitFor(slowly);
    await expectWorking(search);
    await expectTextIntact(page);

    // Each of these letters is a command in a notebook.
    const cells = await page.locator('.jp-Cell').count();
    await search.locator('#pattern').clear();
    await search.locator('#pattern').pressSequentially('abddxm1');
    await expect(search.locator('#pattern')).toHaveValue('abddxm1');
    await expect(page.locator('.jp-CodeCell')).toHaveCount(cells);
    await command('apputils:change-theme', { theme: 'JupyterLab Dark' });
    await expectPaper(page, DARK);

    // The second figure must not depend on the first.
    await page.locator('.jp-InputPrompt').first().click();
    await command('notebook:clear-cell-output');
    await command('docmanager:save');
    await page.reload();
    await page.locator('algo-lzw').waitFor(slowly);
    await expect(page.locator('algo-search')).toHaveCount(0);
    await expectTextIntact(page);

    // Jupyter serves a file in a sandbox, with a token in its address.
    await page.goto(`${server.url}files/algotexte.html?token=${token}#search?lang=en`);
    await expect((await share(page, 'Link')).locator('#address')).toHaveValue(/\.html#search/);
    await page.getByRole('button', { name: 'Figures' }).click();
    await page.getByRole('button', { name: 'LaTeX' }).first().click();
    await expect(page.locator('#content')).toHaveValue(/\\begin\{document\}/);
  } finally {
    server.stop();
  }
});

test('nbconvert’s HTML shows every view, from the disk', async ({ page }) => {
  const others = ELEMENTS.filter(
    (view) => !['search', 'lzw', 'huffman', 'program', 'experiment'].includes(view),
  );
  const { program, options } = notebookOf([
    SEARCH,
    AWKWARD_TEXT,
    'algotexte.show("huffman", frequencies={"a": 1, " ": 1, ",": 2, "é": 2})',
    `for view in ${JSON.stringify(others)}:\n    algotexte.show(view)`,
    'algotexte.show("experiment", text_length=1000, trials=1)',
    `algotexte.show("program", program=${JSON.stringify(PROGRAM)})`,
    'algotexte.show("serch")\nalgotexte.show("search", patern="a", lang="fr")',
  ]);
  // Its template would fetch these two from the web.
  const offline = ['require_js_url', 'mathjax_url'].map((name) => `--HTMLExporter.${name}=data:,`);
  const args = ['--to=html', '--execute', ...offline, 'course.ipynb'];
  execFileSync(program('jupyter-nbconvert'), args, { ...options, stdio: 'pipe' });
  await page.goto(pathToFileURL(join(options.cwd, 'course.html')).href);
  await expectWorking(page.locator('.jp-OutputArea').first());
  await expectTextIntact(page);
  // Four leaves at depth 2, of total weight 6.
  await expect(total(page.locator('algo-huffman'), 'bits')).toHaveText('12');
  for (const view of [...others, 'experiment']) {
    await page.locator(`algo-${view}`).scrollIntoViewIfNeeded();
    await expect(page.locator(`algo-${view} .result`)).toHaveAttribute('aria-busy', 'false');
  }
  await expect(page.getByText('no view named “serch”')).toBeVisible();
  await expect(page.getByText('pas d’argument nommé patern')).toContainText('after_match');
  expect(page.workers()).toHaveLength(1);

  const student = page.locator('algo-program');
  await student.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(student.locator('[data-verdict=correct]')).toBeVisible({ timeout: 120_000 });
});

test('the module needs nothing but Python, and refuses bytes', () => {
  const { program, options } = notebookOf([]);
  const python = (code) =>
    execFileSync(program('python'), ['-S', '-c', `import algotexte\n${code}`], {
      ...options,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const call = 'algotexte.show("hash", patterns=["he", "she"], from_=2, raw=True, step=None)';
  expect(JSON.parse(python(`import json; print(json.dumps(${call}.settings))`))).toEqual({
    patterns: 'he\nshe',
    from: '2',
    raw: 'true',
  });
  expect(() => python('algotexte.show("lzw", text=b"a")')).toThrow('use text.decode()');
});
