// What the tests of hosts share.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { serve } from '../../scripts/lib/serve.js';
import { dist, expect, total } from '../browser/fixtures.js';
import { LECROQ, stepShown, test as base } from '../browser/sharing.js';

export const MKDOCS = ['mkdocs==1.6.1', 'mkdocs-material==9.8.1'];

export const built = (name) => fs.readFileSync(join(dist, name));

export const test = base.extend({
  /** A request for anything but this machine is not sent, and fails the test. */
  context: async ({ context }, use) => {
    const outside = [];
    const isOutside = ({ protocol, hostname }) =>
      /^http/.test(protocol) && hostname !== '127.0.0.1';
    await context.route(isOutside, (route) => {
      outside.push(route.request().url());
      return route.abort();
    });
    await use(context);
    expect(outside).toEqual([]);
  },

  /** Serves a folder until the test ends, and gives its address. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  publish: async ({}, use) => {
    const servers = [];
    await use(async (folder) => {
      servers.push(await serve(folder));
      return servers.at(-1).url;
    });
    for (const server of servers) server.close();
  },
});

/** Writes files in the test's own folder, and gives that folder. */
export function project(files) {
  const folder = test.info().outputPath('project');
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The published count is shown, in our own styles, and the player works. */
export async function expectWorking(scope) {
  await scope.locator('algo-search').scrollIntoViewIfNeeded();
  await expect(total(scope, 'comparisons')).toHaveText(String(LECROQ.expected.comparisons));
  await expect(scope.locator('algo-search .view')).toHaveCSS('position', 'relative');
  await scope.getByRole('button', { name: 'Next step' }).click();
  await stepShown(scope, 1);
}

export const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(21, 24, 30)'];
export const expectPaper = (scope, colour) =>
  expect(scope.locator('.root.view').first()).toHaveCSS('background-color', colour);

/**
 * Starts a server on a free port of the loopback address, and waits until it answers.
 * @param {(port: number) => [program: string, args: string[], options?: object]} command
 */
export async function startServer(command, path) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const [program, args, options] = command(port);
  // In a group of its own, so that what it starts ends with it.
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  const url = `http://127.0.0.1:${port}/`;
  const stop = () => child.exitCode === null && process.kill(-child.pid);
  try {
    await expect(() => fetch(url + path)).toPass({ timeout: 180_000 });
  } catch (error) {
    stop();
    throw error;
  }
  return { url, stop };
}

/** Every match of a selector, through shadow roots. It is sent to the browser. */
export function deep(selector, action) {
  const under = (root) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll('*')].flatMap((node) =>
      node.shadowRoot ? under(node.shadowRoot) : [],
    ),
  ];
  const nodes = under(document);
  if (action) nodes[0][action]();
  return nodes.map((node) =>
    node.matches('input, textarea') ? node.value : node.textContent.trim(),
  );
}
