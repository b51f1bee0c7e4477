// Tools that the project does not depend on, each set installed once in the user's cache.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDebianPackages } from './install.js';
import { attempt, cache, run, say, which } from './shell.js';

/**
 * The folder that holds exactly these packages. An install that was interrupted is done again.
 * @param {string} kind
 * @param {string[]} packages
 * @param {(folder: string) => void} install
 */
function cached(kind, packages, install) {
  const digest = createHash('sha256').update(packages.join(' ')).digest('hex');
  const folder = join(cache, kind, digest.slice(0, 12));
  const mark = join(folder, '.complete');
  if (!existsSync(mark)) {
    say(`installing ${packages.join(', ')} in ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    install(folder);
    writeFileSync(mark, packages.join('\n'));
  }
  return folder;
}

/**
 * A Python virtual environment.
 * @param {string[]} packages Each as `name==version`.
 * @returns {(program: string) => string} The path of one of its programs.
 */
export function pythonEnvironment(packages) {
  const programs = process.platform === 'win32' ? 'Scripts' : 'bin';
  const environment = cached('python', packages, (folder) => {
    const python = which('python3', 'python');
    if (!python || !attempt(python, ['-m', 'venv', folder])) {
      installDebianPackages(['python3', 'python3-venv']);
      run('python3', ['-m', 'venv', folder]);
    }
    const quickly = ['--quiet', '--no-compile', '--disable-pip-version-check'];
    run(join(folder, programs, 'pip'), ['install', ...quickly, ...packages]);
  });
  return (program) => join(environment, programs, program);
}

/**
 * @param {string[]} packages Each as `name@version`.
 * @returns {string} A `node_modules` folder that holds them.
 */
export function nodeModules(packages) {
  const project = cached('node', packages, (cwd) => {
    const here = ['--no-global', '--prefix=.', '--ignore-scripts', '--no-audit', '--no-fund'];
    run('npm', ['install', ...here, ...packages], { cwd });
  });
  return join(project, 'node_modules');
}
