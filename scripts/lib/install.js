// Installing the npm packages and the outside programs that the tests use.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, isRoot, output, root, run, runTool, say, which } from './shell.js';

/**
 * The packages that a lock file lists, by folder.
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedIn(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** npm lists what it has installed once it is done, and before it runs `prepare`. */
function hasNodePackages() {
  const installed = lockedIn('node_modules/.package-lock.json');
  return Object.entries(lockedIn('package-lock.json')).every(
    ([folder, { version, optional }]) =>
      folder === '' || optional || installed[folder]?.version === version,
  );
}

export async function installNodePackages() {
  if (hasNodePackages()) return;
  say('installing the npm packages in node_modules/');
  // Under `prepare`, this npm would inherit the options of the one that runs it.
  const here = ['--include=dev', '--no-global', '--no-dry-run', '--prefix=.'];
  run('npm', ['ci', ...here, '--ignore-scripts', '--no-audit', '--no-fund']);
}

/** Installs the Debian packages that are missing, or prints how to. @param {string[]} packages */
export function installDebianPackages(packages) {
  const status = (/** @type {string} */ name) => output('dpkg-query', ['-Wf=${Status}', name]);
  const missing = packages.filter((name) => status(name) !== 'install ok installed');
  if (missing.length === 0) return;
  const install = ['install', '-y', '-qq', '--no-install-recommends', ...missing];
  if (!isRoot || !which('apt-get')) {
    fail(`on Debian, run this first:\n  sudo apt-get update\n  sudo apt-get ${install.join(' ')}`);
  }
  say(`installing Debian's ${missing.join(', ')}`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', install, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** The browser named by `CHROMIUM`, or else one on the PATH. The headless shell is the quickest. */
const findChromium = () =>
  process.env.CHROMIUM ||
  which('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome');

export async function installChromium() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  if (isRoot && which('apt-get'))
    return installDebianPackages(['chromium-headless-shell', 'fonts-dejavu-core']);
  say("installing Playwright's Chromium; to use another, set CHROMIUM to its path");
  runTool('playwright', ['install', 'chromium']);
}

/** A Chromium that stays off the network. */
export const chromiumOptions = () => ({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    '--disable-gpu',
  ],
});
