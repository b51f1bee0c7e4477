// The playground: the views under a top bar, with the address as their state.

import { LitElement, html, nothing, unsafeCSS } from 'lit';
import { languageOf, merge, translator } from '../../i18n/translate.js';
import { reportHeight } from '../../link/frame.js';
import { isOn } from '../../settings/settings.js';
import { dialog } from '../../ui/dialog.js';
import { messages } from '../../ui/messages.js';
import { problemLine } from '../../ui/problems.js';
import { DARK_READER, baseStyles, themeOf } from '../../ui/styles.js';
import { viewOf } from '../../view/element.js';
import { ShareDialog } from '../share/dialog.js';
import shareEn from '../share/en.json' with { type: 'json' };
import shareFr from '../share/fr.json' with { type: 'json' };
import shareCss from '../share/share.css';
import { WorksheetPanel, worksheetCss, worksheetOf } from '../worksheet/panel.js';
import { Address } from './address.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { renderHeader } from './header.js';
import { Navigation, titleOf } from './navigation.js';
import playgroundCss from './playground.css';
import { recall, remember } from './preferences.js';
import { Tabs } from './tabs.js';

/** @import { Families } from './navigation.js' */
/** @import { State } from '../../view/stateful.js' */
/** @import { Language, Translator } from '../../i18n/translate.js' */
/** @import { View, ViewKind } from '../../view/view.js' */

const catalogue = merge(messages, { fr, en }, { fr: shareFr, en: shareEn });

class Playground extends LitElement {
  static styles = [
    ...baseStyles,
    unsafeCSS(playgroundCss),
    unsafeCSS(shareCss),
    unsafeCSS(worksheetCss),
  ];

  #navigation;
  #address;
  #tabs = new Tabs();
  #share = new ShareDialog(this);
  #worksheets = new WorksheetPanel(this);
  #areWorksheetsOpen = false;
  /** Whether the last change was the choice of a course, whose effects are then told. */
  #hasChosenCourse = false;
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

  /** @param {Families} families */
  constructor(families) {
    super();
    this.#navigation = new Navigation(this, families, this.#turnTo);
    this.#address = new Address(
      Object.values(families).flatMap((kinds) => kinds.map(({ view }) => view)),
    );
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
    reportHeight(this, () => this.#view?.projector.on);
    DARK_READER.addEventListener('change', () => this.requestUpdate());
    this.#load();
  }

  async #load() {
    this.#share.close();
    this.#areWorksheetsOpen = this.#hasChosenCourse = false;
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
        // An embed has no menu to come back by, so the view opens a page of its own.
        if (isOn(view.get('embed'))) return;
        event.preventDefault();
        this.#change(/** @type {CustomEvent} */ (event).detail, ['view']);
      });
      view.projector.renderViews = () =>
        view.isEmbedded ? nothing : this.#navigation.renderMenu(this.#t, state.view);
      if (this.#view) view.projector.follow(this.#view.projector);
      this.#view = view;
    }
    this.#view.restore((this.#state = state));
    this.requestUpdate();
  }

  /** @param {State} state @param {string[]} changed */
  #change(state, changed) {
    this.#fault = undefined;
    this.#hasChosenCourse =
      changed.includes('preset') || (this.#hasChosenCourse && changed.join() === 'step');
    this.#tabs.note(changed);
    this.#show(state);
    remember(state.settings, changed);
    this.#address.write(state, changed, state.source === this.#savedText);
  }

  /** @param {ViewKind} kind */
  #turnTo = (kind) => {
    if (!this.#state || !this.#view || kind.view === this.#state.view) return;
    this.#change(this.#tabs.turn(this.#state, this.#view.kind, kind), ['view']);
  };

  get #t() {
    const language = languageOf(this.#state?.settings.lang);
    return (this.#translators[language] ??= translator(catalogue, language));
  }

  /** @param {boolean} open */
  #showWorksheets(open) {
    this.#areWorksheetsOpen = open;
    this.requestUpdate();
  }

  /** @param {View<any>} view */
  #renderHeader(view) {
    return renderHeader(this.#t, view, {
      navigation: this.#navigation.render(this.#t, view.kind.view),
      share: () => this.#share.open(view),
      worksheets: worksheetOf(view) ? () => this.#showWorksheets(true) : undefined,
    });
  }

  /** @param {View<any>} view */
  #renderWorksheets(view) {
    if (!this.#areWorksheetsOpen || !worksheetOf(view)) return nothing;
    const close = () => this.#showWorksheets(false);
    return dialog(this.#t, this.#t('worksheets.title'), this.#worksheets.render(view), close);
  }

  render() {
    const [state, view] = [this.#state, this.#view];
    if (!state || !view) return nothing;
    const [t, { theme, embed, preset = 'none' }] = [this.#t, state.settings];
    document.title = `${titleOf(view.kind, t)} · Algotexte`;
    // Writing the language, even the same one, restyles the whole page.
    if (document.documentElement.lang !== t.language) document.documentElement.lang = t.language;
    document.documentElement.style.colorScheme =
      theme === 'dark' || theme === 'light' ? theme : 'light dark';
    return html`<div
      class="root ${isOn(embed) ? '' : 'page'}"
      data-theme=${themeOf(this, theme) ?? nothing}
    >
      ${isOn(embed) ? nothing : this.#renderHeader(view)}
      <main>
        <p class=${this.#hasChosenCourse ? 'course' : ''} role="status">
          ${this.#hasChosenCourse ? t(`preset.${preset}.effect`) : nothing}
        </p>
        ${this.#fault ? problemLine(t(`link.${this.#fault}`)) : nothing} ${view.element}
      </main>
      ${this.#share.render(t)}${this.#renderWorksheets(view)}
    </div>`;
  }
}

/** The element that has these views in its menus. @param {Families} families @returns {CustomElementConstructor} */
export const playgroundOf = (families) =>
  class extends Playground {
    constructor() {
      super(families);
    }
  };
