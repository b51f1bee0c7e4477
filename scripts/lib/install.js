// Installing the npm packages and the outside programs that the tests use.

import { existsSync } from 'node:fs';
import { fail, isRoot, output, run, runTool, say, which } from './shell.js';
import { whenChanged } from './stamp.js';

export async function installNodePackages() {
  await whenChanged('node_modules/.algotexte', ['package-lock.json'], () => {
    // When npm runs `prepare` for its own install, the packages are there already.
    if (['install', 'ci'].includes(process.env.npm_command ?? '')) return;
    say('installing the npm packages in node_modules/');
    run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
  });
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

/** The browser named by `CHROMIUM`, or else the one on the PATH. */
const findChromium = () =>
  process.env.CHROMIUM || which('chromium', 'chromium-browser', 'google-chrome');

export async function installChromium() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  if (isRoot && which('apt-get')) return installDebianPackages(['chromium', 'fonts-dejavu-core']);
  say("installing Playwright's Chromium; to use another, set CHROMIUM to its path");
  runTool('playwright', ['install', 'chromium']);
}

/** A Chromium that stays off the network. */
export const chromiumOptions = () => ({
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
});
