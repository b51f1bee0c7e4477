// Public files that are not in the repository. A test that needs one says so when it skips.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/lib/shell.js';

const folder = process.env.ALGOTEXTE_DATA ?? join(root, '../shared/data');

/** The file's path, and the reason to skip if it is not there. */
export function dataFile(name) {
  const path = join(folder, name);
  return { path, skip: !existsSync(path) && `${name} is not in the data folder` };
}

export const ALGORITHMS = [
  'naive',
  'morris-pratt',
  'kmp',
  'automaton',
  'horspool',
  'bad-character',
  'boyer-moore',
  'rabin-karp',
  'sunday',
  'python-find',
];

export const VIEWS = [
  'search',
  'compare',
  'hash',
  'experiment',
  'huffman',
  'lzw',
  'rle',
  'lz77',
  'lz78',
  'sizes',
];
