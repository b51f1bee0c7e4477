// Skipping work whose inputs have not changed.

import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './shell.js';

/** The files at or under a path of the project. @param {string} path @returns {string[]} */
export function filesUnder(path) {
  if (!fs.statSync(join(root, path)).isDirectory()) return [path];
  const names = fs.readdirSync(join(root, path)).sort();
  return names.flatMap((name) => filesUnder(`${path}/${name}`));
}

/**
 * Does `work` unless `stamp` says it was done on these same inputs.
 * @param {string} stamp A file beside the outputs, so that deleting them deletes it.
 * @param {string[]} inputs
 * @param {() => void | Promise<void>} work
 */
export async function whenChanged(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) {
    hash.update(file).update(fs.readFileSync(join(root, file)));
  }
  const digest = hash.digest('hex');
  const path = join(root, stamp);
  if (fs.existsSync(path) && fs.readFileSync(path, 'utf8') === digest) return;
  fs.rmSync(path, { force: true });
  await work();
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, digest);
}
