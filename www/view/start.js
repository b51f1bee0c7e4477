// When a view starts its work: once it is in sight or, if it is small, once the page is idle.
// Printing cannot wait for the engine, so a figure must be ready before anyone asks for paper.

/** Safari has no idle callback. */
const PAUSE_MS = 100;

/** @type {Set<Start>} */
const waiting = new Set();
let isPlanned = false;

/** One at a time, so that twenty figures do not hold up their page. */
function startNextWhenIdle() {
  if (isPlanned || waiting.size === 0) return;
  isPlanned = true;
  const startNext = () => {
    isPlanned = false;
    const [next] = waiting;
    waiting.delete(next);
    if (next?.view.isSmall) next.begin();
    startNextWhenIdle();
  };
  const plan = () => self.requestIdleCallback?.(startNext) ?? setTimeout(startNext, PAUSE_MS);
  if (document.readyState === 'complete') plan();
  else addEventListener('load', plan, { once: true });
}

export class Start {
  isDone = false;
  wasSeen = false;
  #sightings = new IntersectionObserver((entries) => {
    if (this.wasSeen || !entries.some((entry) => entry.isIntersecting)) return;
    this.wasSeen = true;
    this.begin();
  });

  /** @param {import('./view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  begin() {
    this.isDone = true;
    this.view.requestUpdate();
  }

  hostConnected() {
    this.#sightings.observe(this.view.element);
    waiting.add(this);
    startNextWhenIdle();
  }

  hostDisconnected() {
    this.#sightings.disconnect();
    waiting.delete(this);
    this.isDone = this.wasSeen = false;
  }
}
