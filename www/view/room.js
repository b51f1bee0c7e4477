// How much room a view's figures have, in their own units, and how much they are enlarged.

import { NARROW } from '../figures/figure.js';

/** The screens on which a figure has its natural size. A larger screen enlarges everything. */
const PROJECTOR = { width: 760, height: 540, mostZoom: Infinity };
const PAGE = { width: 1366, height: 720, mostZoom: 1.6 };
/** For a view in a closed block, which has no size and may yet be printed. */
const UNSEEN = { width: 646, height: 260 };
/** A phone scrolls to its picture, and the height of its screen changes as it does. */
const ON_A_PHONE = 250;
const LEAST_HEIGHT = 120;
const LEAST_ON_A_PAGE = 220;
const MARGIN = 10;
/** A scroll bar can come and go with the figure's own size: past this many changes at once, it only shrinks. */
const FREE_CHANGES = 6;

export class Room {
  zoom = 1;
  width = 0;
  /** For the `.picture`: what is left once all that must be in sight with it has its place. */
  height = UNSEEN.height;
  /** What the height was measured for. @type {unknown[]} */
  #layout = [];
  #changes = 0;
  #measure = () => this.hostUpdated();
  #resizes = new ResizeObserver(this.#measure);
  /** @type {Window | undefined} */
  #window;

  /** @param {import('./view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  hostConnected() {
    this.#resizes.observe(this.view.element);
    this.#window = this.view.element.ownerDocument.defaultView ?? self;
    this.#window.addEventListener('resize', this.#measure);
  }

  hostDisconnected() {
    this.#resizes.disconnect();
    this.#window?.removeEventListener('resize', this.#measure);
  }

  hostUpdated() {
    const { view } = this;
    // Paper shows the figure as it was drawn for the screen.
    if (matchMedia('print').matches) return;
    const before = [this.zoom, this.width, this.height].join();
    const zoom = this.#zoomWanted();
    // Another zoom changes the size of the type, so the rest is measured after the next render.
    if (zoom !== this.zoom) this.zoom = zoom;
    else this.#measureResult();
    if ([this.zoom, this.width, this.height].join() === before) return;
    if (this.#changes++ === 0) setTimeout(() => (this.#changes = 0));
    view.requestUpdate();
  }

  #zoomWanted() {
    const { projector, isEmbedded } = this.view;
    if (isEmbedded && !projector.on) return 1;
    const { innerWidth, innerHeight } = this.#window ?? self;
    const { width, height, mostZoom } = projector.on ? PROJECTOR : PAGE;
    const fit = Math.min(innerWidth / width, innerHeight / height, mostZoom);
    return Math.max(1, Math.floor(20 * fit) / 20);
  }

  #measureResult() {
    const { view, zoom } = this;
    const result = /** @type {HTMLElement} */ (view.renderRoot.querySelector('.result'));
    const isRestless = this.#changes >= FREE_CHANGES;
    const width = Math.floor(result.clientWidth / zoom) || this.width || UNSEEN.width;
    const drawnFor = this.width;
    this.width = isRestless ? Math.min(this.width, width) : width;
    // What was drawn for another width says nothing of the height that this one leaves.
    if (this.width !== drawnFor) return;
    const picture = /** @type {HTMLElement | null} */ (result.querySelector('.board > .picture'));
    if (!picture?.clientWidth || !view.hasResult) return;
    // Safari's keyboard reaches only what has a tab index.
    const scrolls = view.hasFixedHeight && picture.scrollHeight > picture.clientHeight;
    if (scrolls) picture.tabIndex = 0;
    else picture.removeAttribute('tabindex');
    const height = Math.max(LEAST_HEIGHT, Math.floor(this.#heightFor(picture) / zoom));
    // A longer sentence takes room from the picture, which must not swell again at the next step.
    const layout = [...view.layout, zoom, this.width, this.#window?.innerHeight, result.offsetTop];
    const isSame = layout.every((part, index) => part === this.#layout[index]);
    this.height = isSame || isRestless ? Math.min(this.height, height) : height;
    this.#layout = layout;
  }

  /** @param {HTMLElement} picture */
  #heightFor(picture) {
    if (this.view.hasFixedHeight) return picture.clientHeight;
    if (this.width < NARROW) return ON_A_PHONE;
    const { innerHeight, scrollY } = this.#window ?? self;
    const { bottom } = /** @type {Element} */ (picture.parentElement).getBoundingClientRect();
    const spare = innerHeight - MARGIN - (bottom + scrollY);
    return Math.max(LEAST_ON_A_PAGE, picture.offsetHeight + spare);
  }
}
