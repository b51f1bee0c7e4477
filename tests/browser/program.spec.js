// Starting Python takes seconds, so each test does several things. The verdicts themselves are
// tested in tests/api/program.test.js.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { serve } from '../../scripts/lib/serve.js';
import { BAD_CHARACTER, horspool } from '../programs.js';
import { expectAccessibleAtBothWidths } from './accessible.js';
import { expectCompact } from './charts.js';
import { dist, expect, settled, test, total } from './fixtures.js';

test.describe.configure({ timeout: 240_000 });

const editor = (page) => page.locator('#program');
const verdict = (page) => page.locator('[data-verdict]');

/** Runs what is in the editor, or `program`, and waits for this verdict. */
async function run(page, kind, program) {
  if (program) await editor(page).fill(program);
  await page.getByRole('button', { name: /^(Run|Exécuter)$/ }).click();
  await expect(verdict(page)).toHaveAttribute('data-verdict', kind, { timeout: 120_000 });
}

test('from a file, a fault is found, stepped through and mended', async ({ page }) => {
  const program = horspool({ result: 'found', afterMatch: 'm' });
  const link = new URLSearchParams({
    program,
    text: 'FINDINAHAYSTACKNEEDLEINA',
    pattern: 'NEEDLE',
  });
  await page.goto(`${pathToFileURL(`${dist}/index.html`)}#program?${link}`);
  await run(page, 'wrong');
  await expect(verdict(page)).toContainText('the pattern "AA" in the text "AAA"');
  await expect(verdict(page)).toContainText(/Horspool.*jumps by the pattern’s whole length/s);
  await expectAccessibleAtBothWidths(page);

  await page.getByRole('button', { name: 'Step through it' }).click();
  await expect(page.locator('#text')).toHaveValue('AAA');
  await expect(page.locator('.sentence')).toContainText('Line 8 compares A, at position 1');
  await expect(page.locator('.editor .lit')).toHaveAttribute('data-values', 'i = 0, j = 1');
  await expect(page.locator('.variables')).toContainText("d = {'A': 1}");
  await page.keyboard.press('End');
  await expect(page.locator('.sentence')).toHaveText(
    'It returns [0], but the pattern occurs at positions 0 and 1.',
  );

  // An edit is not run by itself; a new text is.
  await editor(page).fill(BAD_CHARACTER);
  await expect(verdict(page)).toHaveCount(0);
  await run(page, 'correct');
  await page.locator('#text').fill('FINDINAHAYSTACKNEEDLEINA');
  await page.locator('#pattern').fill('NEEDLE');
  await expect(total(page, 'comparisons')).toHaveText('10');
  await expect(page.locator('.output pre')).toContainText('fenêtre 15');

  await page.getByRole('button', { name: 'boyer_moore(pattern, text)' }).click();
  await page.locator('#calls').selectOption('boyer_moore(text, pattern)');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'error');

  await run(page, 'error', 'def f(t, x):\n    return "<b>" + 1');
  await expect(page.locator('.editor .faulty')).toHaveAttribute('data-values', /^TypeError/);
  await expect(page).toHaveURL(/%3Cb%3E/);
  await page.reload();
  await expect(editor(page)).toHaveValue('def f(t, x):\n    return "<b>" + 1');
  await expect(page.locator('.invitation')).toBeVisible();
});

test('memory and time are capped, and Python comes back', async ({ page, open }) => {
  await open('program', { lang: 'fr' });
  await run(page, 'error', 'def f(t, x):\n    return bytearray(400_000_000)');
  await expect(verdict(page)).toContainText(/MemoryError.*256 Mo/s);
  await run(page, 'endless', 'def f(t, x):\n    while True: pass');
  await expect(page.locator('.editor .faulty')).toHaveText('    while True: pass');
  // No loop of Python's turns here, so only the page can stop it.
  await run(page, 'endless', 'import time\ntime.sleep(3600)');
  await expect(verdict(page)).toContainText('nous avons arrêté Python');
  await expect(page.locator('iframe')).toHaveCount(0);
  await run(page, 'correct', horspool());
});

