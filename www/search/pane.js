// A staircase on the page. The wheel, a drag or a finger reach the part that is out of sight.

import { html } from 'lit';
import { drawScene } from '../figures/draw.js';
import { gridFor } from './grid.js';
import { inSight, windowsOf } from './sight.js';
import { staircaseScene } from './staircase.js';

/** @import { Scene } from '../figures/figure.js' */
/** @import { Translator } from '../i18n/translate.js' */
/** @import { Grid } from './grid.js' */
/** @import { Aim, Sight } from './sight.js' */
/** @import { Staircase } from './staircase.js' */

/**
 * A search whose rows are all at hand, and the room to draw it in.
 * @typedef {Pick<Staircase, 'label' | 'pattern' | 'rows'> & Partial<Staircase> & {
 *   text: ArrayLike<import('../text/symbols.js').Sym>, width: number, height: number, total?: number
 * }} Plain `total` is the number of rows at the last step, which keeps the size the same at each.
 */

/** Takes the drags across in place of the pane. @typedef {(columns: number, isDropped: boolean) => void} Slide */

/** A press that moves less than this many pixels is a click. */
const SLACK = 6;

/**
 * The part of a staircase that a sight and a grid decide.
 * @param {Translator} t @param {Sight} sight @param {Grid} grid @param {(aim: Aim) => void} [look]
 */
export function framing(t, { first, rows, above, below }, grid, look) {
  /** @param {'above' | 'below'} side @param {import('./sight.js').Rest} rest @param {number} row */
  const fold = (side, { windows, comparisons }, row) =>
    windows > 0
      ? {
          label: t(`picture.${side}`, { n: windows }),
          comparisons,
          onPick: look && (() => look({ row })),
        }
      : undefined;
  return {
    ...{ ...grid, first, rows, origin: t.origin, indexed: true, tally: t('picture.tally') },
    above: fold('above', above, above.windows - Math.max(1, rows.length - 1)),
    below: fold('below', below, above.windows + rows.length),
  };
}

/** @param {Translator} t @param {Plain} plain @param {Aim} [aim] @param {(aim: Aim) => void} [look] */
function layOut(t, { text, width, height, total, ...stairs }, aim, look) {
  const { pattern, rows, isFinished } = stairs;
  const length = Math.max(text.length, pattern.length);
  const grid = gridFor({ length, rows: total ?? rows.length }, width, height);
  const from = rows.at(-1)?.window ?? 0;
  aim ??= isFinished
    ? { row: 0 }
    : { from, to: from + pattern.length, focus: stairs.focus ?? from };
  const sight = inSight(windowsOf(rows, pattern.length), grid, aim);
  const symbolAt = (/** @type {number} */ position) => text[position];
  const scene = staircaseScene({ ...stairs, symbolAt, ...framing(t, sight, grid, look) });
  return { scene, sight, grid };
}

/** As a figure to export. @param {Translator} t @param {Plain} plain */
export const plainStaircase = (t, plain) => layOut(t, plain).scene;

export class StaircasePane {
  /** Where the reader has chosen to look. @type {Aim | undefined} */
  aim;
  /** @type {unknown[]} */
  #subject = [];
  /** @type {{ scene: Scene, sight: Sight, grid: Grid, slide?: Slide } | undefined} */
  #shown;
  /** @type {{ x: number, y: number, sight: Sight, axis?: 'x' | 'y', by: number } | undefined} */
  #drag;
  #wheeled = 0;

  /** @param {import('../view/view.js').View<any>} view @param {() => void} [onLook] */
  constructor(view, onLook = () => view.requestUpdate()) {
    this.view = view;
    this.onLook = onLook;
  }

