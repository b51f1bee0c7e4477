// The picture: a strip or the results, over the counts or the tree. It also follows the pointer.

import { html } from 'lit';
import { drawScene } from '../../figures/draw.js';
import { NARROW } from '../../figures/figure.js';
import { countsScene } from './counts-scene.js';
import { placeOf, treeLayout } from './layout.js';
import { FINISHED, currentNodes, rootsAt } from './model.js';
import { STRIP_HEIGHT, stripScene } from './strip.js';
import { treeScene } from './tree-scene.js';
import { Viewport } from './viewport.js';

/** A phone's page scrolls, so a strip need not take its room from the tree. */
const ON_A_PHONE = 300;

export class Picture {
  #viewport;
  /**
   * The leaf that the pointer came to. The next step ends that: it may take the leaf away unnoticed.
   * @type {{ node: number, step: number } | undefined}
   */
  #hovered;
  /** The leaf that a click keeps lit. @type {number | undefined} */
  pinned;

  /** @param {import('./view.js').HuffmanView} view */
  constructor(view) {
    this.view = view;
    this.#viewport = new Viewport(view);
  }

  reset() {
    this.#hovered = this.pinned = undefined;
    this.#viewport.reset();
  }

  /** The lesson ends on the tree with its weights, which the one read back has lost. */
  get moment() {
    const { isAtEnd, moment } = this.view;
    return isAtEnd && moment.stage === 'read' ? FINISHED : moment;
  }

  get pointed() {
    const { quiz, shownStep } = this.view;
    if (this.#hovered?.step !== shownStep) this.#hovered = undefined;
    return quiz.on ? undefined : (this.#hovered?.node ?? this.pinned);
  }

  /**
   * A tap answers the question if there is one. Else it lights a leaf, or swaps a node's children.
   * @param {number} node
   * @returns {Pick<import('../../figures/figure.js').Group, 'onPick' | 'onPoint' | 'title'>}
   */
  handlers = (node) => {
    const { view } = this;
    const { asked, model } = view;
    if (view.quiz.on) return asked ? { onPick: () => asked.tap(node) } : {};
    if (node >= model.summary.symbols.length) {
      const canSwap = !model.isVacant(node) && view.canSwap;
      return canSwap ? { onPick: () => view.swap(node), title: view.t('huffman.swap') } : {};
    }
    return {
      onPoint: (inside) => {
        this.#hovered = inside ? { node, step: view.shownStep } : undefined;
        view.requestUpdate();
      },
      onPick: () => {
        this.pinned = this.pinned === node ? undefined : node;
        view.requestUpdate();
      },
    };
  };

  /** What stands over the tree, if anything does. @param {number[]} roots */
  #renderTop(roots) {
    const { view, pointed } = this;
    const { t, model, moment, pictureWidth: width, zoom } = view;
    const lines = view.isAtEnd ? view.lines : [];
    if (lines.length > 0)
      return html`<div class="lines" .style=${`height:${STRIP_HEIGHT * zoom}px`}>${lines}</div>`;
    // The queue's order would give the next merge away.
    const isBare = ['cut', 'given', view.quiz.on && 'merge'].includes(moment.stage);
    if (isBare) return undefined;
    const title = t(`huffman.strip.${moment.stage}`);
    const handlers = view.quiz.on ? undefined : this.handlers;
    return drawScene(
      stripScene(t, model, moment, { roots, pointed, handlers, width, title }),
      zoom,
    );
  }

  render() {
    const { view, pointed, pinned, handlers } = this;
    const { t, model, pictureWidth: width, zoom } = view;
    const { moment } = this;
    const queue = rootsAt(model, moment);
    const roots = view.quiz.on ? [...queue].sort((a, b) => a - b) : queue;
    const top = this.#renderTop(roots);
    const whole = width < NARROW && !view.hasFixedHeight ? ON_A_PHONE : view.room.height;
    const room = { width, height: whole - (top ? STRIP_HEIGHT : 0) };
    if (moment.stage === 'count') {
      const scale = Math.max(1, Math.min(1.6, room.height / 200));
      const size = { width: width / scale, height: room.height / scale };
      const options = { ...size, pointed, handlers, reveals: view.reveals };
      return [top, drawScene(countsScene(t, model, moment, options), scale * zoom)];
    }
    const layout = treeLayout(t, model, { width: width - 2, height: room.height - 2 });
    const chosen = view.asked?.chosen?.();
    const followed = pinned ?? chosen ?? currentNodes(model, moment)[0] ?? roots[0];
    const focus = {
      key: `${view.shownStep} ${pinned} ${room.height}`,
      point: placeOf(model, layout, roots, followed),
    };
    const tree = this.#viewport.render(room, layout, focus, (sight, overview) =>
      treeScene(t, model, moment, { layout, roots, pointed, chosen, handlers, sight, overview }),
    );
    return [top, tree];
  }
}
