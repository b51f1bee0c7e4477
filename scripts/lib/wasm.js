// Builds the crate into build/wasm/.

import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { root, run, say } from './shell.js';
import { whenChanged } from './stamp.js';

export const WASM = 'build/wasm/algotexte_bg.wasm';

export async function buildWasm() {
  const inputs = ['src', 'Cargo.toml', 'Cargo.lock', '.cargo'];
  const scripts = ['scripts/lib/wasm.js', 'scripts/lib/shrink-wasm.js'];
  await whenChanged('build/wasm/.stamp', [...inputs, ...scripts], async () => {
    say('compiling the Rust core to WebAssembly');
    // Panic messages name source files; the builder's home folder has no place in them.
    const remap = JSON.stringify([`--remap-path-prefix=${homedir()}=~`]);
    run('wasm-pack', [
      ...['--quiet', 'build', '--target=web', '--mode=no-install', '--no-pack'],
      ...['--out-dir=build/wasm', '--', '--locked', '--features=wasm'],
      `--config=target.wasm32-unknown-unknown.rustflags=${remap}`,
    ]);
    // Loaded late: it needs the npm packages.
    const { shrinkWasm } = await import('./shrink-wasm.js');
    writeFileSync(join(root, WASM), shrinkWasm(readFileSync(join(root, WASM))));
  });
}
