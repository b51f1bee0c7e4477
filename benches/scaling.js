// Ten times the input should cost about ten times the time and the memory.

import { LOOPS } from './loops.js';
import { inputs, printTable, race } from './measure.js';

const text = inputs()[0].files[0].toString();
const distinct = (/** @type {number} */ length) =>
  String.fromCodePoint(...Array.from({ length }, (_, k) => 0x4e00 + k));

/** @type {Record<string, (scale: number) => [text: string, pattern: string]>} */
const WORKS = {
  '1 → 10 copies of the text': (scale) => [text.repeat(scale), 'Julien tremblait'],
  '1 → 10 million matches': (scale) => ['a'.repeat(scale * 1e6), 'a'],
  '1,000 → 10,000 distinct symbols': (scale) => [
    distinct(scale * 1000).repeat(20),
    distinct(scale * 1000),
  ],
};

/** Wasm memory never shrinks, so each size gets a module of its own. @param {[string, string]} input @param {string} name */
async function measure([t, x], name) {
  const { Instance } = WebAssembly;
  /** @type {any} */
  let memory;
  WebAssembly.Instance = new Proxy(Instance, {
    construct(_, [module, imports]) {
      const instance = new Instance(module, imports);
      memory = instance.exports.memory;
      return instance;
    },
  });
  const { searchWithTrace } = await import(
    new URL(`../dist/algotexte.mjs?${name}`, import.meta.url).href
  );
  WebAssembly.Instance = Instance;
  const idle = memory.buffer.byteLength;
  const times = race(
    Object.keys(LOOPS).map((algorithm) => () => searchWithTrace(t, x, { algorithm }).free()),
    4,
  );
  return { times, megabytes: (memory.buffer.byteLength - idle) / 2 ** 20 };
}

const rows = [];
for (const [name, inputAt] of Object.entries(WORKS)) {
  const [small, large] = [
    await measure(inputAt(1), `${name} 1`),
    await measure(inputAt(10), `${name} 10`),
  ];
  const ratios = large.times.map((time, index) => time / small.times[index]);
  rows.push([
    name,
    `${Math.min(...ratios).toFixed(0)} to ${Math.max(...ratios).toFixed(0)}×`,
    `${Math.max(...large.times).toFixed(0)} ms`,
    `${small.megabytes.toFixed(1)} → ${large.megabytes.toFixed(1)} MiB`,
  ]);
}
printTable(
  ['Load and trace, all eight algorithms', 'Time', 'Slowest, at the larger size', 'Wasm memory'],
  rows,
);
