// Puts a Rust that can build wasm, wasm-pack and wasm-bindgen on this process's PATH.

import * as fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt, cache, fail, isRoot, output, root, run, say, which } from './shell.js';

const TARGET = 'wasm32-unknown-unknown';
const WASM_PACK = '0.15.1';
/** A blocked download can hang rather than fail. The target is about 20 MB. */
const RUSTUP_PATIENCE_MS = 90_000;

const prefix = join(cache, 'toolchain');
const bin = join(prefix, 'bin');

export function setUpRust() {
  process.env.PATH = bin + delimiter + process.env.PATH;
  if (!hasTarget('rustc') && !addTargetWithRustup()) useDebianRust();
  const lock = fs.readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const bindgen = lock.match(/name = "wasm-bindgen"\r?\nversion = "(.*)"/)?.[1] ?? '';
  // wasm-bindgen's own lock file can name versions that were withdrawn, so it is not used.
  installCrate('wasm-bindgen', bindgen, ['wasm-bindgen-cli']);
  installCrate('wasm-pack', WASM_PACK, ['wasm-pack', '--locked']);
}

/** @param {string} rustc */
function hasTarget(rustc) {
  const folder = output(rustc, ['--print', 'target-libdir', '--target', TARGET]);
  const files = folder && fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return files.some((file) => file.startsWith('libstd-'));
}

function addTargetWithRustup() {
  if (!which('rustup')) return false;
  say(`adding rustup's ${TARGET} target`);
  const added = attempt('rustup', ['target', 'add', TARGET], { timeout: RUSTUP_PATIENCE_MS });
  return added && hasTarget('rustc');
}

/** Debian has a current Rust and its library's sources, from which the target can be compiled. */
function useDebianRust() {
  const script = join(root, 'scripts', 'debian-wasm-target.sh');
  if (!hasTarget('/usr/bin/rustc')) {
    if (!isRoot || !which('apt-get')) {
      fail(
        `Rust has no ${TARGET} target. Run one of these, then try again:\n` +
          `  rustup target add ${TARGET}\n` +
          `  sudo bash "${script}"    # on Debian 12, where rustup cannot download`,
      );
    }
    say("installing Debian's Rust and compiling its wasm target (a few minutes, once)");
    run('bash', [script]);
  }
  const llvm = output('/usr/bin/rustc', ['-vV']).match(/LLVM version: (\d+)/)?.[1];
  const tools = ['cargo', 'cargo-clippy', 'cargo-fmt', 'clippy-driver', 'rustdoc', 'rustfmt'];
  fs.mkdirSync(bin, { recursive: true });
  // The target asks for its linker as rust-lld. rustc comes last: it marks the set as complete.
  for (const name of [...tools, 'rust-lld', 'rustc']) {
    fs.rmSync(join(bin, name), { force: true });
    fs.symlinkSync(`/usr/bin/${name === 'rust-lld' ? `wasm-ld-${llvm}` : name}`, join(bin, name));
  }
}

/** @param {string} program @param {string} version @param {string[]} crate */
function installCrate(program, version, crate) {
  if (output(program, ['-V']) === `${program} ${version}`) return;
  say(`compiling ${program} ${version} into ${prefix} (a few minutes, once)`);
  // Unoptimised, these tools compile much sooner and still run in a second.
  run('cargo', [
    'install',
    '-q',
    '--debug',
    '--force',
    '--root',
    prefix,
    '--version',
    version,
    ...crate,
  ]);
}
