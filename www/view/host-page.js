// What a view takes from the page around it: its language, and whether it is dark.

import { DARK_READER, followsColourScheme } from '../ui/styles.js';

/** An element's own tree, then each one around it. @param {Element} element @returns {Element[]} */
function hostsOf(element) {
  const { host } = /** @type {ShadowRoot} */ (element.getRootNode());
  // A link that is the root of a detached tree has a `host` too, but it is a string.
  return host?.nodeType ? [element, ...hostsOf(host)] : [element];
}

export class HostPage {
  #changed = () => this.element.requestUpdate();
  #watcher = new MutationObserver(this.#changed);

  /** @param {import('lit').LitElement} element */
  constructor(element) {
    this.element = element;
    element.addController(this);
  }

  hostConnected() {
    for (const host of hostsOf(this.element)) {
      this.#watcher.observe(host.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }
    if (followsColourScheme()) return;
    // Sites switch their theme by an attribute of one of these two.
    const { documentElement, body } = this.element.ownerDocument;
    for (const top of [documentElement, body]) this.#watcher.observe(top, { attributes: true });
    DARK_READER.addEventListener('change', this.#changed);
  }

  hostDisconnected() {
    this.#watcher.disconnect();
    DARK_READER.removeEventListener('change', this.#changed);
  }

  get language() {
    const tagged = hostsOf(this.element).map((host) => host.closest('[lang]'));
    return tagged.find(Boolean)?.getAttribute('lang');
  }
}
