// The playground: the views under a tab bar, with the address as their state.

import { LitElement, html, nothing, unsafeCSS } from 'lit';
import { languageOf, merge, translator } from '../../i18n/translate.js';
import { PRESETS, choosePreset } from '../../settings/presets.js';
import { isOn } from '../../settings/settings.js';
import { select } from '../../ui/fields.js';
import { iconButton } from '../../ui/icons.js';
import { messages } from '../../ui/messages.js';
import { DARK_READER, baseStyles, themeOf } from '../../ui/styles.js';
import { viewOf } from '../../view/element.js';
import { ShareDialog } from '../share/dialog.js';
import shareEn from '../share/en.json' with { type: 'json' };
import shareFr from '../share/fr.json' with { type: 'json' };
import shareCss from '../share/share.css';
import { worksheetCss } from '../worksheet/panel.js';
import { Address } from './address.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import playgroundCss from './playground.css';
import { recall, remember } from './preferences.js';
import { Tabs } from './tabs.js';

/** @import { State } from '../../view/stateful.js' */
/** @import { Language, Translator } from '../../i18n/translate.js' */
/** @import { View, ViewKind } from '../../view/view.js' */

const catalogue = merge(messages, { fr, en }, { fr: shareFr, en: shareEn });

/** A view's name is its message `view.<name>`. @param {Pick<ViewKind, 'view' | 'messages'>} kind @param {Translator} t */
const titleOf = ({ view, messages }, t) => messages[t.language][`view.${view}`];

class Playground extends LitElement {
  static styles = [
    ...baseStyles,
    unsafeCSS(playgroundCss),
    unsafeCSS(shareCss),
    unsafeCSS(worksheetCss),
  ];

  #views;
  #address;
  #tabs = new Tabs();
  #share = new ShareDialog(this);
  /** @type {State | undefined} */
  #state;
  /** @type {View<any> | undefined} */
  #view;
  /** What was wrong with the link. @type {string | undefined} */
  #fault;
  /** The text inside a saved page. @type {State['source']} */
  #savedText;
  /** @type {Partial<Record<Language, Translator>>} */
  #translators = {};

  /** @param {ViewKind[]} views */
  constructor(views) {
    super();
    this.#views = views;
    this.#address = new Address(views.map(({ view }) => view));
  }

