// npm run bench [-- names of benchmarks] [data folder]

import { cpus } from 'node:os';
import { installChromium } from './lib/install.js';
import { build } from './lib/project.js';
import { run } from './lib/shell.js';

const BENCHMARKS = [
  'search',
  'explain',
  'program',
  'worst',
  'paste',
  'paint',
  'compression',
  'scaling',
];
const given = process.argv.slice(2);
const named = BENCHMARKS.filter((name) => given.includes(name));
const folder = given.filter((word) => !named.includes(word));

await build();
await installChromium();
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
for (const name of named.length > 0 ? named : BENCHMARKS) {
  run(process.execPath, [`benches/${name}.js`, ...folder], { stdio: 'inherit' });
}
