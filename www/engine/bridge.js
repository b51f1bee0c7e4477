// The one owner of the engine, shared by every element of a page: lazy start, cancel, restart.

import { connect } from './connect.js';

/** @import { OnProgress, Open, Query, Reading, Reply, Request, Session } from './protocol.js' */

/**
 * A text or a file's bytes. It never changes, so the engine is sent each one only once.
 * @typedef {object} Source
 * @property {number} id
 * @property {string | Uint8Array} data
 * @property {{ name: string, bytes: Uint8Array, encoding?: string, likelier?: import('#wasm').Encoding, bom?: boolean }} [file]
 */

/**
 * @typedef {object} Pending
 * @property {Channel} channel
 * @property {Open | Query} request
 * @property {(value: any) => void} resolve
 * @property {(error: object) => void} reject
 * @property {OnProgress} [onProgress]
 * @property {boolean} [retried]
 */

/** Work reports its progress many times a second: a longer silence means the worker is dead. */
const SILENCE_MS = 10_000;
/** @type {Reading} */
const AS_IT_IS = { raw: true, fasta: false, folds: [] };

let lastId = 0;
/** @type {Promise<import('./connect.js').Connection> | undefined} */
let connection;
/** The same, once it is there. @type {import('./connect.js').Connection | undefined} */
let running;
/** @type {Map<number, Pending>} */
const pending = new Map();
/** The channels that the running engine knows, with their source. @type {Map<Channel, Source>} */
const opened = new Map();
/** @type {ReturnType<typeof setTimeout> | undefined} */
let watchdog;

/** @param {Source['data']} data @param {Source['file']} [file] @returns {Source} */
export const createSource = (data, file) => ({ id: ++lastId, data, file });

/** @param {Request} request */
function send(request) {
  // At once, so that the engine works while the page renders.
  if (running) return running.send(request);
  const starting = (connection ??= connect(receive));
  starting.then(
    (engine) => starting === connection && (running = engine).send(request),
    () => [...pending.keys()].forEach((ticket) => take(ticket)?.reject({ code: 'no-wasm' })),
  );
}

/** @param {number} ticket */
function take(ticket) {
  const waiting = pending.get(ticket);
  pending.delete(ticket);
  return waiting;
}

function watch() {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => pending.size > 0 && restart(), SILENCE_MS);
}

/** @param {Reply} reply */
function receive(reply) {
  watch();
  if (reply.type === 'crashed') restart(reply.cause);
  else if (reply.type === 'done') take(reply.ticket)?.resolve(reply.value);
  else if (reply.type === 'failed') take(reply.ticket)?.reject(reply.error);
  else if (reply.type === 'progress') {
    pending.get(reply.ticket)?.onProgress?.(reply.progress, reply.partial);
  }
}

/**
 * The page holds every input, so a new engine can be asked again. Once: the input may be at fault.
 * @param {string} [cause]
 */
function restart(cause) {
  const code = cause === 'memory' ? 'out-of-memory' : 'engine-failed';
  connection?.then((engine) => engine.stop());
  connection = running = undefined;
  opened.clear();
  const interrupted = [...pending.values()];
  pending.clear();
  for (const waiting of interrupted) {
    if (waiting.retried) waiting.reject({ code });
    else submit({ ...waiting, retried: true });
  }
}

/** @param {Pending} waiting */
function submit(waiting) {
  const { channel, request } = waiting;
  const { source, request: opening } = /** @type {NonNullable<Channel['opening']>} */ (
    channel.opening
  );
  if (request.type === 'open') useSource(channel, source);
  else if (!opened.has(channel)) submit({ ...waiting, request: opening, resolve() {} });
  if (pending.size === 0) watch();
  const ticket = ++lastId;
  pending.set(ticket, waiting);
  send({ ...request, channel: channel.id, ticket });
}

/** The engine keeps a source while some channel uses it. @param {Channel} channel @param {Source} [source] */
function useSource(channel, source) {
  const isUsed = (/** @type {Source} */ one) => [...opened.values()].includes(one);
  const former = opened.get(channel);
  if (source && !isUsed(source)) send({ type: 'source', id: source.id, data: source.data });
  if (source) opened.set(channel, source);
  else opened.delete(channel);
  if (former && !isUsed(former)) send({ type: 'forget', id: former.id });
}

/**
 * A line to the engine, with one session at a time. Opening another or closing cancels what was
 * under way, whose promises then never settle: a stale result has no way to reach the page.
 */
export class Channel {
  id = ++lastId;
  /** @type {{ source: Source, request: Open } | undefined} */
  opening;

  /**
   * Rejects with `{ code, ...details }`.
   * @param {string} task Its name in some `tasks` of a *.worker.js file.
   * @param {Source} source
   * @param {unknown} input
   * @param {{ reading?: Reading, onProgress?: OnProgress }} [options]
   * @returns {Promise<Session<any>>}
   */
  async open(task, source, input, { reading = AS_IT_IS, onProgress } = {}) {
    this.#abandon();
    /** @type {Open} */
    const request = { type: 'open', task, source: source.id, reading, input };
    const opening = (this.opening = { source, request });
    /** @param {Open | Query} request @param {OnProgress} [onProgress] @returns {Promise<any>} */
    const call = (request, onProgress) =>
      new Promise((resolve, reject) => {
        if (this.opening === opening)
          submit({ channel: this, request, resolve, reject, onProgress });
      });
    const { summary, report } = await call(request, onProgress);
    /** @type {Session<any>['ask']} */
    const ask = (query, args, onProgress) => call({ type: 'ask', query, args }, onProgress);
    return { summary, report, ask };
  }

  /** Cancels the work, and frees the session's memory. */
  close() {
    this.#abandon();
    if (opened.has(this)) send({ type: 'close', channel: this.id });
    useSource(this);
  }

  #abandon() {
    this.opening = undefined;
    for (const [ticket, { channel }] of pending) if (channel === this) pending.delete(ticket);
  }
}

/**
 * Runs a task for its summary alone.
 * @param {string} task @param {Source} source @param {unknown} input @param {Reading} [reading]
 * @returns {Promise<any>}
 */
export async function runOnce(task, source, input, reading) {
  const channel = new Channel();
  try {
    return (await channel.open(task, source, input, { reading })).summary;
  } finally {
    channel.close();
  }
}
