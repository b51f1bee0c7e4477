// Keeps a stepped view supplied with the frame of its step, which comes from the engine.

/** @template Frame */
export class Frames {
  /** What the frame on screen was asked with. */
  #key = '';
  /** The session that it came from, and the one being asked for the next. @type {unknown} */
  #framed;
  /** @type {unknown} */
  #fetching;
  /** The next step's frame, asked for beforehand. @type {{ key: string, frame: Promise<Frame> } | undefined} */
  #ahead;

  /** @param {import('./stepped-view.js').SteppedView<any, Frame>} view */
  constructor(view) {
    this.view = view;
  }

  /** Whether the frame on screen is one of the view's session. */
  get isCurrent() {
    return this.view.session !== undefined && this.#framed === this.view.session;
  }

  /** All that a frame depends on, besides the session. @param {number} step */
  #keyOf(step) {
    const { pictureWidth, room, showsFinished, reveals, quiz } = this.view;
    return [step, pictureWidth, room.height, showsFinished, reveals, quiz.on].join();
  }

  /**
   * Asks for the step's frame if need be, and says whether it did. One request at a time: a dragged
   * scrubber skips the frames it has already passed.
   */
  refresh() {
    const { session, width } = this.view;
    if (!session || width === 0 || this.#fetching === session) return false;
    const key = this.#keyOf(this.view.step);
    if (this.isCurrent && key === this.#key) return false;
    const fetched = this.isCurrent && this.#ahead?.key === key ? this.#ahead.frame : undefined;
    // The key is set first, so that a `forget` during the wait is not lost.
    [this.#fetching, this.#key, this.#ahead] = [session, key, undefined];
    this.#show(fetched);
    return true;
  }

  /** The next `refresh` asks again. */
  forget() {
    [this.#key, this.#ahead] = ['', undefined];
  }

  /** @param {Promise<Frame> | undefined} fetched */
  async #show(fetched) {
    const { view } = this;
    const { session, step, showsFinished } = view;
    try {
      const frame = await (fetched ?? view.fetchFrame(step));
      await view.onFrame(frame);
      view.frame = frame;
    } catch (problem) {
      return view.fail(problem);
    }
    if (this.isCurrent && step === view.shownStep + 1) setTimeout(this.#fetchAhead);
    [this.#framed, this.#fetching] = [session, undefined];
    [view.shownStep, view.isFinishedFigure] = [step, showsFinished];
    view.requestUpdate();
  }

  /** One step forward is mostly followed by another, which then has no engine to wait for. */
  #fetchAhead = () => {
    const { view } = this;
    if (!this.isCurrent || this.#fetching || view.shownStep >= view.length) return;
    const step = view.shownStep + 1;
    const frame = view.fetchFrame(step);
    // A failure is told if that step is reached.
    frame.catch(() => {});
    this.#ahead = { key: this.#keyOf(step), frame };
  };
}
