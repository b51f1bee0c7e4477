// <algo-sizes>: every compression method on the same text.

import { html, nothing, unsafeCSS } from 'lit';
import { AnyBytesInput } from '../../compress/any-bytes-input.js';
import { DEFAULTS } from '../../compress/defaults.js';
import sharedEn from '../../compress/en.json' with { type: 'json' };
import sharedFr from '../../compress/fr.json' with { type: 'json' };
import { merge } from '../../i18n/translate.js';
import { COMMON_SETTINGS, kebab, readOptions } from '../../settings/settings.js';
import { choiceField, examplesMenu, foldedOptions, numberField } from '../../ui/fields.js';
import { SteppedView } from '../../view/stepped-view.js';
import { View } from '../../view/view.js';
import { renderBars, renderNotes } from './bars.js';
import en from './en.json' with { type: 'json' };
import { EXAMPLES } from './examples.js';
import { sizesFigures } from './figures.js';
import fr from './fr.json' with { type: 'json' };
import { gzipBits } from './gzip.js';
import { METHODS } from './methods.js';
import { rowsOf, verdict } from './rows.js';
import css from './view.css';

const OPTIONS = METHODS.flatMap(({ options = {} }) => Object.keys(options).map(kebab));
const SETTINGS = [...OPTIONS, 'unit'];
/** What an example is made for. */
const CLEARED = Object.fromEntries([...SETTINGS, 'fold', 'fasta'].map((name) => [name, undefined]));
/** From this width on, each note stands beside its bar. */
const WIDE = 1100;

/** @extends {View<typeof import('./sizes.worker.js').openSizes>} */
export class SizesView extends View {
  static view = 'sizes';
  static settings = SETTINGS;
  static example = EXAMPLES['sizes-lz77'];
  static messages = merge({ fr: sharedFr, en: sharedEn }, { fr, en });
  static styles = [...SteppedView.styles, unsafeCSS(css)];
  static worksheet = null;

  textInput = new AnyBytesInput(this);
  /** In bits, once it is in. @type {number | undefined} */
  #gzip;
  /** @type {Promise<void> | undefined} */
  #gzipping;

  request() {
    const coders = METHODS.flatMap(({ name, options }) =>
      options ? [[name, readOptions(options, this.get)]] : [],
    );
    return { task: 'sizes', input: { unit: this.get('unit'), coders } };
  }

  async onSession() {
    const session = /** @type {NonNullable<typeof this.session>} */ (this.session);
    this.#gzip = undefined;
    this.#gzipping = gzipBits(session.summary.pieces, (k) => session.ask('piece', [k])).then(
      (bits) => {
        if (session === this.session) this.#gzip = bits;
        this.requestUpdate();
      },
      (problem) => this.fail(problem),
    );
    // For a short text it comes with the others, so that nothing blinks.
    if (session.summary.pieces <= 1) await this.#gzipping;
  }

  get #rows() {
    const summary = this.session?.summary;
    return summary?.original ? rowsOf(this.t, summary, this.#gzip) : [];
  }

  get showsNotes() {
    return this.isUnfolded && this.shows('tables');
  }

  /** What another view left in the settings would give another figure there. @param {import('./methods.js').Method} method */
  open({ view, settings }) {
    const kept = [...COMMON_SETTINGS, ...SETTINGS, 'embed'];
    const others = Object.keys(this.state.settings).filter((name) => !kept.includes(name));
    const cleared = Object.fromEntries(others.map((name) => [name, undefined]));
    this.goTo(view, { ...cleared, ...settings });
  }

  async figures() {
    await this.#gzipping;
    return this.#rows.length > 0 ? sizesFigures(this.t, this.#rows) : [];
  }

  /** @returns {unknown} */
  renderMenus() {
    return examplesMenu(this, EXAMPLES, CLEARED);
  }

  renderInputs() {
    const { t } = this;
    return html`<div class="fields">${this.textInput.render(this.renderMenus())}</div>
      ${foldedOptions(this, t('sizes.rule'), () => [
        OPTIONS.map((name) => numberField(this, name, String(DEFAULTS[name]))),
        choiceField(this, 'unit', ['char', 'byte']),
      ])}`;
  }

  renderResult() {
    const { t } = this;
    const rows = this.#rows;
    if (rows.length === 0) return html`<p class="sentence">${t('sizes.empty')}</p>`;
    const isWide = this.showsNotes && this.width >= WIDE;
    const hasWinner = rows.some(({ isBest }) => isBest);
    return html`<div class="board ${isWide ? 'wide' : ''}">
      <p class="sentence" role="status">${verdict(t, rows)}</p>
      ${renderBars(this, rows, isWide)}
      ${this.showsNotes && !isWide ? renderNotes(t, rows) : nothing}
      ${hasWinner || !this.showsNotes ? nothing : html`<p class="note">${t('compression.larger')}</p>`}
    </div>`;
  }
}
