// Writes dist/algotexte-python.js: Pyodide, the watcher and the code around them, in one classic
// script, since that is all a page can load from file://.

import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { bundle } from './bundle.js';
import { root } from './shell.js';
import { whenChanged } from './stamp.js';

const PYODIDE = 'node_modules/pyodide';
const SOURCE = 'www/views/program/python';
const PACKED = 'build/pyodide/files.json';
const FILES = ['pyodide.mjs', 'pyodide.asm.mjs', 'pyodide.asm.wasm', 'python_stdlib.zip'];

const read = (/** @type {string[]} */ ...path) => readFileSync(join(root, ...path));

/** Pyodide's files as they are published, deflated. That takes seconds, so it is kept by version. */
async function packedPyodide() {
  await whenChanged(
    `${PACKED}.stamp`,
    [`${PYODIDE}/package.json`, 'scripts/lib/pyodide.js'],
    () => {
      // No package can be fetched, so its list of packages is left empty.
      const { info } = JSON.parse(String(read(PYODIDE, 'pyodide-lock.json')));
      const contents = {
        ...Object.fromEntries(FILES.map((name) => [name, read(PYODIDE, name)])),
        'pyodide-lock.json': JSON.stringify({ info, packages: {} }),
      };
      const packed = Object.entries(contents).map(([name, file]) => [
        name,
        deflateSync(file).toString('base64'),
      ]);
      mkdirSync(join(root, PACKED, '..'), { recursive: true });
      writeFileSync(join(root, PACKED), JSON.stringify(Object.fromEntries(packed)));
    },
  );
  return String(read(PACKED));
}

/** The sources of the Python package `watcher`, by name. */
export function watcherFiles() {
  const names = readdirSync(join(root, SOURCE, 'watcher')).filter((name) => name.endsWith('.py'));
  return Object.fromEntries(names.map((name) => [name, String(read(SOURCE, 'watcher', name))]));
}

/** Pyodide's npm package has no licence file, so the notice is kept here. */
function notice() {
  const { version } = JSON.parse(String(read(PYODIDE, 'package.json')));
  const theirs = String(read('scripts/lib/pyodide-notice.txt')).replaceAll('{version}', version);
  return `/*! Algotexte\n\n${read('LICENSE')}\n${theirs}*/\n`;
}

/** @param {string} dist */
export async function writePythonFile(dist) {
  const [page, worker, pyodide] = await Promise.all([
    bundle(`${SOURCE}/index.js`, 'iife'),
    bundle(`${SOURCE}/interpreter.worker.js`, 'iife'),
    packedPyodide(),
  ]);
  const files = `{pyodide:${pyodide},watcher:${JSON.stringify(watcherFiles())}}`;
  const data = `const packedPython={worker:${JSON.stringify(worker.code)},files:${files}};`;
  writeFileSync(join(dist, 'algotexte-python.js'), `\ufeff${notice()}{${data}\n${page.code}}\n`);
}
