// Builds the crate into build/wasm/.

import { homedir } from 'node:os';
import { run, runTool, say } from './shell.js';
import { whenChanged } from './stamp.js';

export const WASM = 'build/wasm/algotexte_bg.wasm';

export async function buildWasm() {
  const inputs = ['src', 'Cargo.toml', 'Cargo.lock', '.cargo', 'scripts/lib/wasm.js'];
  await whenChanged('build/wasm/.stamp', inputs, () => {
    say('compiling the Rust core to WebAssembly');
    // Panic messages name source files; the builder's home folder has no place in them.
    const remap = JSON.stringify([`--remap-path-prefix=${homedir()}=~`]);
    run('wasm-pack', [
      ...['--quiet', 'build', '--target=web', '--mode=no-install', '--no-pack'],
      ...['--out-dir=build/wasm', '--', '--locked', '--features=wasm'],
      `--config=target.wasm32-unknown-unknown.rustflags=${remap}`,
    ]);
    const features = ['simd', 'bulk-memory', 'nontrapping-float-to-int', 'reference-types'];
    const enabled = [...features, 'multivalue', 'sign-ext'].map((name) => `--enable-${name}`);
    runTool('wasm-opt', ['-Os', '--strip-producers', ...enabled, WASM, '-o', WASM]);
  });
}
