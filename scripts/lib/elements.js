// The script that defines the elements, and the files that carry it to bundlers.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';
import { bundle, engineSource, wasm } from './bundle.js';
import { notices } from './notices.js';
import { pack } from './xz.js';

/** esbuild bundles; Terser then takes a twentieth more off. @param {string} code */
const minified = async (code) =>
  (await minify(code, { ecma: 2020, compress: { passes: 2 } })).code ?? '';

/**
 * As one named function, a script can print itself into a saved page with no fetch.
 * @param {string} code
 * @param {string[]} packages The npm ones inside.
 */
async function asProgram(code, packages) {
  const guard = await bundle('www/guard.js', 'iife', 'guard');
  const body = `${guard.code}if(!guard.canStart())return;${code}`;
  return `function algotexteProgram(){\n${notices(packages)}${body}}`;
}

export async function programSource() {
  const { code, packages } = await bundle('www/elements.js', 'iife');
  return asProgram(await minified(code), packages);
}

/** @type {import('esbuild').Plugin} */
const wasmFromUnpacker = {
  name: 'wasm from www/unpacker.js',
  setup(build) {
    const contents = 'export const wasmBytes = async () => unpackedWasm;';
    build.onLoad({ filter: /wasm-bytes\.js$/ }, () => ({ contents }));
  },
};

/** The same program for algotexte.html, where it is packed whole. */
export async function packedProgramSource() {
  const elements = await bundle('www/elements.js', 'iife', undefined, [wasmFromUnpacker]);
  const unpacker = await bundle('www/unpacker.js', 'iife', 'unpacker');
  const script = Buffer.from(await minified(elements.code));
  const packed = pack(Buffer.concat([script, wasm()])).toString('base64');
  const start = `unpacker.start("${packed}",${script.length})`;
  return asProgram(unpacker.code + start, [...elements.packages, ...unpacker.packages]);
}

/**
 * A bundler may rewrite a function to call helpers outside it, and its source then no longer makes
 * a worker or a saved page. So `algotexte/elements` also has both as strings, which none rewrites.
 * @param {string} dist
 * @param {string} program
 */
export async function writeBundlersEntry(dist, program) {
  const folder = join(dist, 'bundlers');
  const entry = [
    "import '../algotexte.js';",
    'globalThis.algotexteSources = {',
    `  engine: ${JSON.stringify(await engineSource())},`,
    "  program: async () => (await import('./program.js')).default,",
    '};\n',
  ];
  mkdirSync(folder);
  writeFileSync(join(folder, 'elements.js'), entry.join('\n'));
  writeFileSync(join(folder, 'program.js'), `export default ${JSON.stringify(program)};\n`);
}
