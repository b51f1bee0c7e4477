// npm run lint

import { build } from './lib/project.js';
import { lintPython } from './lib/python.js';
import { run, runTool } from './lib/shell.js';
import { XZ_CRATE } from './lib/xz.js';

// The type check reads the types that the build generates from the Rust ones.
await build();
run('cargo', ['fmt', '--all', '--check']);
run('cargo', ['fmt', XZ_CRATE, '--check']);
run('cargo', ['clippy', '--quiet', XZ_CRATE, '--target-dir=build/xz', '--', '-Dwarnings']);
for (const features of [[], ['--features=wasm']]) {
  run('cargo', ['clippy', '--locked', '--quiet', '--all-targets', ...features, '--', '-Dwarnings']);
}
runTool('prettier', ['--check', '--log-level=warn', '.']);
runTool('eslint', ['.']);
runTool('tsc', []);
lintPython();
