// Projector mode: full screen, larger type, and only the picture, the sentence and the count.

export class Projector {
  on = false;

  /** @param {import('../view/view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    view.addEventListener('fullscreenchange', () => {
      if (!document.fullscreenElement && this.on) this.toggle();
    });
  }

  /** How much larger figures are drawn. */
  get zoom() {
    return this.on ? Math.max(1, Math.min(innerWidth / 960, innerHeight / 540)) : 1;
  }

  toggle = async () => {
    const { view } = this;
    this.on = !this.on;
    // Where full screen is refused, as in most iframes, the view still covers its window.
    if (this.on) view.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    view.requestUpdate();
    await view.updateComplete;
    view.measure();
    /** @type {HTMLElement | null} */ (view.renderRoot.querySelector('.root'))?.focus();
  };
}
