// Every exported LaTeX file, compiled by pdflatex and read back.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { installDebianPackages } from '../../scripts/lib/install.js';
import { which } from '../../scripts/lib/shell.js';
import { expect } from '../browser/fixtures.js';
import { AWKWARD_VIEWS, exportAll, noise, test } from '../browser/sharing.js';

test.beforeAll(() => {
  if (which('pdflatex') && !which('dpkg-query')) return;
  const tex = ['texlive-latex-base', 'texlive-latex-recommended', 'texlive-pictures', 'lmodern'];
  installDebianPackages([...tex, 'poppler-utils']);
});

/** Compiles a file, checks that nothing is lost or off the page, and gives the text of its PDF. */
function compile(path) {
  const options = { cwd: dirname(path), encoding: 'utf8' };
  const flags = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape'];
  const { status, stdout } = spawnSync('pdflatex', [...flags, basename(path)], options);
  expect.soft(status, `${path}\n${stdout.slice(-800)}`).toBe(0);
  expect.soft(stdout.match(/^(Overfull|Missing character).*/gm), path).toBeNull();
  return spawnSync('pdftotext', ['-layout', path.replace(/tex$/, 'pdf'), '-'], options).stdout;
}

async function compileAll(page) {
  const paths = await exportAll(page, test.info().outputPath(), 'LaTeX');
  return Object.fromEntries(paths.map((path) => [basename(path, '.tex'), compile(path)]));
}

for (const [view, settings] of Object.entries(AWKWARD_VIEWS)) {
  test(`${view}: awkward signs are printed as they are`, async ({ page, open }) => {
    await open(view, { ...settings, lang: 'fr' });
    const printed = Object.values(await compileAll(page)).join('');
    // The figures of these two show counts alone.
    const signs = { experiment: ['KMP'], sizes: ['LZW', '%'] }[view] ?? [
      ...'%_#\\{}$^~|=é',
      '1F600',
    ];
    for (const sign of signs) expect(printed).toContain(sign);
    expect(printed, 'our own wording has all its glyphs').not.toMatch(/⟨U\+(?!1F600)/);
  });
}

test('a wide tree is cut into bands, not shrunk out of sight', async ({ page, open }) => {
  await open('huffman', { text: range(33, 94), step: 'end' });
  await compileAll(page);
  const source = readFileSync(test.info().outputPath('huffman-tree.tex'), 'utf8');
  const sizes = Array.from(source.matchAll(/fontsize\{([\d.]+)/g), ([, points]) => Number(points));
  expect(Math.max(...sizes)).toBeGreaterThan(5);
});

const range = (first, length) =>
  String.fromCodePoint(...Array.from({ length }, (_, k) => first + k));
const LARGE = {
  'an automaton': [
    'search',
    { algorithm: 'automaton', text: 'abaababa', pattern: 'ababa', step: 'end' },
  ],
  'a long pattern': [
    'search',
    { algorithm: 'kmp', text: noise(600), pattern: noise(300), step: '900' },
  ],
  'a wide alphabet': ['huffman', { text: range(1, 400), raw: 'true', step: 'end' }],
  'a forest': ['huffman', { text: 'le chat dort sur le tapis', step: '16' }],
  'long phrases': ['lzw', { text: 'ab'.repeat(4000), step: 'end' }],
  'a large modulus': ['hash', { text: noise(300), pattern: 'abcdefgh', step: '40' }],
};
for (const [name, [view, settings]] of Object.entries(LARGE)) {
  test(`the page holds ${name}`, async ({ page, open }) => {
    await open(view, settings);
    for (const text of Object.values(await compileAll(page))) expect(text).toMatch(/\w/);
  });
}
