// Says when the pattern is missed only because of case, an apostrophe or white space.

import { html } from 'lit';
import { SideTask } from '../view/side-task.js';

/** The search is extra work, so it waits for a pause in the typing. */
const PAUSE_MS = 250;

export class Hints {
  /** @type {SideTask<typeof import('./hints.worker.js').openHints>} */
  #task;

  /** @param {import('../view/view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    const input = () => (view.shows('inputs') ? { pattern: view.get('pattern') } : undefined);
    this.#task = new SideTask(view, 'hints', input, PAUSE_MS);
  }

  render() {
    const { view } = this;
    const { t } = view;
    // Whatever is wrong with the input, the search itself has said so.
    return this.#task.summary?.map(({ folds, count }) => {
      const what = t.list(folds.map((name) => t(`hint.${name}`)));
      const apply = () => view.set({ fold: [...view.reading.folds, ...folds].join(' ') });
      return html`<p class="notice hint">
        ${t('hint', { what, n: count })}
        <button class="link" @click=${apply}>${t('hint.apply', { what })}</button>
      </p>`;
    });
  }
}
