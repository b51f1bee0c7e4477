// The occurrences in their context, a page at a time. A click goes to the step that finds one.

import { html, nothing } from 'lit';
import { showSymbols } from '../../text/symbols.js';
import { iconButton } from '../../ui/icons.js';

const PAGE = 5;

export class MatchList {
  #from = 0;
  /** @type {Awaited<ReturnType<import('../../search/trace.worker.js').Queries['matches']>>} */
  #shown = [];
  /** The occurrence that the player was last at. */
  #reached = 0;

  /** @param {import('./view.js').SearchView} view */
  constructor(view) {
    this.view = view;
  }

  /** @param {number} from */
  async #load(from) {
    const { view } = this;
    if (!view.session || from < 0 || (from > 0 && from >= view.summary.matchCount)) return;
    [this.#shown, this.#from] = [await view.ask('matches', [from, PAGE]), from];
    view.requestUpdate();
  }

  /** Turns to the page of the latest occurrence found. @param {number} found @param {boolean} isNewSearch */
  async follow(found, isNewSearch) {
    if (found === this.#reached && !isNewSearch) return;
    this.#reached = found;
    await this.#load(PAGE * Math.floor(Math.max(0, found - 1) / PAGE));
  }

  render() {
    const { view } = this;
    const { t } = view;
    const [from, count] = [this.#from, view.summary.matchCount];
    if (count === 0) return nothing;
    const show = (/** @type {import('../../text/symbols.js').Sym[]} */ symbols) =>
      showSymbols(symbols, { spaces: false });
    const pages = html`<span class="pages">
      ${iconButton('back', t('matches.previous'), () => this.#load(from - PAGE), { idle: from === 0 })}
      ${t('matches.range', { first: from + 1, last: from + this.#shown.length, count })}
      ${iconButton('forward', t('matches.next'), () => this.#load(from + PAGE), { idle: from + PAGE >= count })}
    </span>`;
    return html`<section class="matches">
      <div class="panel-title">
        <h2>${t('matches.title', { n: count })}</h2>
        ${count > PAGE ? pages : nothing}
      </div>
      <ol>
        ${this.#shown.map(({ position, before, found, after }, index) => {
          const go = async () =>
            view.session &&
            view.player.jump((await view.ask('stepsTo', ['matches', from + index + 1])) ?? 0);
          return html`<li>
            <button aria-current=${from + index + 1 === this.#reached} @click=${go}>
              <b>${position}</b>
              <span class="before"><span>${show(before)}</span></span>
              <span class="after"><mark>${show(found)}</mark>${show(after)}</span>
            </button>
          </li>`;
        })}
      </ol>
    </section>`;
  }
}