  /** The reader's aim holds until one of these changes, such as the step. @param {unknown[]} subject */
  aimAt(...subject) {
    return subject.every((part, index) => part === this.#subject[index]) ? this.aim : undefined;
  }

  /** @param {unknown[]} subject */
  follow(...subject) {
    [this.aim, this.#subject] = [this.aimAt(...subject), subject];
  }

  look = (/** @type {Aim} */ aim) => {
    this.aim = aim;
    this.onLook();
  };

  /** @param {Plain} plain */
  render(plain) {
    const { scene, sight, grid } = layOut(this.view.t, plain, this.aim, this.look);
    return this.renderScene(scene, sight, grid);
  }

  /** For a staircase that the caller has laid out. @param {Scene} scene @param {Sight} sight @param {Grid} grid @param {Slide} [slide] */
  renderScene(scene, sight, grid, slide) {
    this.#shown = { scene, sight, grid, slide };
    const [across, down] = [
      slide || grid.length > grid.columns,
      sight.above.windows + sight.below.windows,
    ];
    const touch = down ? 'pinch-zoom' : across ? 'pan-y pinch-zoom' : 'auto';
    return html`<div
      class="staircase"
      .style=${`touch-action:${touch};cursor:${across || down ? 'grab' : 'auto'};user-select:none;-webkit-user-select:none`}
      @wheel=${this.#onWheel}
      @pointerdown=${this.#onPress}
      @pointermove=${this.#onMove}
      @pointerup=${this.#onRelease}
      @pointercancel=${this.#onRelease}
    >
      ${drawScene(scene, this.view.zoom)}
    </div>`;
  }

  get #current() {
    return /** @type {{ scene: Scene, sight: Sight, grid: Grid, slide?: Slide }} */ (this.#shown);
  }

  /** Pixels to a column or to a row. @param {Event} event @param {'x' | 'y'} axis */
  #unit({ currentTarget }, axis) {
    const { scene, grid } = this.#current;
    const drawn = /** @type {Element} */ (currentTarget).children[0].getBoundingClientRect();
    return ((axis === 'x' ? grid.cell : grid.pitch) * drawn.width) / scene.width;
  }

  /** Whether anything is out of sight that way. @param {'x' | 'y'} axis @param {number} by */
  #hasMore(axis, by) {
    const { sight, grid } = this.#current;
    if (axis === 'y') return (by < 0 ? sight.above : sight.below).windows > 0;
    return by < 0 ? sight.first > 0 : sight.first + grid.columns < grid.length;
  }

  /** @param {Sight} from @param {'x' | 'y'} axis @param {number} by */
  #move({ first, above, anchor }, axis, by) {
    this.look(
      axis === 'x' ? { column: first + by } : { row: (by < 0 ? above.windows : anchor) + by },
    );
  }

  #onWheel = (/** @type {WheelEvent} */ event) => {
    const { deltaX, deltaY, deltaMode, shiftKey, ctrlKey } = event;
    const axis = shiftKey || Math.abs(deltaX) > Math.abs(deltaY) ? 'x' : 'y';
    const delta = axis === 'x' ? deltaX || deltaY : deltaY;
    // A reader who is scrolling through course notes is not caught by a figure on the way.
    const { isEmbedded, projector, renderRoot } = this.view;
    const isPassing = axis === 'y' && isEmbedded && !projector.on && !renderRoot.activeElement;
    if (ctrlKey || isPassing || !this.#hasMore(axis, delta)) return;
    event.preventDefault();
    this.#wheeled += deltaMode === event.DOM_DELTA_PIXEL ? delta / this.#unit(event, axis) : delta;
    const by = Math.trunc(this.#wheeled);
    this.#wheeled -= by;
    if (by !== 0) this.#move(this.#current.sight, axis, by);
  };

  #onPress = (/** @type {PointerEvent} */ { clientX: x, clientY: y, button, isPrimary }) => {
    this.#drag =
      button === 0 && isPrimary ? { x, y, sight: this.#current.sight, by: 0 } : undefined;
  };

  #onMove = (/** @type {PointerEvent} */ event) => {
    const drag = this.#drag;
    if (!drag || event.buttons === 0) return;
    const moved = { x: event.clientX - drag.x, y: event.clientY - drag.y };
    if (!drag.axis) {
      if (Math.hypot(moved.x, moved.y) < SLACK) return;
      drag.axis = Math.abs(moved.x) > Math.abs(moved.y) ? 'x' : 'y';
      // From here on the shapes get no click.
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    }
    const { axis } = drag;
    const { slide } = this.#current;
    const isAtEnd = axis === 'y' && drag.by === 0 && !this.#hasMore(axis, -moved.y);
    if (isAtEnd && event.pointerType === 'touch') {
      // With no more rows that way, the finger scrolls the page.
      drag.y = event.clientY;
      return scrollBy(0, -moved.y);
    }
    const by = Math.round(moved[axis] / this.#unit(event, axis));
    if (by === drag.by || isAtEnd) return;
    drag.by = by;
    if (axis === 'x' && slide) slide(by, false);
    else this.#move(drag.sight, axis, -by);
  };

  #onRelease = (/** @type {PointerEvent} */ { type }) => {
    const drag = this.#drag;
    this.#drag = undefined;
    if (drag?.axis === 'x') this.#current.slide?.(type === 'pointerup' ? drag.by : 0, true);
  };
}
