// What every command starts with.

import { installNodePackages } from './install.js';
import { say } from './shell.js';
import { whenChanged } from './stamp.js';
import { setUpRust } from './toolchain.js';
import { WASM, buildWasm } from './wasm.js';

/** Installs what is missing and brings dist/ up to date. */
export async function build() {
  await installNodePackages();
  setUpRust();
  await buildWasm();
  const inputs = [
    'www',
    'scripts/lib',
    'scripts/xz/src',
    'LICENSE',
    'package.json',
    'package-lock.json',
    'build/wasm/algotexte.d.ts',
    WASM,
  ];
  await whenChanged('dist/.stamp', inputs, async () => {
    say('bundling dist/');
    // Loaded late: it needs the npm packages.
    const { writeDist } = await import('./dist.js');
    await writeDist();
  });
}
