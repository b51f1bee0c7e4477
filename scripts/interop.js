// npm run test:interop. Each file of tests/interop/ installs the programs it checks against.

import { installChromium } from './lib/install.js';
import { build } from './lib/project.js';
import { runTool } from './lib/shell.js';

await build();
await installChromium();
// One at a time: two installs cannot hold apt's lock together.
runTool('playwright', ['test', '--project=interop', '--workers=1', ...process.argv.slice(2)]);
