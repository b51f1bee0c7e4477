// Running programs from the project's folder.

import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'algotexte');
export const isRoot = process.getuid?.() === 0;

/** Progress goes to stderr: `npm pack --json` reads stdout. @param {string} message */
export const say = (message) => console.error(`algotexte: ${message}`);

/** @param {string} message @returns {never} */
export function fail(message) {
  say(message);
  process.exit(1);
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function attempt(program, args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  return spawnSync(program, args, { cwd: root, stdio: [0, 2, 2], shell, ...options }).status === 0;
}

/** Ends the script if the program fails. @type {(...args: Parameters<typeof attempt>) => void} */
export const run = (program, args, options) => {
  if (!attempt(program, args, options)) fail(`failed: ${program} ${args.join(' ')}`);
};

/** Runs a command of an npm dependency. @param {string} name @param {string[]} args */
export const runTool = (name, args) =>
  run('npm', ['exec', '--no', '--', name, ...args], { stdio: 'inherit' });

/** What a program prints, or '' if it fails. @param {string} program @param {string[]} args */
export function output(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : '';
}

/** The first of `names` that is on the PATH. @param {string[]} names */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const files = names.flatMap((name) => (process.platform === 'win32' ? `${name}.exe` : name));
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(isProgram);
}

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
