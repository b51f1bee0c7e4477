// Bundles www/ into the scripts of dist/, with the wasm module inlined.

import * as esbuild from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OLDEST_BROWSERS } from './browsers.js';
import { fail, root } from './shell.js';
import { unindentTemplates } from './templates.js';
import { WASM } from './wasm.js';
import { pack } from './xz.js';

const WORKER = 'www/worker.js';
const BROWSERS = OLDEST_BROWSERS.map(({ name, version }) => name + version);
/** Safari before 16.4 cannot parse these, and must get far enough to say that it is too old. */
const AVOIDED = { 'regexp-lookbehind-assertions': false, 'class-static-blocks': false };

export const wasm = () => readFileSync(join(root, WASM));

/** A function that needs nothing outside itself, and returns the exports of the worker's program. */
export async function engineSource() {
  const { code } = await bundle(WORKER, 'iife', 'engine');
  return `function () { ${code}; return engine; }`;
}

/** The modules that the inline.d.ts files declare. @type {esbuild.Plugin} */
const inline = {
  name: 'inline',
  setup(build) {
    build.onResolve({ filter: /^inline:/ }, ({ path }) => ({ path, namespace: 'inline' }));
    build.onLoad({ filter: /:wasm$/ }, () => ({ contents: wasm(), loader: 'binary' }));
    // Base64 hides repeats from a server's gzip, so the page's copy is compressed beforehand.
    build.onLoad({ filter: /:xz-wasm$/ }, () => ({ contents: pack(wasm()), loader: 'binary' }));
    build.onLoad({ filter: /:engine$/ }, async () => ({
      contents: `export default ${await engineSource()}`,
    }));
  },
};

/** Minifies the strings that esbuild would leave as they are. @type {esbuild.Plugin} */
const shrink = {
  name: 'shrink',
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const options = /** @type {const} */ ({ loader: 'css', minify: true, target: BROWSERS });
      const { code } = await esbuild.transform(readFileSync(path), options);
      return { contents: code, loader: 'text' };
    });
    build.onLoad({ filter: /www[\\/].*\.js$/ }, ({ path }) => ({
      contents: unindentTemplates(readFileSync(path, 'utf8')),
    }));
  },
};

/**
 * @param {string} entry
 * @param {'iife' | 'esm'} format
 * @param {string} [globalName] The variable that receives an `iife`'s exports.
 * @param {esbuild.Plugin[]} [first] Plugins that come before the usual ones.
 * @returns {Promise<{ code: string, packages: string[] }>} `packages` are the npm ones inside.
 */
export async function bundle(entry, format, globalName, first = []) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format,
    globalName,
    // Vite 5 would turn the private fields of a later edition into calls out of the worker.
    target: [...BROWSERS, entry === WORKER ? 'es2020' : 'es2022'],
    supported: AVOIDED,
    charset: 'utf8',
    minify: format === 'iife',
    legalComments: 'none',
    loader: { '.html': 'text', '.py': 'text', '.ml': 'text', '.c': 'text' },
    // Only wasm-bindgen's default path to the module reads it, and the module is always given.
    define: { 'import.meta.url': 'undefined' },
    plugins: [...first, inline, shrink],
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  if (format === 'iife' && !globalName && inputs.some(([path]) => path.startsWith('build/wasm'))) {
    fail('the page imports a module of the engine, and with it a second copy of the bindings');
  }
  const packages = inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => path.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? []);
  return { code: outputFiles[0].text, packages: [...new Set(packages)].sort() };
}
