import { expect, test, total } from './fixtures.js';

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
  'recent CSS': () => (CSS.supports = () => false),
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
