// A window on a drawing that may be far larger: it scrolls, drags, zooms and follows the step.

import { html, nothing } from 'lit';
import { drawScene } from '../../figures/draw.js';
import { Printing } from '../../view/printing.js';
import { LARGEST_FIT, LEGIBLE } from './layout.js';

/** The zoom of a drawing that cannot be read whole. */
const SCROLLING = 0.8;
/** 256 leaves fit a phone at this zoom, and no more than that many per 400 px are ever drawn. */
const SMALLEST = 0.025;
const LARGEST = 3;
/** Below this zoom, text is only noise. */
const BARE = 0.35;
const ZOOM_STEP = 1.5;
/** This much is drawn past the edges of the window. */
const MARGIN = 80;

export class Viewport {
  /** The user's zoom. @type {number | undefined} */
  #chosen;
  #zoom = 1;
  #least = SMALLEST;
  /** The point of the drawing to bring to the middle after the next render. @type {{ x: number, y: number } | undefined} */
  #wanted;
  /** @type {unknown} */
  #followed;
  /** The scroll position that the drawing was made for. */
  #drawnAt = { x: 0, y: 0 };

  /** @param {import('../../view/view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    this.printing = new Printing(view);
    view.addController(this);
  }

  get #element() {
    return this.view.renderRoot.querySelector('.viewport .scroll');
  }

  reset() {
    this.#chosen = this.#followed = undefined;
  }

  hostUpdated() {
    const element = this.#element;
    if (!element || !this.#wanted) return;
    const { x, y } = this.#wanted;
    this.#wanted = undefined;
    element.scrollTo(
      x * this.#zoom - element.clientWidth / 2,
      y * this.#zoom - element.clientHeight / 2,
    );
  }

  /** @param {number} factor */
  #zoomBy(factor) {
    const {
      scrollLeft = 0,
      scrollTop = 0,
      clientWidth = 0,
      clientHeight = 0,
    } = this.#element ?? {};
    const zoom = this.#zoom;
    this.#wanted = {
      x: (scrollLeft + clientWidth / 2) / zoom,
      y: (scrollTop + clientHeight / 2) / zoom,
    };
    this.#chosen = Math.max(this.#least, Math.min(LARGEST, (zoom * factor) / this.view.zoom));
    this.view.requestUpdate();
  }

  /** More is drawn than is seen, so a short way needs no new drawing. */
  #onScroll = () => {
    const [{ scrollLeft = 0, scrollTop = 0 }, { x, y }] = [this.#element ?? {}, this.#drawnAt];
    const way = Math.max(Math.abs(scrollLeft - x), scrollTop - y);
    if (way > (MARGIN / 2) * this.#zoom) this.view.requestUpdate();
  };

  /** Touch and the keyboard scroll by themselves. @param {PointerEvent} event */
  #drag = ({ pointerType, buttons, movementX, movementY }) => {
    if (pointerType === 'mouse' && buttons === 1) this.#element?.scrollBy(-movementX, -movementY);
  };

  /** A pinch on a touchpad comes as a wheel with Ctrl. @param {WheelEvent} event */
  #pinch = (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.#zoomBy(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100));
  };

  /**
   * @param {{ width: number, height: number }} room
   * @param {{ width: number, height: number }} drawing
   * @param {{ key: unknown, point?: { x: number, y: number } }} focus Brought into sight when `key` changes.
   * @param {(sight: import('./tree-scene.js').Sight, overview?: number) => import('../../figures/figure.js').Scene} sceneOf
   *   `overview` is the height to fill, when the drawing is too small to be read.
   */
  render(room, drawing, { key, point }, sceneOf) {
    const { t } = this.view;
    const fit = Math.min(
      LARGEST_FIT,
      (room.width - 2) / drawing.width,
      (room.height - 2) / drawing.height,
    );
    this.#least = Math.max(SMALLEST, Math.min(fit, 1));
    const ownZoom = this.#chosen ?? (fit < LEGIBLE ? SCROLLING : fit);
    const zoom = (this.#zoom = ownZoom * this.view.zoom);
    const [width, height] = [room.width / ownZoom, room.height / ownZoom];

    const [left, top] = [
      (this.#element?.scrollLeft ?? 0) / zoom,
      (this.#element?.scrollTop ?? 0) / zoom,
    ];
    if (point && key !== this.#followed) {
      const isInSight =
        Math.abs(point.x - left - width / 2) < 0.42 * width &&
        point.y > top &&
        point.y < top + height - 50;
      if (!isInSight) this.#wanted = point;
    }
    this.#followed = key;
    const wanted = this.#wanted;
    const x = Math.max(0, Math.min(drawing.width - width, wanted ? wanted.x - width / 2 : left));
    const y = Math.max(0, wanted ? wanted.y - height / 2 : top);
    this.#drawnAt = { x: x * zoom, y: y * zoom };
    const sight = this.printing.isUnderWay
      ? { left: 0, right: room.width / SMALLEST }
      : { left: x - MARGIN, right: x + width + MARGIN, bottom: y + height + MARGIN };
    const scene = sceneOf(sight, ownZoom < BARE ? height - 20 / ownZoom : undefined);

    /** @param {string} sign @param {string} name @param {number} factor */
    const button = (sign, name, factor) =>
      html`<button title=${t(name)} aria-label=${t(name)} @click=${() => this.#zoomBy(factor)}>
        ${sign}
      </button>`;
    const buttons = html`<div class="zoom screen-only">
      ${button('+', 'huffman.zoom-in', ZOOM_STEP)}${button('−', 'huffman.zoom-out', 1 / ZOOM_STEP)}
      ${button('↔', 'huffman.zoom-fit', 0)}
    </div>`;
    const isLarge = fit < 0.7 || this.#chosen !== undefined;
    return html`<div class="viewport">
      <div
        class="scroll ${ownZoom > fit ? 'pans' : ''} ${ownZoom < BARE ? 'bare' : ''}"
        tabindex="0"
        .style=${`height:${room.height * this.view.zoom}px`}
        @scroll=${this.#onScroll}
        @pointermove=${this.#drag}
        @wheel=${this.#pinch}
      >
        ${drawScene(scene, zoom)}
      </div>
      ${isLarge ? buttons : nothing}
    </div>`;
  }
}
