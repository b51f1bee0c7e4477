// Linting the project's Python: ruff for all of it, and mypy for the source.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readListing } from '../../www/listings/marks.js';
import { pythonEnvironment } from './environments.js';
import { root, run } from './shell.js';
import { filesUnder } from './stamp.js';

const LINTERS = ['ruff==0.17.8', 'mypy==2.5.0'];
const VARIANTS = 'build/listings';

/** @param {string[]} folders */
const pythonIn = (...folders) => folders.flatMap(filesUnder).filter((file) => file.endsWith('.py'));

/** A program for students to read. @param {string} file */
const isListing = (file) => /\/(listing\.py$|listings\/)/.test(file);

/** Each program that a listing becomes under the settings that it names. @param {string} source */
function variantsOf(source) {
  /** @type {Map<string, Set<string>>} */
  const named = new Map();
  for (const [, name, values] of source.matchAll(/ @(\w+)=(\S+)/g)) {
    named.set(name, new Set([...(named.get(name) ?? []), ...values.split('|')]));
  }
  /** @type {Record<string, string>[]} */
  let choices = [{}];
  for (const [name, values] of named) {
    if (values.size === 1) values.add('any other');
    choices = choices.flatMap((choice) => [...values].map((v) => ({ ...choice, [name]: v })));
  }
  const lines = choices.map((settings) => readListing(source, settings).map(({ text }) => text));
  return [...new Set(lines.map((program) => `${program.join('\n')}\n`))];
}

/** A listing holds alternative lines, so it is Python only once its settings are chosen. */
function writeVariants() {
  rmSync(join(root, VARIANTS), { recursive: true, force: true });
  for (const file of pythonIn('www').filter(isListing)) {
    mkdirSync(join(root, VARIANTS, dirname(file)), { recursive: true });
    variantsOf(readFileSync(join(root, file), 'utf8')).forEach((program, index) =>
      writeFileSync(join(root, VARIANTS, file.replace(/\.py$/, `_${index}.py`)), program),
    );
  }
}

export function lintPython() {
  const program = pythonEnvironment(LINTERS);
  const source = pythonIn('www', 'scripts').filter((file) => !isListing(file));
  const formatted = [...source, ...pythonIn('tests', 'benches')];
  writeVariants();
  run(program('ruff'), ['check', '--quiet', '--no-respect-gitignore', ...formatted, VARIANTS]);
  if (formatted.length > 0) run(program('ruff'), ['format', '--check', '--quiet', ...formatted]);
  if (source.length > 0) run(program('mypy'), source);
}
