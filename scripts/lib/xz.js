// Packs with xz, through the small crate of scripts/xz/.

import { execFileSync } from 'node:child_process';
import { root } from './shell.js';

export const XZ_CRATE = '--manifest-path=scripts/xz/Cargo.toml';

/** @param {Uint8Array} input */
export const pack = (input) =>
  execFileSync('cargo', ['run', '--quiet', '--locked', XZ_CRATE, '--target-dir=build/xz'], {
    cwd: root,
    input,
    maxBuffer: Infinity,
  });
