// Says when the pattern is missed only because of case, an apostrophe or white space.

import { html } from 'lit';
import { Channel } from '../engine/bridge.js';

/** The search is extra work, so it waits for a pause in the typing. */
const PAUSE_MS = 250;

export class Hints {
  #channel = new Channel();
  /** @type {{ folds: string[], count: number }[]} */
  #hints = [];
  #key = '';
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {import('../shared/view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  hostDisconnected() {
    clearTimeout(this.#timer);
    this.#channel.close();
    [this.#hints, this.#key] = [[], ''];
  }

  hostUpdate() {
    const { view } = this;
    const { source, reading } = view;
    const input = { pattern: view.get('pattern') };
    const key = JSON.stringify([source.id, reading, input]);
    if (key === this.#key) return;
    this.hostDisconnected();
    if (!view.session || !view.shows('inputs')) return;
    this.#key = key;
    this.#timer = setTimeout(async () => {
      // Whatever is wrong with the input, the search itself has said so.
      const session = await this.#channel
        .open('hints', source, input, { reading })
        .catch(() => undefined);
      this.#channel.close();
      this.#hints = session?.summary ?? [];
      view.requestUpdate();
    }, PAUSE_MS);
  }

  render() {
    const { view } = this;
    const { t } = view;
    return this.#hints.map(({ folds, count }) => {
      const what = t.list(folds.map((name) => t(`hint.${name}`)));
      const apply = () => view.set({ fold: [...view.reading.folds, ...folds].join(' ') });
      return html`<p class="notice hint">
        ${t('hint', { what, n: count })}
        <button class="link" @click=${apply}>${t('hint.apply', { what })}</button>
      </p>`;
    });
  }
}
