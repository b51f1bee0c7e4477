// dist/algotexte-python.js: Python, and all that is of use only once a program has been run.

import en from './en.json' with { type: 'json' };
import { examine, trace } from './examine.js';
import { Film, markOf } from './film.js';
import fr from './fr.json' with { type: 'json' };
import { watcherOver } from './protocol.js';
import { Sandbox } from './sandbox.js';
import { verdictOf, verdictOnStop } from './verdict.js';

/** One for the whole page, started when it is first needed. @type {Sandbox | undefined} */
let sandbox;
/** @type {Promise<unknown>} */
let lastJob = Promise.resolve();

/** @param {(progress: number) => void} onProgress */
async function started(onProgress) {
  if (sandbox && !sandbox.isStopped) return sandbox;
  const fresh = (sandbox = new Sandbox());
  onProgress(0);
  await fresh.start(packedPython.worker, packedPython.files, onProgress);
  return fresh;
}

/**
 * Lends Python to one job at a time. Rejects with `{ code }`.
 * @template T
 * @param {(watcher: import('./protocol.js').Watcher) => Promise<T>} job
 * @param {(progress: number) => void} onProgress While Python starts; then 1.
 * @param {{ stop: AbortSignal, isWanted(): boolean }} wishes `stop` ends the job even halfway.
 * @returns {Promise<T | undefined>}
 */
function withPython(job, onProgress, { stop, isWanted }) {
  const result = lastJob.then(async () => {
    if (stop.aborted || !isWanted()) return undefined;
    const end = () => sandbox?.stop('cancelled');
    stop.addEventListener('abort', end);
    try {
      const python = await started(onProgress);
      onProgress(1);
      return await job(watcherOver((request) => python.ask(request)));
    } catch (problem) {
      if (!(problem instanceof Error)) throw problem;
      // The program has damaged the watcher, whose replies can no longer be read.
      end();
      throw { code: 'python-crashed' };
    } finally {
      stop.removeEventListener('abort', end);
    }
  });
  lastJob = result.catch(() => {});
  return result;
}

const kit = {
  messages: { fr, en },
  ...{ withPython, examine, trace },
  ...{ Film, markOf, verdictOf, verdictOnStop },
};

/** @typedef {typeof kit} Kit */

document.currentScript?.dispatchEvent(new CustomEvent('algo-python', { detail: kit }));
