// node tests/release/record.js DIST
//
// Writes library.json, pages.json and files/ from the build in DIST. They come from release 0.1.0,
// commit 0bc95f5. To add a case, build that commit and record from it: never from a later build.

import { chromium } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromiumOptions } from '../../scripts/lib/install.js';
import { fail } from '../../scripts/lib/shell.js';
import { CALLS, outcome } from './calls.js';
import { recordFile } from './held.js';
import { FILES } from './inputs.js';
import { PAGES, readPage } from './pages.js';

/** One case a line. */
function writeRecord(name, entries) {
  const lines = entries.map((entry) => entry.map((part) => JSON.stringify(part)).join(': '));
  writeFileSync(recordFile(name), `{\n${lines.join(',\n')}\n}\n`);
}

const dist = resolve(process.argv[2] ?? fail("give the folder of the release's build"));
const library = await import(pathToFileURL(join(dist, 'algotexte.mjs')));

writeRecord(
  'library.json',
  Object.entries(CALLS).map(([name, call]) => [name, outcome(call, library)]),
);

mkdirSync(recordFile('files'), { recursive: true });
for (const [name, [bytes, options]] of Object.entries(FILES))
  writeFileSync(recordFile(`files/${name}`), library.compress(bytes, options));

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1366, height: 768 } });
const readings = [];
for (const source of Object.values(PAGES).flat())
  readings.push([source, await readPage(page, dist, source)]);
await browser.close();
writeRecord('pages.json', readings);
