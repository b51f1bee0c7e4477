// Keeps a stranger's code away from the page. Python runs in a worker, which has no document and
// cannot navigate, in a frame whose origin is opaque and whose policy allows no request.

import { LIMITS } from '../limits.js';

/** The worker inherits it. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'wasm-unsafe-eval' data:",
  'worker-src data:',
].join(';');

/** All that the frame does is to start the worker, and hand it the line to the page. */
const FRAME = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data: { script, files }, ports: [port, errors] }) => {
  if (source !== parent) return;
  onmessage = null;
  const fail = () => errors.postMessage(0);
  try {
    const url = 'data:text/javascript;charset=utf-8,' + encodeURIComponent(script);
    self.worker = new Worker(url, { type: 'module' });
    worker.onerror = fail;
    worker.postMessage(files, [port]);
  } catch {
    fail();
  }
};
parent.postMessage({ algotexte: 'sandbox' }, '*');
</script>`;

/** A frame that has loaded has run its script, unless the page's own policy forbids it. */
const GREETING_MS = 3000;
const STARTING_MS = 120_000;
/** The watcher stops a loop by itself. This is for what it cannot interrupt, such as `9 ** 9 ** 9`. */
const SILENCE_MS = 1500 * LIMITS.seconds;
const LONGEST_REPLY = 20_000_000;

/** Each promise may reject with `{ code }`, after which the sandbox is of no more use. */
export class Sandbox {
  isStopped = false;
  #frame = document.createElement('iframe');
  #line = new MessageChannel();
  /** @type {{ resolve(reply: string): void, reject(problem: object): void } | undefined} */
  #waiting;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {string} script The worker's source.
   * @param {import('./interpreter.worker.js').Files} files
   * @param {(progress: number) => void} onProgress
   */
  async start(script, files, onProgress) {
    const [frame, errors] = [this.#frame, new MessageChannel()];
    const greeting = new AbortController();
    /** @param {MessageEvent} event */
    const onGreeting = ({ source }) => {
      if (!source || source !== frame.contentWindow) return;
      greeting.abort();
      this.#allow(STARTING_MS, 'too-old');
      frame.contentWindow.postMessage({ script, files }, '*', [this.#line.port2, errors.port2]);
    };
    addEventListener('message', onGreeting, greeting);
    frame.addEventListener('load', () => this.#allow(GREETING_MS, 'blocked'), greeting);
    errors.port1.onmessage = () => this.stop('blocked');
    let isStarting = true;
    this.#line.port1.onmessage = ({ data }) => {
      if (isStarting && 'progress' in data) onProgress(data.progress);
      else if (isStarting && data.failure) this.stop('too-old');
      else this.#receive(data?.reply);
    };
    frame.setAttribute('sandbox', 'allow-scripts');
    frame.style.display = 'none';
    frame.srcdoc = FRAME;
    document.documentElement.append(frame);
    await this.#wait(STARTING_MS, 'blocked').finally(() => greeting.abort());
    isStarting = false;
    errors.port1.close();
  }

  /** One at a time. @param {string} request */
  ask(request) {
    this.#line.port1.postMessage(request);
    return this.#wait(SILENCE_MS, 'silent');
  }

  /** Ends the worker, whatever it is doing. @param {string} reason */
  stop(reason) {
    this.isStopped = true;
    clearTimeout(this.#timer);
    this.#line.port1.close();
    this.#frame.remove();
    this.#waiting?.reject({ code: `python-${reason}` });
  }

  /** @param {unknown} reply */
  #receive(reply) {
    const waiting = this.#waiting;
    if (!waiting || typeof reply !== 'string' || reply.length > LONGEST_REPLY) {
      return this.stop('crashed');
    }
    clearTimeout(this.#timer);
    this.#waiting = undefined;
    waiting.resolve(reply);
  }

  /** @param {number} ms @param {string} reason */
  #allow(ms, reason) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.stop(reason), ms);
  }

  /** @param {number} ms @param {string} reason @returns {Promise<string>} */
  #wait(ms, reason) {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      if (this.isStopped) this.stop('cancelled');
      else this.#allow(ms, reason);
    });
  }
}
