// Writes the library's TypeScript types: its JSDoc, and the types generated from the Rust ones.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './shell.js';
import { filesUnder } from './stamp.js';

export function writeTypes() {
  runTool('tsc', ['--project', 'www/library']);
  const rewrite = (/** @type {string} */ path, /** @type {string} */ text) =>
    writeFileSync(join(root, path), text);
  for (const file of filesUnder('dist/types')) {
    const text = readFileSync(join(root, file), 'utf8');
    rewrite(file, text.replaceAll('#wasm', './wasm.js').replace(/^import '.*';$/gm, ''));
  }
  // The data types alone: the classes and the loader are internal, and would need DOM types.
  const generated = readFileSync(join(root, 'build/wasm/algotexte.d.ts'), 'utf8');
  const declarations = generated.split(/\n\n(?=\/\*\*|export )/);
  const data = declarations.filter((text) =>
    /^export (interface|type) (?!(Sync)?Init)/m.test(text),
  );
  rewrite('dist/types/wasm.d.ts', `${data.join('\n\n')}\n`);
  rewrite('dist/algotexte.d.mts', "export * from './types/index.js';\n");
  rewrite('dist/algotexte.d.ts', '// Importing this file defines the elements.\nexport {};\n');
}
