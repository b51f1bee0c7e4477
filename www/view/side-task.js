// A second task beside a view's own. It has its own line to the engine, so neither cancels the other.

import { Channel } from '../engine/bridge.js';

/** @template {import('../engine/protocol.js').Task} T */
export class SideTask {
  /** @type {import('../engine/protocol.js').SummaryOf<T> | undefined} */
  summary;
  /** @type {import('../ui/problems.js').Problem | undefined} */
  problem;
  /** @type {number | undefined} */
  progress;

  #channel = new Channel();
  #key = '';
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * The task runs once the view has its own result, and again whenever its input changes.
   * @param {import('./view.js').View<any>} view
   * @param {string} task
   * @param {() => unknown} input Gives `undefined` when there is nothing to do.
   * @param {number} [pauseMs] How long the input must stay the same.
   */
  constructor(view, task, input, pauseMs = 0) {
    this.view = view;
    this.task = task;
    this.input = input;
    this.pauseMs = pauseMs;
    view.addController(this);
  }

  hostDisconnected() {
    clearTimeout(this.#timer);
    this.#channel.close();
    this.summary = this.problem = this.progress = undefined;
    this.#key = '';
  }

  hostUpdate() {
    const { view } = this;
    const input = this.input();
    const key = JSON.stringify([view.source.id, view.reading, input]);
    if (key === this.#key) return;
    this.hostDisconnected();
    if (!view.session || input === undefined) return;
    this.#key = key;
    this.#timer = setTimeout(() => this.#run(input), this.pauseMs);
  }

  /** @param {unknown} input */
  async #run(input) {
    const { view, task } = this;
    const onProgress = (/** @type {number} */ progress) => {
      this.progress = progress;
      view.requestUpdate();
    };
    try {
      const options = { reading: view.reading, onProgress };
      this.summary = (await this.#channel.open(task, view.source, input, options)).summary;
    } catch (problem) {
      this.problem = /** @type {import('../ui/problems.js').Problem} */ (problem);
    }
    this.progress = undefined;
    this.#channel.close();
    view.requestUpdate();
  }
}
