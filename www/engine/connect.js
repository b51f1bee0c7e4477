// Starts the engine: in a worker made from a blob, the one kind that works from file://, another
// origin and a sandbox, or on the main thread where a content security policy forbids that.

import deflatedWasm from 'inline:deflated-wasm';
import createEngine from 'inline:engine';
import { inflate } from './deflate.js';

/** @import { Reply, Request } from './protocol.js' */
/** @typedef {{ send(request: Request): void, stop(): void }} Connection */

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;

/**
 * Rejects when this browser cannot run Algotexte.
 * @param {(reply: Reply) => void} receive
 * @returns {Promise<Connection>}
 */
export async function connect(receive) {
  // The newest feature in use. Without it a result would be drawn with no colour, so not at all.
  if (!CSS.supports('color', 'light-dark(red, red)')) throw new Error('this browser is too old');
  compiled ??= inflate(deflatedWasm).then((bytes) => WebAssembly.compile(bytes));
  const module = await compiled;
  return inWorker(module, receive).catch(() => onMainThread(module, receive));
}

/** @param {WebAssembly.Module} module @param {(reply: Reply) => void} receive */
async function inWorker(module, receive) {
  const source = `const receive = (${createEngine})().start((reply) => postMessage(reply));
    onmessage = ({ data }) => receive(data);`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url, { name: 'algotexte' });
  await new Promise((resolve, reject) => {
    Object.assign(worker, { onmessage: resolve, onerror: reject });
    worker.postMessage({ type: 'start', module });
  }).finally(() => URL.revokeObjectURL(url));
  worker.onmessage = ({ data }) => receive(data);
  worker.onerror = () => receive({ type: 'crashed' });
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
