// The npm package and the crate, installed outside the checkout.

import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, which } from '../../scripts/lib/shell.js';
import { expect, test, total } from '../browser/fixtures.js';
import { LECROQ, coursePage, tagOf } from '../browser/sharing.js';

const NOT_SOURCES = ['.git', 'build', 'dist', 'node_modules', 'target', 'test-results'];
const { text, pattern, options, expected } = LECROQ;

let scratch;
test.beforeEach(() => (scratch = fs.mkdtempSync(join(tmpdir(), 'algotexte-'))));
test.afterEach(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** Runs a program as from a user's shell, without what `npm run` adds to the environment. */
function run(cwd, program, args, changes) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(command|lifecycle|package|config_local_prefix)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...changes };
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function project(files) {
  const folder = join(scratch, 'course');
  fs.mkdirSync(folder);
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(join(folder, name), content);
  return folder;
}

/** The URL of a repository that holds the sources as they are now, committed or not. */
function repository() {
  const folder = join(scratch, 'repository');
  const filter = (path) => !NOT_SOURCES.includes(relative(root, path));
  fs.cpSync(root, folder, { recursive: true, filter });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const command of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Sources']])
    run(folder, 'git', [...identity, ...command]);
  return pathToFileURL(folder).href;
}

const consumer = () =>
  project({
    'package.json': '{ "private": true, "type": "module" }',
    'count.js': `import { search } from 'algotexte';
      console.log(search('${text}', '${pattern}', ${JSON.stringify(options)}).comparisons);`,
    'typed.ts': `import 'algotexte/elements';
      import { huffman, lzw, search, searchWithTrace, type AlgotexteError, type Step } from 'algotexte';
      export const count: number = search('abc', 'b', { algorithm: 'kmp' }).comparisons;
      export const steps: Step[] = searchWithTrace('abc', 'b').steps(0, 2);
      export const code: string = huffman({ a: 1, b: 2 }).codes[0].code;
      export const codes: number[] = lzw('abc').codes;
      export const stray = (e: AlgotexteError): string | number =>
        e.code === 'not-in-alphabet' ? e.symbol : e.code;
      // @ts-expect-error: no such algorithm
      search('abc', 'b', { algorithm: 'quick' });
      // @ts-expect-error: a count is not a string
      export const wrong: string = search('abc', 'b').comparisons;`,
    'page.js': "import 'algotexte/elements';",
    'index.html': coursePage(`<script src="bundle.js"></script>${tagOf(LECROQ)}`),
  });

async function expectToWork(folder, page, env) {
  expect(run(folder, 'node', ['count.js'], { ...env, FORCE_COLOR: '0' })).toBe(
    `${expected.comparisons}\n`,
  );
  const tsc = join(root, 'node_modules/.bin/tsc');
  for (const module of ['nodenext', 'preserve'])
    run(folder, tsc, ['--strict', '--noEmit', '--lib', 'es2022', '--module', module, 'typed.ts']);
  const bundling = { entryPoints: ['page.js'], outfile: 'bundle.js', bundle: true, minify: true };
  await build({ absWorkingDir: folder, ...bundling });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await expect(total(page, 'comparisons')).toHaveText(String(expected.comparisons));
}

const INSTALL = ['install', '--no-audit', '--no-fund'];

test('the tarball installs with no Rust, and is typed', async ({ page }) => {
  run(root, 'npm', ['pack', '--pack-destination', scratch]);
  const tarball = join(scratch, fs.readdirSync(scratch)[0]);
  const bin = join(scratch, 'bin');
  fs.mkdirSync(bin);
  for (const name of ['node', 'npm', 'sh']) fs.symlinkSync(which(name), join(bin, name));
  const folder = consumer();
  run(folder, 'npm', [...INSTALL, tarball], { PATH: bin });
  await expectToWork(folder, page, { PATH: bin });
});

test('a git URL builds the package as it installs', async ({ page }) => {
  const folder = consumer();
  run(folder, 'npm', [...INSTALL, `git+${repository()}`]);
  await expectToWork(folder, page);
});

/** A checkout whose build is ours cut short: it installs its one package, and uses it. */
function smallCheckout() {
  const folder = join(scratch, 'checkout');
  fs.cpSync(join(root, 'scripts/lib'), join(folder, 'scripts/lib'), { recursive: true });
  fs.mkdirSync(join(scratch, 'tool'));
  fs.writeFileSync(join(scratch, 'tool/package.json'), '{ "name": "tool", "version": "1.0.0" }');
  fs.writeFileSync(join(scratch, 'tool/index.js'), '');
  run(folder, 'npm', ['pack', '../tool']);
  const manifest = {
    name: 'checkout',
    version: '1.0.0',
    type: 'module',
    scripts: { prepare: 'node build.js' },
    devDependencies: { tool: 'file:tool-1.0.0.tgz' },
  };
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(
    join(folder, 'build.js'),
    `import { installNodePackages } from './scripts/lib/install.js';
    await installNodePackages();
    await import('tool');`,
  );
  run(folder, 'npm', [...INSTALL, '--package-lock-only', '--ignore-scripts']);
  return folder;
}

for (const [way, command] of Object.entries({
  'by its path': [...INSTALL, '../checkout'],
  globally: [...INSTALL, '--global', '--prefix=../global', '../checkout'],
  'for a dry run': ['pack', '--dry-run', '../checkout'],
  'without development packages': [...INSTALL, '--omit=dev', '--prefix=../checkout'],
})) {
  test(`a fresh checkout, taken ${way}, installs what its build needs`, () => {
    const checkout = smallCheckout();
    run(project({ 'package.json': '{ "private": true }' }), 'npm', command);
    run(checkout, 'node', ['build.js']);
  });
}

test('packages that are there are not installed again', () => {
  const checkout = smallCheckout();
  run(checkout, 'npm', [...INSTALL, '--ignore-scripts']);
  const witness = join(checkout, 'node_modules/tool/witness');
  fs.writeFileSync(witness, '');
  run(checkout, 'node', ['build.js']);
  expect(fs.existsSync(witness)).toBe(true);
});

/** What a program prints that depends on the crate, as `source` says. */
function runDependent(source) {
  const folder = project({
    'Cargo.toml': `[package]
      name = "course"
      edition = "2024"
      [[bin]]
      name = "course"
      path = "main.rs"
      [dependencies]
      algotexte = { ${source} }`,
    'main.rs': `use algotexte::{Algorithm, SearchOptions, Text, search};
      fn main() -> algotexte::Result<()> {
          let options = SearchOptions::new(Algorithm::BoyerMoore);
          let result = search(&Text::chars("${text}")?, "${pattern}", &options)?;
          println!("{}", result.cost.comparisons);
          Ok(())
      }`,
  });
  // Debian 12's cargo is linked with a libgit2 too old for it, so git itself fetches.
  return run(folder, 'cargo', ['run', '--quiet'], { CARGO_NET_GIT_FETCH_WITH_CLI: 'true' });
}

test('the crate is a git dependency', () => {
  expect(runDependent(`git = "${repository()}"`)).toBe(`${expected.comparisons}\n`);
});
