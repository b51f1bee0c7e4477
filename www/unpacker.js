// Starts algotexte.html, whose script and wasm module are packed together to halve the file.
// algotexte.js is not packed so: a course page needs its elements defined as soon as it has run.

import { unpack } from './engine/xz.js';

/**
 * @param {string} base64 The script, then the module, packed.
 * @param {number} scriptSize In bytes.
 */
export async function start(base64, scriptSize) {
  // The playground holds an apology, which must be seen only if this fails.
  const { style } = document.documentElement;
  style.visibility = 'hidden';
  try {
    const bytes = await unpack(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
    const source = new TextDecoder().decode(bytes.subarray(0, scriptSize));
    // A policy that allows this page's own script allows one more like it, but not `eval`.
    const script = document.createElement('script');
    script.text = `document.currentScript.run = (algotexteProgram, unpackedWasm) => {${source}}`;
    document.head.append(script);
    Reflect.get(script, 'run')(algotexteProgram, bytes.subarray(scriptSize));
  } finally {
    style.visibility = '';
  }
}
