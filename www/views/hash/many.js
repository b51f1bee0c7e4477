// Several patterns in one pass, beside one search each.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { drawTable } from '../../figures/draw.js';
import { showSymbols } from '../../text/symbols.js';
import { field, valueOf } from '../../ui/fields.js';
import { describeProblem, problemLine } from '../../ui/problems.js';
import { progressBar } from '../../ui/progress.js';
import { SideTask } from '../../view/side-task.js';

/** @import { Figure } from '../../figures/figure.js' */
/** @import { HashView as View } from './view.js' */

export class Many {
  /** @type {SideTask<typeof import('./hash.worker.js').openMany>} */
  #task;

  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.#task = new SideTask(view, 'many', () => {
      const patterns = view.get('patterns')?.split(/\r?\n/).filter(Boolean);
      return patterns?.length ? { patterns, options: view.options } : undefined;
    });
  }

  /** @returns {(Figure & { table: {} })[]} */
  figures() {
    if (!this.#task.summary) return [];
    const { view } = this;
    const { t } = view;
    const { found, hashes, separateHashes, comparisons } = this.#task.summary;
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
    const { problem, progress } = this.#task;
    return html`<div class="many">
      ${view.shows('inputs') ? field(view, 'patterns', control) : nothing}
      ${problem && problemLine(view.t.rich(...describeProblem(problem, view.get)))}
      ${progressBar(view.t, progress)} ${this.figures().map(({ table }) => drawTable(table))}
    </div>`;
  }
}
