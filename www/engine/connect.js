// Starts the engine: in a worker made from a blob, the one kind that works from file://, another
// origin and a sandbox, or on the main thread where a content security policy forbids that.

import createEngine from 'inline:engine';
import { wasmBytes } from './wasm-bytes.js';

/** @import { Reply, Request } from './protocol.js' */
/** @typedef {{ send(request: Request): void, stop(): void }} Connection */

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;
/** Whether a bundler has made the engine's source call helpers that only the page has. */
let isRewritten = false;

/**
 * Rejects when this browser cannot run Algotexte.
 * @param {(reply: Reply) => void} receive
 * @returns {Promise<Connection>}
 */
export async function connect(receive) {
  compiled ??= wasmBytes().then((bytes) => WebAssembly.compile(bytes));
  const module = await compiled;
  if (isRewritten) return onMainThread(module, receive);
  return inWorker(module, receive).catch(() => onMainThread(module, receive));
}

/** @param {WebAssembly.Module} module @param {(reply: Reply) => void} receive */
async function inWorker(module, receive) {
  const engine = globalThis.algotexteSources?.engine ?? createEngine;
  const source = `const receive = (${engine})().start((reply) => postMessage(reply));
    onmessage = ({ data }) => receive(data);`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url, { name: 'algotexte' });
  // A failure is dealt with here, and is not for the host's error handler.
  worker.addEventListener('error', (event) => event.preventDefault());
  await new Promise((resolve, reject) => {
    Object.assign(worker, { onmessage: resolve, onerror: reject });
    worker.postMessage({ type: 'start', module });
  }).finally(() => URL.revokeObjectURL(url));
  /** @param {Reply} reply */
  function onReply(reply) {
    if (reply.type === 'crashed' && reply.cause === 'ReferenceError') isRewritten = true;
    receive(reply);
  }
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = ({ message }) =>
    onReply({ type: 'crashed', cause: message?.match(/\w+Error/)?.[0] });
  return {
    send: (/** @type {Request} */ request) => worker.postMessage(request),
    stop() {
      worker.onmessage = null;
      worker.terminate();
    },
  };
}

/** @param {WebAssembly.Module} module @param {(reply: Reply) => void} receive */
function onMainThread(module, receive) {
  let running = true;
  const send = createEngine().start((reply) => running && receive(reply));
  send({ type: 'start', module });
  return { send, stop: () => void (running = false) };
}
