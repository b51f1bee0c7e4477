// The occurrences in their context, a page at a time. A click goes to the step that finds one.

import { html, nothing } from 'lit';
import { showSymbols } from '../../text/symbols.js';
import { iconButton } from '../../ui/icons.js';

/** @typedef {ReturnType<import('../../search/trace.worker.js').Queries['matches']>[number]} Occurrence */

const PAGE = 5;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** What is kept before a match when the line cannot be cut on that side. */
const SHORT_CONTEXT = 12;

/** @param {Occurrence} occurrence */
function renderContext({ before, found, after }) {
  const show = (/** @type {Occurrence['found']} */ symbols) =>
    showSymbols(symbols, { spaces: false });
  const rest = html`<mark>${show(found)}</mark>${show(after)}`;
  if (!RIGHT_TO_LEFT.test([...before, ...found, ...after].join('')))
    return html`<span class="before"><span>${show(before)}</span></span
      ><span class="after">${rest}</span>`;
  // Only as one run of text do Arabic and Hebrew get their order, and their joined letters.
  return html`<span class="after whole" dir="auto"
    >${show(before.slice(-SHORT_CONTEXT))}${rest}</span
  >`;
}

export class MatchList {
  #from = 0;
  /** @type {Occurrence[]} */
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
    const [from, count] = [this.#from, view.showsOutcome ? view.summary.matchCount : this.#reached];
    if (count === 0) return nothing;
    const shown = this.#shown.slice(0, Math.max(0, count - from));
    const pages = html`<span class="pages">
      ${iconButton('back', t('matches.previous'), () => this.#load(from - PAGE), { idle: from === 0 })}
      ${t('matches.range', { first: from + 1, last: from + shown.length, count })}
      ${iconButton('forward', t('matches.next'), () => from + PAGE < count && this.#load(from + PAGE), { idle: from + PAGE >= count })}
    </span>`;
    return html`<section class="matches">
      <div class="panel-title">
        <h2>${t('matches.title', { n: count })}</h2>
        ${count > PAGE ? pages : nothing}
      </div>
      <ol>
        ${shown.map((occurrence, index) => {
          const go = async () =>
            view.session &&
            view.player.jump((await view.ask('stepsTo', ['matches', from + index + 1])) ?? 0);
          return html`<li>
            <button aria-current=${from + index + 1 === this.#reached} @click=${go}>
              <b>${t.position(occurrence.position)}</b>${renderContext(occurrence)}
            </button>
          </li>`;
        })}
      </ol>
    </section>`;
  }
}
