// The wasm objects behind the library's own, kept out of users' reach.

import { LoadedText } from '#wasm';

/**
 * The text behind each prepared one, or `null` once freed.
 * @type {WeakMap<object, LoadedText | null>}
 */
export const preparedTexts = new WeakMap();

/**
 * @template T
 * @param {T | null | undefined} handle
 * @returns {T}
 */
export function unlessFreed(handle) {
  if (!handle) throw Object.assign(new Error('this object was freed'), { code: 'freed' });
  return handle;
}

/**
 * Lends `handle` to `work`, and frees it whatever happens.
 * @template {{ free(): void }} H
 * @template T
 * @param {H} handle
 * @param {(handle: H) => T} work
 */
export function using(handle, work) {
  try {
    return work(handle);
  } finally {
    handle.free();
  }
}

/**
 * Lends `work` a prepared text, or one loaded for the occasion.
 * @template T
 * @param {import('./prepare.js').TextInput} text
 * @param {import('#wasm').Unit | undefined} unit
 * @param {(text: LoadedText) => T} work
 */
export function withText(text, unit, work) {
  if (typeof text === 'object' && preparedTexts.has(text)) {
    return work(unlessFreed(preparedTexts.get(text)));
  }
  return using(new LoadedText(text, { unit }), work);
}

/**
 * Runs a resumable computation to its end.
 * @param {{ advance(): number }} work
 */
export function finish(work) {
  while (work.advance() < 1);
}
