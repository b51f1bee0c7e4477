// The worker's program: the engine, and the tasks that the views ask of it.

import { tasks as file } from './compress/file.worker.js';
import { startServer } from './engine/server.worker.js';
import { tasks as hints } from './search/hints.worker.js';
import { tasks as trace } from './search/trace.worker.js';
import { tasks as searchSheet } from './search/worksheet.worker.js';
import { tasks as decoding } from './ui/text-input/decoding.worker.js';
import { tasks as compare } from './views/compare/compare.worker.js';
import { tasks as experiment } from './views/experiment/experiment.worker.js';
import { tasks as hash } from './views/hash/hash.worker.js';
import { tasks as huffman } from './views/huffman/huffman.worker.js';
import { tasks as myCodes } from './views/phrases/lzw/my-codes/codes.worker.js';
import { tasks as phrases } from './views/phrases/phrases.worker.js';
import { tasks as program } from './views/program/program.worker.js';
import { tasks as answer } from './views/search/answer/answer.worker.js';
import { tasks as sizes } from './views/sizes/sizes.worker.js';

/** @type {Record<string, import('./engine/protocol.js').Task>[]} */
const TASKS = [
  decoding,
  file,
  hints,
  trace,
  answer,
  searchSheet,
  compare,
  hash,
  experiment,
  program,
  huffman,
  phrases,
  myCodes,
  sizes,
];

/** @param {(reply: import('./engine/protocol.js').Reply) => void} reply */
export const start = (reply) => startServer(Object.assign({}, ...TASKS), reply);
