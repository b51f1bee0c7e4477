// The engine: runs tasks in short slices, so that a newer request can always cancel an older one.
// It lives in the worker, or on the main thread where no worker is allowed.

import { initSync } from '#wasm';
import { createContext } from './context.worker.js';
import { EngineSource } from './source.worker.js';

/** @import { Opened, Progress, Reply, Request } from './protocol.js' */
/** @typedef {{ ticket: number, work: Generator<Progress, unknown, void>, told: number }} Job */
/** @typedef {{ jobs: Job[], owned: { free(): void }[], queries: Opened['queries'] }} Desk */

const TURN_MS = 10;
const PROGRESS_EVERY_MS = 60;

/** Short work returns its result; long work is a generator. @param {any} work @returns {Generator<Progress, any, void>} */
function* outcomeOf(work) {
  return work?.[Symbol.toStringTag] === 'Generator' ? yield* work : work;
}

/** 64 MB. */
const SPARE_PAGES = 1024;

/**
 * `memory`, or else the error's name. Rust ends a refused allocation as it ends a bug, so the two
 * are told apart by asking for room to double, as a vector does.
 * @param {Error} error
 * @param {WebAssembly.Memory} memory
 */
function causeOf(error, memory) {
  if (/out of memory|allocation failed/i.test(error.message)) return 'memory';
  try {
    if (error.name === 'RuntimeError') memory.grow(Math.max(SPARE_PAGES, memory.grow(0)));
    return error.name;
  } catch {
    return 'memory';
  }
}

/**
 * @param {Record<string, import('./protocol.js').Task>} tasks By the name that views ask for.
 * @param {(reply: Reply) => void} reply
 * @returns {(request: Request) => void}
 */
export function startServer(tasks, reply) {
  /** @type {Map<number, EngineSource>} */
  const sources = new Map();
  /** One for each open channel. @type {Map<number, Desk>} */
  const desks = new Map();
  // A message to ourselves lets waiting requests in, without a timer's delay.
  const { port1, port2 } = new MessageChannel();
  let scheduled = false;
  /** @type {WebAssembly.Memory} */
  let memory;
  port1.onmessage = takeTurn;

  function schedule() {
    if (!scheduled) port2.postMessage(0);
    scheduled = true;
  }

  function takeTurn() {
    scheduled = false;
    const deadline = performance.now() + TURN_MS;
    const busy = () => [...desks.values()].filter((desk) => desk.jobs.length > 0);
    while (busy().length > 0) {
      busy().forEach(runSlice);
      if (performance.now() > deadline) return schedule();
    }
  }

  /** @param {Desk} desk */
  function runSlice({ jobs }) {
    // Queries take turns, so that a long one does not hold up the player's.
    const job = /** @type {Job} */ (jobs.shift());
    const { ticket } = job;
    try {
      const { done, value } = job.work.next();
      if (done) return reply({ type: 'done', ticket, value });
      jobs.push(job);
      if (typeof value !== 'number') reply({ type: 'progress', ticket, ...value });
      else if (performance.now() - job.told > PROGRESS_EVERY_MS) {
        job.told = performance.now();
        reply({ type: 'progress', ticket, progress: value });
      }
    } catch (thrown) {
      const error = /** @type {Error} */ (thrown);
      if ('code' in error) return reply({ type: 'failed', ticket, error: { ...error } });
      // Not a refusal but a fault: nothing here can be trusted any more.
      console.error(error);
      desks.clear();
      reply({ type: 'crashed', cause: causeOf(error, memory) });
    }
  }

  /** @param {number} channel */
  function close(channel) {
    const desk = desks.get(channel);
    desks.delete(channel);
    for (const job of desk?.jobs ?? []) job.work.return(undefined);
    for (const handle of desk?.owned ?? []) handle.free();
  }

  /** @param {Desk} desk @param {EngineSource} source @param {import('./protocol.js').Open} request */
  function* open(desk, source, { task, reading, input }) {
    const { context, report } = createContext(source, reading, desk.owned);
    const { summary, queries } = yield* outcomeOf(tasks[task](context, input));
    desk.queries = queries;
    return { summary, report };
  }

  /** @param {Desk} desk @param {import('./protocol.js').Query} request */
  function* ask(desk, { query, args }) {
    // After a restart, a query arrives while its session is still being opened again.
    while (!desk.queries && desk.jobs.length > 0) yield 0;
    return yield* outcomeOf(desk.queries?.[query](...args));
  }

  return (request) => {
    if (request.type === 'start') {
      memory = initSync({ module: request.module }).memory;
      reply({ type: 'ready' });
    } else if (request.type === 'source') {
      sources.set(request.id, new EngineSource(request.data));
    } else if (request.type === 'forget') {
      sources.get(request.id)?.free();
      sources.delete(request.id);
    } else if (request.type === 'close') {
      close(request.channel);
    } else {
      const { channel, ticket } = request;
      if (request.type === 'open') close(channel);
      const desk = desks.get(channel) ?? { jobs: [], owned: [], queries: undefined };
      desks.set(channel, desk);
      const work =
        request.type === 'open'
          ? open(desk, /** @type {EngineSource} */ (sources.get(request.source)), request)
          : ask(desk, request);
      desk.jobs.push({ ticket, work, told: performance.now() });
      schedule();
    }
  };
}
