// A state as the part of an address after "#": `search?pattern=grigou&text=…&step=12`.
// A long text goes as `z`, and a file's bytes as `bytes`: zlib, then base64url.
// A link made for sharing starts with `v=1` and ends with `end`, so that a cut one is known.

import { createSource } from '../engine/bridge.js';
import { deflate, inflate } from '../engine/deflate.js';
import { TEXT_BYTES } from '../text/limits.js';

/** @typedef {import('../view/stateful.js').State} State */

/** Past this, some servers and mail programs cut a link. */
export const LINK_LENGTH = 8000;
const VERSION = '1';
/** Up to this length a text stays readable in its link. */
const PLAIN_LENGTH = 300;

/** @param {Uint8Array} bytes */
function toBase64Url(bytes) {
  // In pieces: a saved page may hold megabytes, and a call takes only so many arguments.
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** @param {string} text */
function fromBase64Url(text) {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** A step changes the address, and must not compress the text again. */
const packed = new WeakMap();

/**
 * @param {import('../engine/bridge.js').Source} source
 * @param {number} room
 * @returns {Promise<[name: string, value: string] | undefined>} Nothing, if it does not fit.
 */
async function packText(source, room) {
  const { data } = source;
  if (typeof data === 'string' && data.length <= PLAIN_LENGTH) return ['text', data];
  if (packed.get(source)?.room === room) return packed.get(source).parameter;
  const isText = typeof data === 'string';
  const parameter = await deflate(isText ? new TextEncoder().encode(data) : data, room).then(
    (bytes) => /** @type {[string, string]} */ ([isText ? 'z' : 'bytes', toBase64Url(bytes)]),
    () => undefined,
  );
  packed.set(source, { room, parameter });
  return parameter;
}

/**
 * @param {State} state
 * @param {number} [room] A text that would make it longer is left out, and `omitted` says so.
 * @returns {Promise<{ hash: string, whole: boolean }>}
 */
export async function writeLink({ view, settings, source }, room = LINK_LENGTH) {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(settings)) {
    if (value !== undefined) parameters.set(name, value);
  }
  const start = `${view}?${parameters}${parameters.size > 0 ? '&' : ''}`;
  if (!source) return { hash: start.slice(0, -1), whole: true };
  const text = await packText(source, room);
  const hash = text && start + new URLSearchParams([text]);
  // When a setting is what is long, leaving out a short text would gain nothing.
  return hash && (hash.length <= room || text[0] === 'text')
    ? { hash: escapeLastSign(hash), whole: true }
    : { hash: `${start}omitted=`, whole: false };
}

/** A mail program takes a last dot or dash for the sentence's own. @param {string} hash */
const escapeLastSign = (hash) =>
  hash.replace(/[*._-]$/, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/**
 * A whole address to hand out. Nothing, if the text does not fit.
 * @param {State} state
 */
export async function linkToShare(state) {
  // A query string may hold the reader's own token, as Jupyter's does.
  const [page] = location.href.split(/[?#]/);
  const settings = { v: VERSION, ...state.settings };
  const { hash, whole } = await writeLink({ ...state, settings });
  const link = `${page}#${hash}&end`;
  return whole && link.length <= LINK_LENGTH ? link : undefined;
}

/**
 * Reads as much as can be read.
 * @param {string} hash
 * @param {string[]} views The names of the views, the default first.
 * @returns {Promise<{ state: State, fault?: 'damaged' | 'newer' | 'omitted' | 'unknown-view' }>}
 */
export async function readLink(hash, views) {
  const [, name, query] = /** @type {string[]} */ (hash.match(/^#?([^?]*)\??(.*)$/s));
  const parameters = Object.fromEntries(new URLSearchParams(query));
  const { v, end, text, z, bytes, omitted, ...settings } = parameters;
  /** @type {State} */
  const state = { view: views.includes(name) ? name : views[0], settings };
  if (v !== undefined && end === undefined) return { state, fault: 'damaged' };
  if (v !== undefined && v !== VERSION)
    return { state: { view: state.view, settings: {} }, fault: 'newer' };
  try {
    // URLSearchParams would put U+FFFD in place of a cut escape, and say nothing.
    decodeURIComponent(query);
    if (text !== undefined) state.source = createSource(text);
    if (z !== undefined || bytes !== undefined) {
      const data = await inflate(fromBase64Url(z ?? bytes), TEXT_BYTES);
      const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
      state.source = createSource(z === undefined ? data : decoder.decode(data));
    }
  } catch {
    return { state, fault: 'damaged' };
  }
  if (name && name !== state.view) return { state, fault: 'unknown-view' };
  return omitted === undefined
    ? { state }
    : { state: { ...state, source: createSource('') }, fault: 'omitted' };
}
