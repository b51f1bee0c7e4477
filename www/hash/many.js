// Several patterns in one pass, beside one search each. It has a line of its own to the engine,
// so that typing in its field leaves the rest of the view alone.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { Channel } from '../engine/bridge.js';
import { drawTable } from '../figures/draw.js';
import { field, valueOf } from '../shared/fields.js';
import { describeProblem } from '../shared/problems.js';
import { showSymbols } from '../shared/symbols.js';

/** @import { Figure } from '../figures/figure.js' */
/** @import { HashView as View } from './view.js' */

export class Many {
  #channel = new Channel();
  #key = '';
  /** @type {import('../engine/protocol.js').Session<typeof import('./task.js').openMany>['summary'] | undefined} */
  #summary;
  /** @type {import('../shared/problems.js').Problem | undefined} */
  #problem;
  /** @type {number | undefined} */
  #progress;

  /** @param {View} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  hostDisconnected() {
    this.#channel.close();
    this.#key = '';
  }

  hostUpdate() {
    const { session, source, reading, options, get } = this.view;
    const patterns = (session && get('patterns')?.split(/\r?\n/).filter(Boolean)) ?? [];
    const key = JSON.stringify([patterns, source.id, reading, options]);
    if (key === this.#key) return;
    this.#key = key;
    this.#summary = this.#problem = this.#progress = undefined;
    if (patterns.length === 0) return this.#channel.close();
    const onProgress = (/** @type {number} */ progress) => {
      this.#progress = progress;
      this.view.requestUpdate();
    };
    this.#channel
      .open('many', source, { patterns, options }, { reading, onProgress })
      .then(
        ({ summary }) => (this.#summary = summary),
        (problem) => (this.#problem = problem),
      )
      .then(() => {
        this.#progress = undefined;
        this.#channel.close();
        this.view.requestUpdate();
      });
  }

  /** @returns {(Figure & { table: {} })[]} */
  figures() {
    if (!this.#summary) return [];
    const { view } = this;
    const { t } = view;
    const { found, hashes, separateHashes, comparisons } = this.#summary;
    /** @param {string} label @param {number[]} values */
    const row = (label, values) => [t(label), ...values.map((value) => t.number(value))];
    const costs = [
      ['', t('many.together'), t('many.apart')],
      row('many.passes', [1, found.length]),
      row('many.hashes', [hashes, separateHashes]),
      row('count.comparisons', [comparisons, comparisons]),
    ];
    const matches = [
      ['field.pattern', 'count.matches', 'many.positions'].map((key) => t(key)),
      ...found.map(({ pattern, count, first }) => [
        { text: showSymbols(pattern), mono: true, onPick: () => view.set({ pattern }) },
        t.number(count),
        [...first, ...(count > first.length ? ['…'] : [])].join(', '),
      ]),
    ];
    return Object.entries({ matches, costs }).map(([name, rows]) => {
      const title = t(`many.${name}`);
      return { name: `many-${name}`, title, table: { caption: title, rows, rowHeadings: true } };
    });
  }

  render() {
    const { view } = this;
    const control = html`<textarea
      id="patterns"
      rows="6"
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      .value=${live(view.get('patterns') ?? '')}
      @input=${(/** @type {Event} */ event) => view.set({ patterns: valueOf(event), step: view.get('step') })}
    ></textarea>`;
    const [problem, progress] = [this.#problem, this.#progress];
    return html`<div class="many">
      ${view.shows('inputs') ? field(view, 'patterns', control) : nothing}
      ${problem && html`<p class="problem" role="alert">${view.t.rich(...describeProblem(problem, view.get))}</p>`}
      ${progress === undefined ? nothing : html`<progress aria-label=${view.t('working')} .value=${progress}></progress>`}
      ${this.figures().map(({ table }) => drawTable(table))}
    </div>`;
  }
}