  connectedCallback() {
    super.connectedCallback();
    document.body.style.margin = '0';
    addEventListener('popstate', () => this.#load());
    // On this page the keys are the view's, wherever the focus is.
    addEventListener('keydown', (event) => this.#view?.keyboard.handleEvent(event));
    // Nor does a file dropped beside the view replace the page.
    for (const type of /** @type {const} */ (['dragover', 'drop'])) {
      addEventListener(type, (event) => this.#view?.textInput.handleEvent(event));
    }
    new ResizeObserver(() => {
      // In projector mode the view covers the frame, and takes no room of its own.
      if (parent === self || this.#view?.projector.on) return;
      const height = Math.ceil(this.getBoundingClientRect().height);
      if (height > 0) parent.postMessage({ algotexte: 'height', height }, '*');
    }).observe(this);
    DARK_READER.addEventListener('change', () => this.requestUpdate());
    this.#load();
  }

  async #load() {
    this.#share.close();
    this.#tabs.forget();
    const { state, fault } = await this.#address.read(this.getAttribute('state') ?? '');
    if (!location.hash || history.state === 'saved') this.#savedText = state.source;
    // A link with any input is somebody's example: this browser's course must not change it.
    const isExample =
      state.source || Object.keys(state.settings).some((name) => !['lang', 'theme'].includes(name));
    // An embed looks the same to every reader.
    const { preset, ...display } = isOn(state.settings.embed) ? {} : recall();
    const settings = { ...display, ...(isExample ? {} : { preset }), ...state.settings };
    this.#show({ ...state, settings });
    this.#fault = fault;
  }

  /** @param {State} state */
  #show(state) {
    if (this.#view?.kind.view !== state.view) {
      const element = document.createElement(`algo-${state.view}`);
      const view = viewOf(element);
      element.toggleAttribute('data-in-playground');
      element.addEventListener('algo-change', (event) => {
        const { detail } = /** @type {CustomEvent} */ (event);
        this.#change(detail.state, detail.changed);
      });
      element.addEventListener('algo-go', (event) => {
        // An embed has no tab to come back by, so the view opens a page of its own.
        if (isOn(view.get('embed'))) return;
        event.preventDefault();
        this.#change(/** @type {CustomEvent} */ (event).detail, ['view']);
      });
      view.projector.renderViews = () => (view.isEmbedded ? nothing : this.#renderViewMenu(view));
      if (this.#view) view.projector.follow(this.#view.projector);
      this.#view = view;
    }
    this.#view.restore((this.#state = state));
    this.requestUpdate();
  }

  /** @param {State} state @param {string[]} changed */
  #change(state, changed) {
    this.#fault = undefined;
    this.#tabs.note(changed);
    this.#show(state);
    remember(state.settings, changed);
    this.#address.write(state, changed, state.source === this.#savedText);
  }

  /** @param {string} name */
  #turnTo(name) {
    const kind = this.#views.find(({ view }) => view === name);
    if (!kind || !this.#state || !this.#view || name === this.#state.view) return;
    this.#change(this.#tabs.turn(this.#state, this.#view.kind, kind), ['view']);
  }

  /** @param {View<any>} view */
  #renderViewMenu({ t, kind }) {
    const label = catalogue[t.language].views;
    return select(
      { label, value: kind.view, onChange: (name) => this.#turnTo(name) },
      this.#views.map((other) => [other.view, titleOf(other, t)]),
    );
  }

  /** @param {State} state @param {View<any>} view @param {Translator} t */
  #renderHeader(state, view, t) {
    const tabs = this.#views.map((kind) => {
      const name = kind.view;
      const go = () => this.#turnTo(name);
      return html`<button aria-current=${name === state.view ? 'page' : 'false'} @click=${go}>
        ${titleOf(kind, t)}
      </button>`;
    });
    const course = select(
      {
        label: t('preset'),
        value: state.settings.preset ?? '',
        onChange: (name) => view.set(choosePreset(name || undefined)),
      },
      ['', ...Object.keys(PRESETS)].map((name) => [name, t(`preset.${name || 'none'}`)]),
    );
    const other = t.language === 'fr' ? 'en' : 'fr';
    const isDark =
      (themeOf(this, state.settings.theme) ?? (DARK_READER.matches && 'dark')) === 'dark';
    return html`<header>
      <h1>Algo<span>texte</span></h1>
      <nav aria-label=${t('views')}>${tabs}</nav>
      <div class="actions">
        ${course}
        <button
          class="language"
          lang=${other}
          aria-label=${t('other-language')}
          @click=${() => view.set({ lang: other })}
        >
          ${other.toUpperCase()}
        </button>
        ${iconButton('theme', t(isDark ? 'theme.light' : 'theme.dark'), () => view.set({ theme: isDark ? 'light' : 'dark' }))}
        ${iconButton('keys', t('keys'), view.keyboard.showHelp)}
        ${iconButton('projector', t('projector'), view.projector.toggle)}
        <button class="primary" @click=${() => this.#share.open(view)}>${t('share')}</button>
      </div>
    </header>`;
  }

  render() {
    const [state, view] = [this.#state, this.#view];
    if (!state || !view) return nothing;
    const { lang, theme, embed } = state.settings;
    const language = languageOf(lang);
    const t = (this.#translators[language] ??= translator(catalogue, language));
    document.title = `${titleOf(view.kind, t)} · Algotexte`;
    // Writing the language, even the same one, restyles the whole page.
    if (document.documentElement.lang !== t.language) document.documentElement.lang = t.language;
    document.documentElement.style.colorScheme =
      theme === 'dark' || theme === 'light' ? theme : 'light dark';
    return html`<div
      class="root ${isOn(embed) ? '' : 'page'}"
      data-theme=${themeOf(this, theme) ?? nothing}
    >
      ${isOn(embed) ? nothing : this.#renderHeader(state, view, t)}
      <main>
        ${this.#fault ? html`<p class="problem" role="alert">${t(`link.${this.#fault}`)}</p>` : nothing}
        ${view.element}
      </main>
      ${this.#share.render(t)}
    </div>`;
  }
}

/** The element that has these views as its tabs. @param {ViewKind[]} views @returns {CustomElementConstructor} */
export const playgroundOf = (views) =>
  class extends Playground {
    constructor() {
      super(views);
    }
  };
