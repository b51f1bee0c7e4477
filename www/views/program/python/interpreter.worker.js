// The worker in which Python runs. It has no network, so every file comes in its first message.

import { inflate } from '../../../engine/deflate.js';
import { LIMITS } from '../limits.js';
import { installWatcher } from './install.js';

/** Pyodide's files, deflated and in base64, and the watcher's sources. @typedef {{ pyodide: Record<string, string>, watcher: Record<string, string> }} Files */

/** No such address exists: `fetch` answers for it from memory. */
const FOLDER = 'https://python.invalid/';
const PAGE_BYTES = 65_536;

/** @param {string} packed */
function unpack(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return inflate(bytes);
}

/** @param {Uint8Array} bytes @param {string} name Stack traces quote it, and not a megabyte of address. */
function importModule(bytes, name) {
  const source = `${new TextDecoder().decode(bytes)}\n//# sourceURL=${name}`;
  return import(`data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`);
}

/** Python raises `MemoryError` when its memory may not grow. */
function capMemory() {
  const { prototype } = WebAssembly.Memory;
  const { grow } = prototype;
  prototype.grow = function (pages) {
    const wanted = this.buffer.byteLength + Number(pages) * PAGE_BYTES;
    if (wanted > LIMITS.megabytes * 2 ** 20) throw new RangeError('over the limit');
    return grow.call(this, pages);
  };
}

/** @param {Files} files @param {(progress: number) => void} tell */
async function start({ pyodide: packed, watcher }, tell) {
  const unpacked = Object.entries(packed).map(async ([name, file]) => [name, await unpack(file)]);
  /** @type {Record<string, Uint8Array<ArrayBuffer>>} */
  const files = Object.fromEntries(await Promise.all(unpacked));
  // Pyodide would wait for ever on a module that this browser cannot compile.
  if (!WebAssembly.validate(files['pyodide.asm.wasm'])) throw new Error('too old');
  tell(0.2);
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(
    ['pyodide.mjs', 'pyodide.asm.mjs'].map((name) => importModule(files[name], name)),
  );
  tell(0.35);
  capMemory();
  const { fetch } = self;
  const headers = { 'content-type': 'application/wasm' };
  self.fetch = async (url) => new Response(files[String(url).slice(FOLDER.length)], { headers });
  const pyodide = await loadPyodide({
    indexURL: FOLDER,
    packageBaseUrl: FOLDER,
    lockFileContents: new TextDecoder().decode(files['pyodide-lock.json']),
    createPyodideModule,
    stdout() {},
    stderr() {},
  });
  self.fetch = fetch;
  tell(0.85);
  return installWatcher(pyodide, watcher);
}

self.onmessage = async ({ data, ports: [port] }) => {
  self.onmessage = null;
  try {
    const answer = await start(data, (progress) => port.postMessage({ progress }));
    port.onmessage = ({ data: request }) => {
      try {
        port.postMessage({ reply: answer(request) });
      } catch {
        port.postMessage({ failure: 'crashed' });
      }
    };
    port.postMessage({ reply: '' });
  } catch (error) {
    console.error(error);
    port.postMessage({ failure: 'too-old' });
  }
};
