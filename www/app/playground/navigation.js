// The views, in two menus: those that search and those that compress.

import { html } from 'lit';
import { select } from '../../ui/fields.js';

/** @import { Translator } from '../../i18n/translate.js' */
/** @import { ViewKind } from '../../view/view.js' */
/** The views of each family, which is named by the message `family.<name>`. @typedef {Record<string, ViewKind[]>} Families */

/** A view's name is its message `view.<name>`. @param {Pick<ViewKind, 'view' | 'messages'>} kind @param {Translator} t */
export const titleOf = ({ view, messages }, t) => messages[t.language][`view.${view}`];

/** Under its family's name, a view of the same name needs another. @param {ViewKind} kind @param {Translator} t */
const entryOf = (kind, t) =>
  t.has(`entry.${kind.view}`) ? t(`entry.${kind.view}`) : titleOf(kind, t);

export class Navigation {
  /** The family whose menu is open. @type {string | undefined} */
  #open;

  /** @param {import('lit').LitElement} host @param {Families} families @param {(kind: ViewKind) => void} turnTo */
  constructor(host, families, turnTo) {
    this.host = host;
    this.families = Object.entries(families);
    this.turnTo = turnTo;
    addEventListener('pointerdown', (event) => {
      if (!event.composedPath().some((node) => node instanceof HTMLElement && node.matches('nav')))
        this.#show(undefined);
    });
  }

  /** @param {string | undefined} family */
  #show(family) {
    if (family !== this.#open) this.host.requestUpdate();
    this.#open = family;
  }

  /** Closes the menu that the event is in, and gives the focus back to its button. @param {Event} event */
  #close({ currentTarget }) {
    /** @type {Element} */ (currentTarget).closest('.family')?.querySelector('button')?.focus();
    this.#show(undefined);
  }

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    if (event.key === 'Escape') return this.#close(event);
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!move || !this.#open) return;
    event.preventDefault();
    const buttons = [.../** @type {Element} */ (event.currentTarget).querySelectorAll('button')];
    const place = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    buttons.at((place + move) % buttons.length)?.focus();
  };

  /** @param {FocusEvent} event */
  #onLeave = ({ currentTarget, relatedTarget }) => {
    const family = /** @type {Element} */ (currentTarget);
    if (relatedTarget instanceof Node && !family.contains(relatedTarget)) this.#show(undefined);
  };

  /** @param {Translator} t @param {string} current */
  render(t, current) {
    const menus = this.families.map(([family, kinds]) => {
      const [shown, isOpen] = [kinds.find(({ view }) => view === current), this.#open === family];
      /** @param {ViewKind} kind */
      const entry = (kind) => {
        const go = (/** @type {Event} */ event) => (this.#close(event), this.turnTo(kind));
        return html`<button aria-current=${kind === shown ? 'page' : 'false'} @click=${go}>
          ${entryOf(kind, t)}
        </button>`;
      };
      return html`<div
        class="family ${shown ? 'current' : ''}"
        @keydown=${this.#onKey}
        @focusout=${this.#onLeave}
      >
        <button aria-expanded=${isOpen} @click=${() => this.#show(isOpen ? undefined : family)}>
          <span class="name">${t(`family.${family}`)}</span>
          ${shown && html`<span class="entry">${entryOf(shown, t)}</span>`}
        </button>
        <div class="entries" ?hidden=${!isOpen}>${kinds.map(entry)}</div>
      </div>`;
    });
    return html`<nav aria-label=${t('views')}>${menus}</nav>`;
  }

  /** The same as one menu, for the projector's bar. @param {Translator} t @param {string} current */
  renderMenu(t, current) {
    const kinds = this.families.flatMap(([, kinds]) => kinds);
    const onChange = (/** @type {string} */ name) =>
      kinds.filter(({ view }) => view === name).forEach(this.turnTo);
    /** @type {import('../../ui/fields.js').Choice[]} */
    const choices = this.families.flatMap(([family, kinds]) =>
      kinds.map(
        (kind) =>
          /** @type {[string, string, string]} */ ([
            kind.view,
            titleOf(kind, t),
            t(`family.${family}`),
          ]),
      ),
    );
    return select({ label: t('view'), value: current, onChange }, choices);
  }
}
