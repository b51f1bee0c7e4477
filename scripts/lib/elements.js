// The script that defines the elements, and the files that carry it to bundlers.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';
import { bundle, engineSource } from './bundle.js';
import { notices } from './notices.js';

/** As one named function, the script can print itself into a saved page with no fetch. */
export async function programSource() {
  const [guard, { code, packages }] = await Promise.all([
    bundle('www/guard.js', 'iife', 'guard'),
    bundle('www/elements.js', 'iife'),
  ]);
  // esbuild bundles; Terser then takes a twentieth more off.
  const minified = await minify(code, { ecma: 2020, compress: { passes: 2 } });
  const body = `${guard.code}if(!guard.canStart())return;${minified.code}`;
  return `function algotexteProgram(){\n${notices(packages)}${body}}`;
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
