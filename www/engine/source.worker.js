// A text as the user gave it, read and loaded once for all the views that show it.

import { LoadedText } from '#wasm';
import { normalize } from '../library/normalize.js';
import { fastaSequence, looksLikeFasta } from '../text/fasta.js';
import { fold } from '../text/folds.js';

/** @typedef {import('./protocol.js').Reading} Reading */

export class EngineSource {
  /** The latest reading, and its loaded forms by unit. */
  #key = '';
  /** @type {{ data: string | Uint8Array, notes: string[] }} */
  #read;
  /** @type {Map<string | undefined, LoadedText>} */
  #loaded = new Map();

  /** @param {string | Uint8Array} original */
  constructor(original) {
    this.original = original;
    this.#read = { data: original, notes: [] };
  }

  /** @param {Reading} reading */
  read(reading) {
    const key = JSON.stringify(reading);
    if (key !== this.#key && typeof this.original === 'string') {
      this.free();
      this.#key = key;
      this.#read = readText(this.original, reading);
    }
    return this.#read;
  }

  /** A handle that the caller frees. @param {Reading} reading @param {string} [unit] */
  load(reading, unit) {
    const { data } = this.read(reading);
    const wanted = typeof data === 'string' ? (unit ?? 'char') : 'byte';
    const text = this.#loaded.get(wanted) ?? new LoadedText(data, { unit: wanted });
    this.#loaded.set(wanted, text);
    return text.share();
  }

  free() {
    for (const text of this.#loaded.values()) text.free();
    this.#loaded.clear();
  }
}

/** @param {string} original @param {Reading} reading */
function readText(original, { raw, fasta, folds }) {
  /** @type {{ text: string, notes: string[] }} */
  const { text, notes } = raw ? { text: original, notes: [] } : normalize(original);
  if (fasta || looksLikeFasta(text)) notes.push('fasta');
  return { data: fold(fasta ? fastaSequence(text) : text, folds), notes };
}
