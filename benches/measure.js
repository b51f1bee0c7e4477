// What the benchmarks share: the inputs, the timing and the shipped library.

import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root } from '../scripts/lib/shell.js';

const ROUNDS = 30;
const folder = process.argv[2] ?? process.env.ALGOTEXTE_DATA;

/** @returns {Promise<typeof import('../www/library/index.js')>} */
export const shippedLibrary = () => import(new URL('../dist/algotexte.mjs', import.meta.url).href);

/** The same numbers on every run. @returns {(below: number) => number} */
export function seededRandom() {
  let state = 1830;
  return (below) => (state = (state * 48271) % 0x7fffffff) % below;
}

/** The first is a text of about a million characters. @returns {{ name: string, files: Buffer[] }[]} */
export function inputs() {
  if (!folder) {
    const [words, random] = [
      readFileSync(join(root, 'LICENSE'), 'utf8').split(/\s+/),
      seededRandom(),
    ];
    const text = Array.from({ length: 170_000 }, () => words[random(words.length)]).join(' ');
    return [{ name: 'generated text', files: [Buffer.from(text)] }];
  }
  if (!existsSync(folder)) fail(`there is no data folder at ${folder}`);
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name));
  const corpus = readdirSync(join(folder, 'canterbury')).filter((name) => name !== 'SHA1SUM');
  return [
    { name: 'novel', files: [read('texts/rouge-et-noir-one-line.txt')] },
    { name: 'lambda', files: [read('genome/lambda_virus.fa')] },
    { name: 'Canterbury', files: corpus.map((name) => read(`canterbury/${name}`)) },
  ];
}

/** The best time of each, in ms. They take turns, so that they meet the same machine. @param {(() => unknown)[]} works */
export function race(works, rounds = ROUNDS) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    works.forEach((work, index) => {
      const start = performance.now();
      work();
      best[index] = Math.min(best[index], performance.now() - start);
    });
  }
  return best;
}

/** Prints a Markdown table. @param {string[]} heading @param {(string | number)[][]} rows */
export function printTable(heading, rows) {
  const lines = [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}
