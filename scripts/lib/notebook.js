// dist/algotexte.py: the notebook module, with the elements' script inside.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { bundle } from './bundle.js';
import { root } from './shell.js';

/** A Python string of base64, in lines of a readable length. @param {Buffer} bytes */
const literal = (bytes) => `"""\n${bytes.toString('base64').replace(/.{1,100}/g, '$&\n')}"""`;

/** @param {string} program The source of the function that is the whole of algotexte.js. */
export async function notebookModule(program) {
  const loader = await bundle('www/app/notebook/loader.js', 'iife', 'loader');
  return readFileSync(join(root, 'www/app/notebook/algotexte.py'), 'utf8')
    .replace('_LOADER = ""', `_LOADER = ${literal(Buffer.from(loader.code))}`)
    .replace('_PROGRAM = ""', `_PROGRAM = ${literal(deflateSync(`(${program})();`))}`);
}
