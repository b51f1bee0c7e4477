// npm run bench [-- data folder]

import { cpus } from 'node:os';
import { installChromium } from './lib/install.js';
import { build } from './lib/project.js';
import { run } from './lib/shell.js';

await build();
await installChromium();
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
for (const name of ['search', 'paste', 'compression', 'scaling']) {
  run(process.execPath, [`benches/${name}.js`, ...process.argv.slice(2)], { stdio: 'inherit' });
}
