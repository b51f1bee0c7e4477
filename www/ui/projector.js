// Projector mode: full screen, larger type, and a bar of controls that fades while they are not used.

import { html } from 'lit';
import { iconButton } from './icons.js';

const FADE_MS = 3000;

export class Projector {
  on = false;
  /** Whether the code stands beside the picture. */
  showsCode = false;
  /** The playground's menu of views. @type {() => unknown} */
  renderViews = () => undefined;
  #isAwake = true;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #fade;

  /** @param {import('../view/view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  hostConnected() {
    document.addEventListener('fullscreenchange', this.#onFullScreen);
  }

  hostDisconnected() {
    document.removeEventListener('fullscreenchange', this.#onFullScreen);
  }

  #onFullScreen = () => {
    if (!document.fullscreenElement && this.on) this.toggle();
  };

  toggle = () => {
    const { element, isInPlayground } = this.view;
    // The playground stays full screen while one view takes the place of another.
    const screen = isInPlayground ? document.documentElement : element;
    // Where full screen is refused, as in most iframes, the view still covers its window.
    if (!this.on) screen.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    this.follow({ on: !this.on, showsCode: this.showsCode });
  };

  /** Goes on from where another view's was. @param {{ on: boolean, showsCode: boolean }} state */
  follow({ on, showsCode }) {
    if (on !== this.on) this.view.element.updateComplete.then(() => this.view.focus('.root'));
    Object.assign(this, { on, showsCode });
    this.wake();
    this.view.requestUpdate();
  }

  toggleCode = () => {
    this.showsCode = !this.showsCode;
    this.view.requestUpdate();
  };

  /** Brings the bar back for a while. */
  wake = () => {
    if (!this.on) return;
    if (!this.#isAwake) this.view.requestUpdate();
    this.#isAwake = true;
    clearTimeout(this.#fade);
    this.#fade = setTimeout(() => {
      this.#isAwake = false;
      this.view.requestUpdate();
    }, FADE_MS);
  };

  /** A menu that kept the focus would take the remote's arrows for itself. @param {Event} event */
  #release = (event) => {
    if (event instanceof PointerEvent && !event.pointerType) return;
    if (event.type === 'click' && /** @type {Element} */ (event.target).closest('select')) return;
    this.view.focus('.root');
  };

  /** @param {unknown} player @param {unknown} menus @param {unknown} actions */
  renderBar(player, menus, actions) {
    const { t } = this.view;
    return html`<div
      class="bar ${this.#isAwake ? '' : 'asleep'}"
      role="group"
      aria-label=${t('projector')}
      @change=${this.#release}
      @click=${this.#release}
    >
      ${player}
      <div class="menus">${this.renderViews()}${menus}</div>
      ${actions} ${iconButton('close', t('projector.leave'), this.toggle)}
    </div>`;
  }
}
