// "In my course it is different": the rules that go by one name, each tried on the example.

import { html, nothing } from 'lit';
import { DISPUTED, TELLING_EXAMPLE, VARIANTS } from '../../algorithms/disputed.js';
import { kebab } from '../../settings/settings.js';

/** @import { Options } from '../../algorithms/descriptor.js' */
/** @typedef {import('../../engine/protocol.js').Outcome<ReturnType<import('../../search/trace.worker.js').Queries['trial']>>} Trial */

export class Variants {
  /** The name that the panel was opened for: its list stays while the reader tries each rule. @type {string | undefined} */
  #name;
  /** @type {Partial<Record<string, Trial>>} */
  #trials = {};
  /** @type {unknown} */
  #tried;

  /** @param {import('./view.js').SearchView} view */
  constructor(view) {
    this.view = view;
  }

  /** @param {Options} options */
  renderLink({ algorithm }) {
    const { view } = this;
    const holds = DISPUTED[this.#name ?? '']?.some((key) => VARIANTS[key].algorithm === algorithm);
    if (!holds) this.#name = undefined;
    if (!Object.hasOwn(DISPUTED, algorithm)) return nothing;
    const toggle = () => {
      this.#name = this.#name ? undefined : algorithm;
      this.#tried = undefined;
      view.requestUpdate();
    };
    return html`<button class="link differs" aria-expanded=${Boolean(this.#name)} @click=${toggle}>
      ${view.t('variants')}
    </button>`;
  }

  /** @param {string[]} keys */
  #tryAll(keys) {
    const { view } = this;
    [this.#tried, this.#trials] = [view.session, {}];
    if (!view.session) return;
    for (const key of keys) {
      view.ask('trial', [VARIANTS[key]]).then(
        (trial) => {
          this.#trials[key] = trial;
          view.requestUpdate();
        },
        (problem) => view.fail(problem),
      );
    }
  }

  /** @param {Trial | undefined} trial */
  #renderTrial(trial) {
    const { t, reveals } = this.view;
    if (!trial || !reveals) return nothing;
    const { comparisons: n, windows, starts, fallback } = trial;
    const listed = starts.map(t.position).join(', ') + (windows > starts.length ? '…' : '');
    const isCut = fallback && fallback.length < this.view.summary.pattern.length;
    const table = fallback?.map(t.position).join(' ') + (isCut ? '…' : '');
    return html`<span class="trial">
      <strong>${t('variants.cost', { n })}</strong>
      ${fallback ? t('variants.table', { table }) : windows > 0 ? t('variants.windows', { listed }) : ''}
    </span>`;
  }

  /** @param {Options} options */
  render(options) {
    const { view } = this;
    const { t } = view;
    const keys = DISPUTED[this.#name ?? ''];
    if (!keys) return nothing;
    if (this.#tried !== view.session) this.#tryAll(keys);
    const costs = Object.values(this.#trials).map((trial) => trial?.comparisons);
    const tellApart = html`<button class="link" @click=${() => view.set(TELLING_EXAMPLE)}>
      ${t('variants.apart')}
    </button>`;
    return html`<div class="variants" role="group" aria-label=${t('variants')}>
      <p>${t('variants.invite')} ${new Set(costs).size < costs.length ? tellApart : nothing}</p>
      ${keys.map((key) => {
        const rule = Object.entries(VARIANTS[key]);
        const isCurrent = rule.every(
          ([name, value]) => options[/** @type {keyof Options} */ (name)] === value,
        );
        const choose = () =>
          view.set(Object.fromEntries(rule.map(([name, value]) => [kebab(name), String(value)])));
        return html`<button aria-pressed=${isCurrent} data-variant=${key} @click=${choose}>
          <span>${t.rich(`variant.${key}`)}</span>${this.#renderTrial(this.#trials[key])}
        </button>`;
      })}
    </div>`;
  }
}
