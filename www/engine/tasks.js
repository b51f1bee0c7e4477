// Every task that the engine can run, by the name that views ask for.

import { openComparison, openExtreme } from '../compare/task.js';
import { openExperiment, openExperimentInput } from '../experiment/task.js';
import { openHashes, openMany, openPrime } from '../hash/task.js';
import { openFile } from '../files/task.js';
import { openHuffman } from '../huffman/task.js';
import { openLzw } from '../lzw/task.js';
import { openHints } from '../search/hints-task.js';
import { openSearch } from '../search/task.js';
import { openDecoding } from '../text-input/task.js';
import { openHuffmanSheet, openLzwSheet, openSearchSheet } from '../worksheet/task.js';

/** @type {Record<string, import('./protocol.js').Task>} */
export const tasks = {
  compare: openComparison,
  extreme: openExtreme,
  hash: openHashes,
  many: openMany,
  prime: openPrime,
  experiment: openExperiment,
  experimentInput: openExperimentInput,
  decoding: openDecoding,
  hints: openHints,
  search: openSearch,
  searchSheet: openSearchSheet,
  huffmanSheet: openHuffmanSheet,
  lzwSheet: openLzwSheet,
  file: openFile,
  huffman: openHuffman,
  lzw: openLzw,
};
