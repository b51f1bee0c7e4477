// npm test

import { installChromium } from './lib/install.js';
import { build } from './lib/project.js';
import { run, runTool } from './lib/shell.js';
import { filesUnder } from './lib/stamp.js';

await build();
await installChromium();
run('cargo', ['test', '--locked', '--quiet'], { stdio: 'inherit' });
const files = filesUnder('tests/api').filter((file) => file.endsWith('.test.js'));
run(process.execPath, ['--test', '--test-reporter=spec', ...files], { stdio: 'inherit' });
runTool('playwright', ['test', '--project=browser']);
