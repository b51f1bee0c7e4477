// The oldest browsers that the page supports: the browserslist of package.json.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

/** @type {{ browserslist: string[] }} */
const { browserslist } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

export const OLDEST_BROWSERS = browserslist.map((query) => {
  const [, name, version] = query.match(/^(\w+) >= ([\d.]+)$/) ?? [];
  if (!name) throw new Error(`browserslist: write "${query}" as "name >= version"`);
  return { name, version };
});
