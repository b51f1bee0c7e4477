// The panel of counts: the bars beside the strips, what they say, and the table of costs.

import { html, noChange, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { drawScene, drawTable } from '../../figures/draw.js';
import { barsFigure, conclusion, costsFigure, halfOf } from './costs.js';
import { LEGEND, heatDigest, heatFigure, heatParts, heatTitle } from './heat.js';
import { TOP } from './rows.js';

/** @import { Heat } from '#wasm' */
/** @import { Summary } from './rows.js' */

/** From this width on, the bars and the strips stand side by side. */
const WIDE = 600;
const GAP = 24;
const CAPTION = 26;
const PITCH = { least: 32, usual: 38, most: 48 };
const PAINT_MS = 50;

/** The page's views share one engine, which is warmed up once. */
let isWarm = false;

export class Counts {
  /** The strips that are in, in the order of the algorithms. @type {(Heat | undefined)[]} */
  #heats = [];
  /** The same, once they all are. @type {Promise<unknown> | undefined} */
  #heated;
  /** Set for the moment in which the counts of a long text are painted alone. */
  #stripsWait = false;

  /** @param {import('./view.js').CompareView} view */
  constructor(view) {
    this.view = view;
  }

  /** Called with each new session. */
  start() {
    const { view } = this;
    this.#heats = view.summary.heats;
    this.#heated = this.#fetchHeats(view.summary).catch((problem) => view.fail(problem));
  }

  /** Those that did not come with the counts, the quickest first. @param {Summary} summary */
  async #fetchHeats({ costs }) {
    const { view } = this;
    const { session } = view;
    const missing = costs.filter((_, index) => !this.#heats[index]);
    // The counts are painted first: even to clear the former strips would hold them up.
    this.#stripsWait = missing.length > 0 && view.renderRoot.querySelector('.strips') !== null;
    await new Promise((resolve) => setTimeout(resolve, PAINT_MS));
    if (this.#stripsWait) view.requestUpdate();
    this.#stripsWait = false;
    for (const { algorithm } of missing.sort((a, b) => a.operations - b.operations)) {
      const heat = await session?.ask('heat', [algorithm]);
      this.#heats = costs.map((cost, index) =>
        cost.algorithm === algorithm ? heat : this.#heats[index],
      );
      view.requestUpdate();
    }
    if (!isWarm)
      session?.ask('warmUp', []).then(
        () => (isWarm = true),
        () => {},
      );
  }

  /** The room of the bars, and that of the strips. */
  get #grids() {
    const { width, room, summary, hasFixedHeight } = this.view;
    const fitting = Math.floor((room.height - CAPTION - TOP - LEGEND) / summary.costs.length);
    const isFitted = hasFixedHeight || width >= WIDE;
    const pitch = isFitted ? Math.max(PITCH.least, Math.min(PITCH.most, fitting)) : PITCH.usual;
    const bars = Math.floor(0.37 * width);
    const widths = width < WIDE ? [width, width] : [bars, width - bars - GAP];
    return widths.map((width) => ({ width, pitch }));
  }

  async figures() {
    await this.#heated;
    const [{ view }, [bars, strips]] = [this, this.#grids];
    return [
      barsFigure(view, view.summary, bars),
      costsFigure(view, view.summary),
      heatFigure(view, view.summary, /** @type {Heat[]} */ (this.#heats), strips),
    ];
  }

  #renderStrips() {
    const [{ view }, heats, [, grid]] = [this, this.#heats, this.#grids];
    const { summary, t, zoom } = view;
    const look = [summary, t, view.get('preset'), grid.width, grid.pitch, zoom];
    const strips = heatParts(view, summary, heats, grid).map(({ heat, scene }) =>
      guard([...look, heat], () => drawScene(scene(), zoom)),
    );
    return html`<figcaption>${heatTitle(view, summary)}</figcaption>
      <div class="scroll" tabindex="0">${strips}</div>
      ${drawTable(heatDigest(view, summary, heats), { unseen: true })}`;
  }

  /** @param {unknown} picture */
  #renderBoard(picture) {
    const { view } = this;
    const { t } = view;
    const answer = html`<button class="link screen-only" @click=${view.toggleReveal}>
      ${t('quiz.skip')}
    </button>`;
    return html`<div class="board">
      <div class="picture">${picture}</div>
      <p class="sentence" ?hidden=${!view.shows('sentence')}>
        ${t(...conclusion(view, view.summary))} ${view.showsOutcome ? nothing : answer}
      </p>
    </div>`;
  }

  /** One half of the table in place of the bars, on a projector. @param {boolean} isBounds */
  renderTable(isBounds) {
    const { view } = this;
    const { table } = costsFigure(view, view.summary);
    if (isBounds) table.caption = view.t('compare.key.bounds');
    return this.#renderBoard(html`<div class="costs">${drawTable(halfOf(table, isBounds))}</div>`);
  }

  render() {
    const { view } = this;
    const { t, summary, zoom, showsOutcome, isUnfolded } = view;
    const bars = barsFigure(view, summary, this.#grids[0]);
    const strips = showsOutcome
      ? html`<figure class="strips">${this.#stripsWait ? noChange : this.#renderStrips()}</figure>`
      : nothing;
    const isBeside = view.width >= WIDE;
    const pair = html`<div
      class="pair"
      .style=${`gap:${GAP * zoom}px`}
      data-strips=${this.#heats.filter(Boolean).length}
    >
      <figure .style=${`width:${bars.scene.width * zoom}px`}>
        <figcaption>${bars.title}</figcaption>
        ${drawScene(bars.scene, zoom)}
      </figure>
      ${isBeside ? strips : nothing}
    </div>`;
    const isTabled = isUnfolded && view.shows('tables');
    const costs = html`<div class="costs ${view.shows('tables') ? 'on-paper' : ''}">
      ${drawTable(costsFigure(view, summary).table, { unseen: !isTabled })}
      ${isTabled ? html`<p class="note">${t('compare.key')} ${t('compare.key.bounds')}</p>` : nothing}
    </div>`;
    return [
      this.#renderBoard(pair),
      !isBeside && isUnfolded ? strips : nothing,
      showsOutcome ? costs : nothing,
    ];
  }
}
