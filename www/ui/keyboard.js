// A view's keys. It hears only those pressed while the focus is inside it.

import { html, nothing } from 'lit';
import { dialog } from './dialog.js';

/**
 * @typedef {object} Shortcut
 * @property {string} name Its keys and its effect are the messages `key.<name>` and `does.<name>`.
 * @property {string[]} keys
 * @property {() => void} run
 */

/** Whether the focused control has its own use for the key. @param {KeyboardEvent} event */
function isForControl(event) {
  const target = /** @type {Element} */ (event.composedPath()[0]);
  if (target.closest?.('dialog')) return true;
  // A presenter's remote works wherever the focus was left.
  if (event.key.startsWith('Page')) return false;
  if (target.matches?.('.quiz input') && /Arrow(Left|Right)/.test(event.key)) {
    return /** @type {HTMLInputElement} */ (target).value !== '';
  }
  if (target.matches?.('[type=range]')) return /^Arrow|Home|End/.test(event.key);
  if (target.matches?.('.scroll, .listing')) return event.key.startsWith('Arrow');
  if (target.matches?.('button, summary, a, [type=checkbox]')) return /^( |Enter)$/.test(event.key);
  return target.matches?.('input, textarea, select');
}

export class Keyboard {
  #helping = false;

  /** @param {import('../view/view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    /** @type {Shortcut[]} */
    this.shortcuts = [
      { name: 'projector', keys: ['f', 'F'], run: view.projector.toggle },
      { name: 'help', keys: ['?'], run: this.showHelp },
    ];
  }

  /** @param {KeyboardEvent} event */
  handleEvent(event) {
    if (event.defaultPrevented || (event.key !== 'Tab' && isForControl(event))) {
      // A slide deck cannot see the focus inside a shadow root, and would take typing for commands.
      return event.stopPropagation();
    }
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { projector } = this.view;
    const run =
      event.key === 'Escape' && projector.on
        ? projector.toggle
        : this.shortcuts.find(({ keys }) => keys.includes(event.key))?.run;
    if (!run) return;
    // A site may act on the key's release, as Quarto's search does.
    event.stopPropagation();
    if (event.type !== 'keydown') return;
    event.preventDefault();
    run();
  }

  showHelp = () => this.#help(true);

  /** @param {boolean} shown */
  #help(shown) {
    this.#helping = shown;
    this.view.requestUpdate();
  }

  renderHelp() {
    const { t } = this.view;
    if (!this.#helping) return nothing;
    const rows = this.shortcuts.map(
      ({ name }) =>
        html`<dt><kbd>${t(`key.${name}`)}</kbd></dt>
          <dd>${t(`does.${name}`)}</dd>`,
    );
    return dialog(t, t('keys'), html`<dl class="keys">${rows}</dl>`, () => this.#help(false));
  }
}
