// The code panel in each of its languages.

import { expect, test } from './fixtures.js';

const SEARCH = { text: 'abbaababcabababaab', pattern: 'abab', base: 2, modulus: 3 };
const RUNS = [
  ...[
    { algorithm: 'naive' },
    { algorithm: 'morris-pratt' },
    { algorithm: 'kmp' },
    { algorithm: 'automaton' },
    { algorithm: 'horspool' },
    { algorithm: 'horspool', 'after-match': 'table' },
    { algorithm: 'bad-character' },
    { algorithm: 'bad-character', 'bad-character': 'before-mismatch' },
    { algorithm: 'naive', overhang: true },
    { algorithm: 'horspool', 'after-match': 'next-symbol' },
    { algorithm: 'bad-character', 'after-match': 'next-symbol' },
    { algorithm: 'sunday' },
    { algorithm: 'python-find' },
    { algorithm: 'boyer-moore' },
    { algorithm: 'boyer-moore', 'bad-character': 'before-mismatch', galil: true },
    { algorithm: 'rabin-karp' },
    { algorithm: 'rabin-karp', verify: false },
  ].flatMap((options) => ['all', 'first'].map((stop) => ['search', { ...options, stop }])),
  ['huffman', { text: 'abaabc' }],
  ['huffman', { text: 'aa', unit: 'byte', ties: 'merged-first', 'leaf-order': 'reverse' }],
  ['huffman', { text: 'abaabc', 'leaf-order': 'first-seen', bits: '1001' }],
  ['huffman', { text: 'abaabc', ties: 'before-leaves', lighter: 'right' }],
  ['huffman', { text: 'abaabc', method: 'shannon-fano' }],
  ['huffman', { codebook: 'a 0, b 10, c 11', text: 'abc' }],
  ['lzw', { text: 'aaabab' }],
  ['lzw', { text: 'aaabab', alphabet: 'used', 'end-code': true, width: 3 }],
  ['lzw', { text: 'aaabab', alphabet: 'used', codes: '0 9' }],
];

/** In the page: the steps, and those at which a language has no lit line. */
async function walk(element) {
  const dark = [];
  const view = element.renderOptions.host;
  const last = view.length;
  for (let step = 1; step <= last; step++) {
    view.set({ step: String(step) });
    while (view.shownStep !== step) await new Promise((resolve) => setTimeout(resolve));
    for (const lang of ['fr', 'en']) {
      for (const code of ['pseudo', 'python', 'ocaml', 'c']) {
        view.restore({ ...view.state, settings: { ...view.state.settings, lang, code } });
        await element.updateComplete;
        if (!element.shadowRoot.querySelector('.listing .lit')) dark.push([step, lang, code]);
      }
    }
  }
  return { last, dark };
}

for (const [view, options] of RUNS) {
  test(`each step lights a line: ${view} ${Object.values(options)}`, async ({ page, open }) => {
    await open(view, view === 'search' ? { ...SEARCH, ...options } : options);
    const { last, dark } = await page.locator(`algo-${view}`).evaluate(walk);
    expect(last).toBeGreaterThan(5);
    expect(dark).toEqual([]);
  });
}

test('OCaml has no listing where it would count otherwise', async ({ page, open }) => {
  const huge = { algorithm: 'rabin-karp', base: 2 ** 31, modulus: 2 ** 31 };
  for (const [settings, isShown] of [
    [{ text: 'été' }, false],
    [{ text: 'été', unit: 'byte' }, true],
    [{ text: 'ete', ...huge }, false],
    [{ text: 'ete', ...huge, modulus: 2 ** 31 - 1 }, true],
  ]) {
    await open('search', { ...settings, pattern: 't', code: 'ocaml' });
    await expect(page.locator('.code')).toContainText(isShown ? 'let search' : 'no listing');
  }
});

test('a listing has the names of the pseudocode beside it', async ({ page, open }) => {
  await open('search', { algorithm: 'bad-character', code: 'python', lang: 'fr' });
  await expect(page.locator('.listing')).toContainText('der[x[k]] = k');
});
