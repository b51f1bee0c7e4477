// npm run lint

import { build } from './lib/project.js';
import { lintPython } from './lib/python.js';
import { run, runTool } from './lib/shell.js';

// The type check reads the types that the build generates from the Rust ones.
await build();
run('cargo', ['fmt', '--all', '--check']);
for (const features of [[], ['--features=wasm']]) {
  run('cargo', ['clippy', '--locked', '--quiet', '--all-targets', ...features, '--', '-Dwarnings']);
}
runTool('prettier', ['--check', '--log-level=warn', '.']);
runTool('eslint', ['.']);
runTool('tsc', []);
lintPython();
