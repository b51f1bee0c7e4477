// The custom element around a view. It has the view's attributes, a property for each, and nothing
// else: React and Vue set a property whenever the element has a member of that name.

import { LitElement } from 'lit';
import { COMMON_SETTINGS } from '../settings/settings.js';

/** @import { View, ViewKind } from './view.js' */

/** @type {WeakMap<Element, View<any>>} */
const views = new WeakMap();

/** @param {Element} element */
export const viewOf = (element) => /** @type {View<any>} */ (views.get(element));

/** @param {string} name */
const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** @param {string} attribute @returns {PropertyDescriptor & ThisType<Element>} */
const reflecting = (attribute) => ({
  get() {
    return this.getAttribute(attribute) ?? undefined;
  },
  set(value) {
    if (value === undefined || value === null) this.removeAttribute(attribute);
    else this.setAttribute(attribute, String(value));
  },
});

/** @param {ViewKind} Kind @returns {CustomElementConstructor} */
export function elementOf(Kind) {
  const attributes = ['text', ...COMMON_SETTINGS, ...Kind.settings];
  const properties = attributes.flatMap((name) =>
    [name, camel(name)].map((property) => [property, reflecting(name)]),
  );

  class ViewElement extends LitElement {
    static styles = Kind.styles;

    static get observedAttributes() {
      return [...super.observedAttributes, ...attributes];
    }

    #view = new Kind(this);

    constructor() {
      super();
      views.set(this, (this.renderOptions.host = this.#view));
    }

    connectedCallback() {
      // A property set before the script was loaded would hide ours.
      for (const [property] of properties) {
        if (!Object.hasOwn(this, String(property))) continue;
        const value = Reflect.get(this, String(property));
        Reflect.deleteProperty(this, String(property));
        Reflect.set(this, String(property), value);
      }
      super.connectedCallback();
      // It takes its height at once: the page may be about to scroll to a heading below it.
      this.performUpdate();
    }

    /** A style sheet belongs to one document, and is dropped on the way to another. */
    adoptedCallback() {
      const { shadowRoot, ownerDocument } = this;
      const Sheet = ownerDocument.defaultView?.CSSStyleSheet;
      if (!shadowRoot || !Sheet) return;
      shadowRoot.adoptedStyleSheets = Kind.styles.map(({ cssText }) => {
        const sheet = new Sheet();
        sheet.replaceSync(cssText);
        return sheet;
      });
    }

    /** @param {string} name @param {string | null} _former @param {string | null} value */
    attributeChangedCallback(name, _former, value) {
      this.#view.readAttribute(name, value ?? undefined);
    }

    willUpdate() {
      this.#view.willUpdate();
    }

    render() {
      return this.#view.render();
    }
  }
  Object.defineProperties(ViewElement.prototype, Object.fromEntries(properties));
  return ViewElement;
}
