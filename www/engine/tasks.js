// Every task that the engine can run, by the name that views ask for.

import { openHints } from '../search/hints-task.js';
import { openSearch } from '../search/task.js';
import { openDecoding } from '../text-input/task.js';

/** @type {Record<string, import('./protocol.js').Task>} */
export const tasks = { decoding: openDecoding, hints: openHints, search: openSearch };
