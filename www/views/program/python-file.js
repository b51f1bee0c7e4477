// Loads dist/algotexte-python.js, from beside the main script and from nowhere else.

import { PYTHON_FILE_BYTES } from './limits.js';

/** @typedef {import('./python/index.js').Kit} Kit */

const NAME = 'algotexte-python.js';

/** Empty when the script is inside its page, or was bundled: the file is then beside the page. */
const mainScript = /** @type {HTMLScriptElement | null} */ (document.currentScript)?.src;

/** @type {Promise<Kit> | undefined} */
let loading;

function address() {
  // A notebook has no folder that a page can read, so its output carries the file.
  if (globalThis.algotextePython) return globalThis.algotextePython;
  // A page that an embedded view has opened has no folder, but knows where it comes from.
  const opener = location.protocol === 'blob:' && self.opener?.document;
  const script = mainScript || (opener && opener.querySelector('[src$="algotexte.js"]')?.src);
  try {
    return new URL(NAME, script || document.baseURI).href;
  } catch {
    return NAME;
  }
}

/** A classic script loads from `file://` and from another origin. @param {string} src @returns {Promise<Kit>} */
function include(src) {
  const script = Object.assign(document.createElement('script'), { src });
  const included = new Promise((resolve, reject) => {
    script.addEventListener('algo-python', (event) => resolve(Reflect.get(event, 'detail')));
    script.onload = script.onerror = reject;
  });
  document.head.append(script);
  return included.finally(() => script.remove());
}

/** Only a fetch tells how far it has come. @param {string} url @param {(progress: number) => void} onProgress */
async function download(url, onProgress) {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new TypeError('no such file');
  const reader = response.body.getReader();
  const pieces = [];
  for (let size = 0, read; !(read = await reader.read()).done;) {
    pieces.push(read.value);
    onProgress(Math.min(1, (size += read.value.length) / PYTHON_FILE_BYTES));
  }
  const copy = URL.createObjectURL(new Blob(pieces, { type: 'text/javascript' }));
  return include(copy).finally(() => URL.revokeObjectURL(copy));
}

/** Rejects with `{ code }`, and may then be tried again. @param {(progress: number) => void} onProgress */
export function loadKit(onProgress) {
  const url = address();
  const fetched = () => (url.startsWith('http') ? download(url, onProgress) : Promise.reject());
  return (loading ??= fetched()
    .catch(() => include(url))
    .catch(() => {
      loading = undefined;
      throw { code: 'python-absent', url };
    }));
}
