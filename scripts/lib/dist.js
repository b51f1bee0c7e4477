// Writes dist/.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { singleFilePage } from '../../www/link/single-file.js';
import { bundle } from './bundle.js';
import { packedProgramSource, programSource, writeBundlersEntry } from './elements.js';
import { notebookModule } from './notebook.js';
import { notices } from './notices.js';
import { writePythonFile } from './pyodide.js';
import { root } from './shell.js';
import { writeTypes } from './types.js';

export async function writeDist() {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  const library = await bundle('www/library/index.js', 'esm');
  writeFileSync(join(dist, 'algotexte.mjs'), notices(library.packages) + library.code);
  writeTypes();

  const program = await programSource();
  // The byte-order mark has it read as UTF-8, whatever the page that includes it declares.
  writeFileSync(join(dist, 'algotexte.js'), `\ufeff(${program})();\n`);
  cpSync(join(root, 'www/pages'), dist, { recursive: true });
  const index = readFileSync(join(dist, 'index.html'), 'utf8');
  writeFileSync(join(dist, 'algotexte.html'), singleFilePage(index, await packedProgramSource()));
  writeFileSync(join(dist, 'algotexte.py'), await notebookModule(program));
  await writeBundlersEntry(dist, program);
  await writePythonFile(dist);
}
