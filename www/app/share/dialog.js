// The Share dialog: a link, an embed, a saved page, figures.

import { html, nothing } from 'lit';
import { formatsOf } from '../../figures/export/formats.js';
import { LINK_LENGTH, linkToShare } from '../../link/link.js';
import { savedPage } from '../../link/saved-page.js';
import { COMMON_SETTINGS } from '../../settings/settings.js';
import { dialog } from '../../ui/dialog.js';
import { segments } from '../../ui/fields.js';
import { copyBox, download } from '../../ui/output.js';
import { firstEmbedOf, renderEmbedOptions, renderRangeProblem } from './embed-options.js';
import { renderQr } from './qr.js';
import { elementSnippet, iframeSnippet } from './snippets.js';

/** @import { Settings } from '../../settings/settings.js' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @typedef {import('../../view/view.js').View<any>} View */

/** The view's state, without the settings that other views left. @param {View} view @param {Settings} [extra] */
function stateToShare(view, extra) {
  const { state, kind, t } = view;
  const own = [...kind.settings, ...COMMON_SETTINGS].map((name) => [name, state.settings[name]]);
  const settings = { ...Object.fromEntries(own), lang: t.language, ...extra };
  return { view: state.view, settings, source: view.readsText ? state.source : undefined };
}

/** @param {Translator} t @param {string} id @param {string} text @param {number} rows */
const box = (t, id, text, rows) => copyBox(t, { id, label: t(`share.${id}`), text, rows });

/** Beside the page, unless the page is a blob, which has nothing beside it. */
const scriptAddress = () =>
  /^(https?|file):/.test(location.href)
    ? new URL('algotexte.js', location.href).href
    : 'algotexte.js';

export class ShareDialog {
  /** The view being shared, while the dialog is open. @type {View | undefined} */
  #view;
  #section = 'link';
  /** @type {Settings} */
  #embed = {};
  /** @type {string | undefined} */
  #link;
  /** @type {string | undefined} */
  #embedLink;
  /** @type {import('../../figures/figure.js').Figure[] | undefined} */
  #figures;
  /** The result that the figures are drawn from. @type {unknown} */
  #outcome;
  /** The dialog may be opened while the view is still at work. */
  #follower = { hostUpdated: () => this.#loadFigures() };

  /** @param {import('lit').LitElement} host */
  constructor(host) {
    this.host = host;
  }

  /** @param {View} view */
  async open(view) {
    if ('player' in view) /** @type {{ pause(): void }} */ (view.player).pause();
    this.#link = await linkToShare(stateToShare(view));
    this.#figures = this.#outcome = undefined;
    this.#embed = firstEmbedOf(view);
    await this.#changeEmbed((this.#view = view), {});
    view.addController(this.#follower);
    await this.#loadFigures();
  }

  async #loadFigures() {
    const view = this.#view;
    const outcome = view?.problem ?? (view?.hasResult && view.session);
    if (!view || !outcome || outcome === this.#outcome) return;
    this.#outcome = outcome;
    this.#figures = view.hasResult ? await view.figures() : [];
    this.host.requestUpdate();
  }

  close = () => {
    this.#view?.element.removeController(this.#follower);
    this.#view = undefined;
    this.host.requestUpdate();
  };

  /** @param {View} view @param {Settings} changes */
  async #changeEmbed(view, changes) {
    this.#embed = { ...this.#embed, ...changes };
    this.#embedLink = await linkToShare(stateToShare(view, { ...this.#embed, embed: '' }));
    this.host.requestUpdate();
  }

  /** @param {Translator} t @param {View} view */
  #renderSave(t, view) {
    const save = async () =>
      download(`algotexte-${view.kind.view}.html`, await savedPage(stateToShare(view)));
    return html`<p>${t('share.save.about')}</p>
      <p><button class="primary" @click=${save}>${t('share.save')}</button></p>`;
  }

  /** @param {Translator} t @param {View} view */
  #renderLink(t, view) {
    const link = this.#link;
    if (!link)
      return [
        html`<p class="problem">${t('share.too-long', { limit: LINK_LENGTH })}</p>`,
        this.#renderSave(t, view),
      ];
    return [
      box(t, 'address', link, 2),
      renderQr(link, t('share.qr')) ?? html`<p class="note">${t('share.no-qr')}</p>`,
    ];
  }

  /** @param {Translator} t @param {View} view */
  #renderEmbed(t, view) {
    const element = elementSnippet(stateToShare(view, this.#embed), scriptAddress());
    const frame = this.#embedLink && iframeSnippet(this.#embedLink, document.title);
    const options = renderEmbedOptions(t, view, this.#embed, (changes) =>
      this.#changeEmbed(view, changes),
    );
    const problem = renderRangeProblem(t, view, this.#embed);
    if (problem) return [options, problem];
    const isSingleFile = !document.querySelector('script[src]');
    return [
      options,
      element ? box(t, 'element', element, 4) : nothing,
      element && isSingleFile ? html`<p class="note">${t.rich('share.no-script')}</p>` : nothing,
      frame ? box(t, 'iframe', frame, 4) : nothing,
      frame || element
        ? nothing
        : [html`<p class="problem">${t('share.no-embed')}</p>`, this.#renderSave(t, view)],
    ];
  }

  /** @param {Translator} t */
  #renderFigures(t) {
    if (!this.#figures) return html`<p class="note">${t('working')}</p>`;
    if (this.#figures.length === 0) return html`<p class="note">${t('share.no-figure')}</p>`;
    const rows = this.#figures.map((figure) => {
      const buttons = Object.entries(formatsOf(figure)).map(
        ([extension, write]) =>
          html`<button @click=${async () => download(`${figure.name}.${extension}`, await write())}>
            ${t(`format.${extension}`)}
          </button>`,
      );
      return html`<div class="figure" role="group" aria-label=${figure.title}>
        <p>${figure.title}</p>
        <div>${buttons}</div>
      </div>`;
    });
    return html`<div>${rows}</div>`;
  }

  /** @param {Translator} t */
  render(t) {
    const view = this.#view;
    if (!view) return nothing;
    /** @type {Record<string, () => unknown>} */
    const sections = {
      link: () => this.#renderLink(t, view),
      embed: () => this.#renderEmbed(t, view),
      offline: () => this.#renderSave(t, view),
      figures: () => this.#renderFigures(t),
    };
    /** @param {string} section */
    const onChange = (section) => {
      this.#section = section;
      this.host.requestUpdate();
    };
    const isLocal =
      !location.protocol.startsWith('http') ||
      /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
    const warns = isLocal && ['link', 'embed'].includes(this.#section);
    const content = html`<div class="share">
      ${segments(
        { label: t('share'), value: this.#section, onChange },
        Object.keys(sections).map((name) => [name, t(`share.${name}`)]),
      )}
      ${warns ? html`<p class="note">${t.rich('share.local')}</p>` : nothing}
      ${sections[this.#section]()}
    </div>`;
    return html`<div class="sharing">${dialog(t, t('share'), content, this.close)}</div>`;
  }
}
