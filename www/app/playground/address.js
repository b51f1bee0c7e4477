// Keeps the address equal to the state, with a history entry for each change worth undoing.

import { readLink, writeLink } from '../../link/link.js';

/** @typedef {import('../../view/stateful.js').State} State */

/** Browsers refuse a page that rewrites its address many times a second. */
const SETTLE_MS = 250;
/** Edits of one field that follow each other this closely are one history entry. */
const BURST_MS = 2500;
/** How many texts too long for the address are kept for the Back button. */
const KEPT_TEXTS = 4;

export class Address {
  /** @type {Map<string, import('../../engine/bridge.js').Source | undefined>} */
  #kept = new Map();
  #last = { changed: '', time: 0 };
  /** @type {{ state: State, push: boolean, timer: ReturnType<typeof setTimeout> } | undefined} */
  #due;

  /** @param {string[]} views */
  constructor(views) {
    this.views = views;
  }

  /** @param {string} fallback The state of a saved page, for when the address has none. */
  async read(fallback) {
    clearTimeout(this.#due?.timer);
    this.#due = undefined;
    this.#last.changed = '';
    const link = await readLink(location.hash || fallback, this.views);
    if (link.fault !== 'omitted') return link;
    const isSavedText = history.state === 'saved' && fallback;
    const source = isSavedText
      ? (await readLink(fallback, this.views)).state.source
      : this.#kept.get(history.state);
    return source ? { state: { ...link.state, source } } : link;
  }

  /**
   * @param {State} state
   * @param {string[]} changed The names of the settings that changed.
   * @param {boolean} isSavedText Whether the text is the one inside this saved page.
   */
  write(state, changed, isSavedText) {
    const names = changed.filter((name) => name !== 'step').join();
    const continues = names === this.#last.changed && Date.now() - this.#last.time < BURST_MS;
    const push = names === 'view' || (names !== '' && !continues);
    if (names) this.#last = { changed: names, time: Date.now() };
    const former = this.#due;
    clearTimeout(former?.timer);
    const flush = async () => {
      const due = this.#due;
      const { hash, whole } = await writeLink(state);
      if (this.#due?.state !== state) return;
      this.#due = undefined;
      this.#commit(hash, whole ? null : isSavedText ? 'saved' : this.#keep(state), due?.push);
    };
    this.#due = {
      state,
      push: push || Boolean(former?.push),
      // A new text may have to be compressed, which waits until its result is painted.
      timer: setTimeout(flush, push && !changed.includes('text') ? 0 : SETTLE_MS),
    };
  }

  /** @param {State} state */
  #keep({ source }) {
    const key = `${performance.timeOrigin} ${source?.id}`;
    this.#kept.set(key, source);
    if (this.#kept.size > KEPT_TEXTS) this.#kept.delete([...this.#kept.keys()][0]);
    return key;
  }

  /** @param {string} hash @param {string | null} key @param {boolean} [push] */
  #commit(hash, key, push) {
    // An embedded playground must not fill its host's history.
    const method = push && parent === self ? 'pushState' : 'replaceState';
    try {
      history[method](key, '', `${location.href.split('#')[0]}#${hash}`);
    } catch {
      // Some sandboxes have no address to write to; the page works the same.
    }
  }
}