test("a stranger's program waits for a click, and reaches nothing", async ({ page, site }) => {
  let connections = 0;
  const server = createServer((_, response) => response.end());
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const target = `127.0.0.1:${server.address().port}`;
  const program = `import js
def attempt(name, work):
    try:
        print(name, work())
    except Exception:
        print(name, "refused")
def request():
    one = js.XMLHttpRequest.new()
    one.open("GET", "http://${target}/request", False)
    one.send()
attempt("origin", lambda: js.origin)
attempt("request", request)
attempt("database", lambda: js.indexedDB.open("algotexte"))
for name in ("document", "parent", "localStorage", "caches"):
    attempt(name, lambda: getattr(js, name))
for work in (
    lambda: js.fetch("http://${target}/fetch", mode="no-cors"),
    lambda: js.WebSocket.new("ws://${target}/socket"),
    lambda: js.EventSource.new("http://${target}/events"),
    lambda: js.Worker.new("data:text/javascript,fetch('http://${target}/worker').catch(() => {})"),
    lambda: js.FontFace.new("a", "url(http://${target}/font)").load(),
):
    attempt("sent", lambda: bool(work()))
def f(t, x):
    return t.find(x)
`;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  try {
    await page.goto(`${site}#program?${new URLSearchParams({ program, autoplay: '', step: 3 })}`);
    await settled(page);
    expect(requests.filter((url) => url.includes('python'))).toEqual([]);
    await run(page, 'correct');
    await expect(page.locator('.output pre')).toContainText(
      'origin null request refused database refused document refused parent refused ' +
        'localStorage refused caches refused sent',
    );
    await expect(page.locator('iframe')).toHaveAttribute('sandbox', 'allow-scripts');

    // Another link, in the same page: Python is loaded, and still waits.
    await page.goto(`${site}#program?${new URLSearchParams({ program: horspool() })}`);
    await expect(page.locator('.invitation')).toBeVisible();
    await run(page, 'correct');
    expect(connections).toBe(0);
    // The server does hear the page itself.
    await page.evaluate((url) => fetch(url, { mode: 'no-cors' }), `http://${target}/`);
    expect(connections).toBeGreaterThan(0);
  } finally {
    server.close().closeAllConnections();
  }
});

test('it says what to do when Python is absent or forbidden', async ({ page, open, site }) => {
  await open('program');
  await page.route('**/algotexte-python.js', (route) => route.fulfill({ status: 404 }));
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(page.locator('.problem')).toContainText(`${site}algotexte-python.js. Copy`);
  await page.unrouteAll();

  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const strict = await serve(dist, { headers: { 'Content-Security-Policy': policy } });
  try {
    await page.goto(`${strict.url}#program`);
    await page.getByRole('button', { name: 'Run' }).click();
    await expect(page.locator('.problem')).toContainText('security policy', { timeout: 60_000 });
  } finally {
    strict.close();
  }
});

test('in course notes, edits survive a reload, and Tab indents without trapping', async ({
  page,
  site,
}) => {
  const body = `<script src="algotexte.js"></script><algo-program program="# TODO"></algo-program>`;
  await page.route('**/notes.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${site}notes.html`);
  await editor(page).fill('def f(t, x):');
  for (const key of [
    'Enter',
    'a',
    'Enter',
    'Tab',
    'b',
    'Enter',
    'Shift+Tab',
    'c',
    'Escape',
    'Tab',
  ]) {
    await page.keyboard.press(key);
  }
  await expect(editor(page)).not.toBeFocused();
  await page.reload();
  await expect(editor(page)).toHaveValue('def f(t, x):\n    a\n        b\n    c');
  await page.getByRole('button', { name: 'Restore the original' }).click();
  await expect(editor(page)).toHaveValue('# TODO');
});

test('in course notes it is compact, and does not jump', ({ page }) =>
  expectCompact(page, '<algo-program lang="fr"></algo-program>'));
