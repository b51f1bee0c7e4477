import { parse } from 'acorn';
import { simple } from 'acorn-walk';
import { transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OLDEST_BROWSERS } from '../../scripts/lib/browsers.js';
import { dist, expect, total } from './fixtures.js';
import { LECROQ, coursePage, tagOf, test } from './sharing.js';

const built = (name) => readFileSync(join(dist, name), 'utf8');

const LAB = { text: 'bbabbcabbabbabbb', pattern: 'babbb', stop: 'first' };

/** Lets the test reach each worker, and read its wasm memory. */
const spyOnWorkers = (page) =>
  page.addInitScript(() => {
    const spy = `const { Instance } = WebAssembly;
      WebAssembly.Instance = function (...args) { return (self.instance = new Instance(...args)); };`;
    const { Blob: RealBlob, Worker: RealWorker } = window;
    window.Blob = function (parts, options) {
      return new RealBlob(options?.type === 'text/javascript' ? [spy, ...parts] : parts, options);
    };
    window.Worker = function (...args) {
      return (window.worker = new RealWorker(...args));
    };
  });

const DEATHS = {
  'an error': (page) => page.evaluate(() => window.worker.dispatchEvent(new Event('error'))),
  silence: (page) => page.evaluate(() => window.worker.terminate()),
};

for (const [cause, kill] of Object.entries(DEATHS)) {
  test(`a worker that dies in ${cause} is replaced, with the input intact`, async ({
    page,
    open,
  }) => {
    await spyOnWorkers(page);
    await open('search', LAB);
    await kill(page);
    await page.getByRole('button', { name: 'Go to the end' }).click();
    await expect(page.locator('[data-count=comparisons] .now')).toHaveText('15', {
      timeout: 40_000,
    });
    await page.getByLabel('Algorithm').selectOption('naive');
    await expect(total(page, 'comparisons')).toHaveText('29');
  });
}

test('a thousand edits leave wasm memory flat', async ({ page, open }) => {
  await spyOnWorkers(page);
  await open('search', { algorithm: 'boyer-moore', hide: 'inputs code tables' });
  const edit = (count) =>
    page.locator('algo-search').evaluate(async (element, edits) => {
      const result = element.shadowRoot.querySelector('.result');
      const base = 'abracadabra '.repeat(4000);
      for (let k = 0; k < edits; k++) {
        element.setAttribute(k % 2 ? 'pattern' : 'text', k % 2 ? `abra${k % 7}` : base + k);
        // Every third edit comes before the former one's result.
        await element.updateComplete;
        if (k % 3 === 0 && k < edits - 1) continue;
        await new Promise((done) => {
          const watcher = new MutationObserver(
            () => result.ariaBusy === 'false' && done(watcher.disconnect()),
          );
          watcher.observe(result, { attributeFilter: ['aria-busy'] });
        });
      }
    }, count);
  const memory = () =>
    page.workers()[0].evaluate(() => self.instance.exports.memory.buffer.byteLength);
  await edit(60);
  const before = await memory();
  await edit(1000);
  // One text or trace kept in fifty would be over this.
  expect((await memory()) - before).toBeLessThan(500_000);
});

const BROWSERS = {
  WebAssembly: () => delete window.WebAssembly,
  SIMD: () => (WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError('SIMD'))),
};

for (const [feature, remove] of Object.entries(BROWSERS)) {
  test(`a browser without ${feature} gets a plain message`, async ({ page, open }) => {
    await page.addInitScript(remove);
    await open('search', LAB);
    await expect(page.getByRole('alert')).toContainText('This browser cannot run Algotexte');
    await expect(page.locator('#text')).toHaveValue(LAB.text);
  });
}

async function expectApology(element) {
  for (const { name, version } of OLDEST_BROWSERS.filter(({ name }) => name !== 'ios')) {
    await expect(element.locator('[lang=en]')).toContainText(`${name} ${version}`, {
      ignoreCase: true,
    });
    await expect(element.locator('[lang=fr]')).toContainText(`${name} ${version}`, {
      ignoreCase: true,
    });
  }
  await expect(element.getByText('This browser cannot run Algotexte')).toBeVisible();
}

test('an older browser is told which ones will do', async ({ page, site, open }) => {
  await open('search');
  await expect(page.getByText('This browser cannot run Algotexte')).toBeHidden();
  await page.addInitScript(() => delete window.CompressionStream);
  await page.goto(`${site}lesson.html`);
  await expectApology(page.locator('algo-huffman'));
  await page.goto(`${site}algotexte.html`);
  await expectApology(page.locator('algo-playground'));
});

test('so is one that cannot parse the script', async ({ context, host }) => {
  // A page of its own, on which an error is expected.
  const page = await context.newPage();
  await page.goto(await host({ 'index.html': built('index.html'), 'algotexte.js': '(' }));
  await expectApology(page.locator('algo-playground'));
});

test('the script has no lookbehind, which Safari 16.3 cannot parse', () => {
  const literals = [];
  const program = parse(built('algotexte.js'), { ecmaVersion: 2022 });
  simple(program, { Literal: ({ regex }) => regex && literals.push(regex.pattern) });
  expect(literals.length).toBeGreaterThan(0);
  expect(literals.filter((pattern) => /\(\?<[=!]/.test(pattern))).toEqual([]);
});

test('a script that a bundler has rewritten still counts', async ({ page, host }) => {
  const { code } = await transform(built('algotexte.js'), { target: 'es2017', logLevel: 'silent' });
  const index = coursePage(`<script src="old.js"></script>${tagOf(LECROQ)}`);
  await page.goto(await host({ 'index.html': index, 'old.js': code }));
  await expect(total(page, 'comparisons')).toHaveText(String(LECROQ.expected.comparisons));
});

/** What a worker runs first so that loading any text fails, and the message expected. */
const FAULTS = {
  'a bug': ['', /stopped twice(?!.*memory)/],
  'a lack of memory': [
    'WebAssembly.Memory.prototype.grow = () => { throw new RangeError() };',
    /ran out of memory/,
  ],
};

for (const [fault, [setUp, message]] of Object.entries(FAULTS)) {
  test(`${fault} in the engine is called by its name`, async ({ page, open }) => {
    await page.addInitScript((setUp) => {
      const trap = `${setUp} TextEncoder.prototype.encode = TextEncoder.prototype.encodeInto =
        () => { throw new WebAssembly.RuntimeError('unreachable') };`;
      window.Blob = class extends Blob {
        constructor(parts, options) {
          super(options?.type === 'text/javascript' ? [trap, ...parts] : parts, options);
        }
      };
    }, setUp);
    await open('search', { text: 'été', pattern: 'é' });
    await expect(page.getByRole('alert')).toHaveText(message, { useInnerText: true });
    await expect(page.locator('#text')).toHaveValue('été');
  });
}
