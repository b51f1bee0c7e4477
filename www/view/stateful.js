// A view's whole state is a text and some settings, from attributes, a link or the user.

import { createSource } from '../engine/bridge.js';
import { languageOf, merge, translator } from '../i18n/translate.js';
import { openSavedPage } from '../link/saved-page.js';
import { presetNamed } from '../settings/presets.js';
import { NO_STEPS, isOn, words } from '../settings/settings.js';
import { FOLDS } from '../text/folds.js';
import { messages } from '../ui/messages.js';
import { HostPage } from './host-page.js';

/** @import { Source } from '../engine/bridge.js' */
/** @import { Settings } from '../settings/settings.js' */
/** A view's whole state. With no source, it shows its example. @typedef {{ view: string, settings: Settings, source?: Source }} State */

/** Settings that change how a run is shown, not the run: they keep the step and the example. */
export const DISPLAY = [
  ...['lang', 'theme', 'step', 'code', 'quiz', 'reveal', 'hide', 'autoplay'],
  ...['table-form', 'origin', 'answer'],
];

export class Stateful {
  /** Its name in links, and after `algo-` in its tag. */
  static view = '';
  /** Its attributes, besides the common ones. @type {string[]} */
  static settings = [];
  /** What it shows until it is given a text. @type {Settings} */
  static example = { text: '' };
  /** @type {import('../i18n/translate.js').Catalogue} */
  static messages = { fr: {}, en: {} };

  /** The settings that a text needs, when it comes from another view. @param {Source} _source @returns {Settings} */
  static settingsFor(_source) {
    return {};
  }

  /** @type {Settings} */
  #settings = {};
  /** @type {Source | undefined} */
  #source;
  #exampleSource = createSource(this.kind.example.text ?? '');
  /** @type {import('../i18n/translate.js').Translator | undefined} */
  #translator;

  #page;

  /** @param {import('lit').LitElement} element The custom element that shows it. */
  constructor(element) {
    this.element = element;
    this.#page = new HostPage(element);
  }

  requestUpdate() {
    this.element.requestUpdate();
  }

  /** @param {import('lit').ReactiveController} controller */
  addController(controller) {
    this.element.addController(controller);
  }

  get renderRoot() {
    return /** @type {ShadowRoot} */ (this.element.renderRoot);
  }

  get kind() {
    return /** @type {typeof Stateful} */ (this.constructor);
  }

  get source() {
    return this.#source ?? this.#exampleSource;
  }

  /** The value that other settings imply for one that is not set. @type {((name: string) => string | undefined) | undefined} */
  implied;

  /** A setting: the user's, else the example's, else the course preset's. @param {string} name */
  get = (name) =>
    this.#settings[name] ??
    (this.#source ? undefined : this.kind.example[name]) ??
    presetNamed(this.#settings.preset)?.settings[name] ??
    this.implied?.(name);

  /** Whether its result depends on the text. If not, a link leaves the text out. */
  get readsText() {
    return true;
  }

  /** Whether a new input keeps the last step in sight. */
  get staysAtEnd() {
    return true;
  }

  /** The state with nothing left to the example, as a link needs it. @returns {Required<State>} */
  get state() {
    const settings = { ...this.#settings };
    for (const name of Object.keys(this.kind.example)) settings[name] = this.get(name);
    delete settings.text;
    return { view: this.kind.view, settings, source: this.source };
  }

  /** Takes a state from the playground. @param {State} state */
  restore({ settings, source }) {
    [this.#settings, this.#source] = [settings, source];
    this.requestUpdate();
  }

  /**
   * A change made by the user. A new input goes back to the first step, unless it was at the end.
   * @param {Settings} changes `text` may be among them; `undefined` restores a default.
   * @param {Source} [source]
   */
  set({ text, ...changes }, source = text === undefined ? undefined : createSource(text)) {
    const names = Object.keys(changes);
    const isInput = source || names.some((name) => !DISPLAY.includes(name));
    const keepsExample =
      !source && names.every((name) => name === 'preset' || !(name in this.kind.example));
    const base = keepsExample ? { settings: this.#settings, source: this.#source } : this.state;
    const settings = { ...base.settings };
    if (isInput && !(settings.step === 'end' && this.staysAtEnd)) delete settings.step;
    const state = {
      view: this.kind.view,
      settings: { ...settings, ...changes },
      source: source ?? base.source,
    };
    this.restore(state);
    const changed = source ? [...names, 'text'] : names;
    this.element.dispatchEvent(new CustomEvent('algo-change', { detail: { state, changed } }));
  }

  /**
   * Shows this input in another view: in the playground, or else in a page of its own.
   * @param {string} view
   * @param {Settings} [changes] `text` may be among them.
   */
  goTo(view, { text, ...changes } = {}) {
    const { settings, source } = this.state;
    const state = {
      view,
      settings: { ...settings, ...(view === this.kind.view ? {} : NO_STEPS), ...changes },
      source: text === undefined ? source : createSource(text),
    };
    const event = new CustomEvent('algo-go', { detail: state, cancelable: true });
    if (this.element.dispatchEvent(event)) openSavedPage(state, this.t.language);
  }

  /** @param {string} name @param {string | undefined} value */
  readAttribute(name, value) {
    if (name === 'text') this.#source = value === undefined ? undefined : createSource(value);
    else this.#settings = { ...this.#settings, [name]: value };
    this.requestUpdate();
  }

  /** Whether a part is shown: `hide` lists the others. @param {string} part */
  shows(part) {
    return !words(this.get('hide')).includes(part);
  }

  get t() {
    const language = languageOf(this.get('lang') ?? this.#page.language);
    const origin = Number(this.kind.settings.includes('origin') && this.get('origin') === '1');
    if (this.#translator?.language !== language || this.#translator.origin !== origin) {
      this.#translator = translator(merge(messages, this.kind.messages), language, origin);
    }
    return this.#translator;
  }

  /** @returns {import('../engine/protocol.js').Reading} */
  get reading() {
    const wanted = words(this.get('fold'));
    const folds = Object.keys(FOLDS).filter((name) => wanted.includes(name));
    return { raw: isOn(this.get('raw')), fasta: isOn(this.get('fasta')), folds };
  }
}
