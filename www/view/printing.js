// Paper cannot be scrolled, so a figure that draws only what is in sight draws more for it.

const EVENTS = ['beforeprint', 'afterprint'];

export class Printing {
  isUnderWay = false;

  /** @param {import('./view.js').View<any>} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  hostConnected() {
    for (const type of EVENTS) addEventListener(type, this);
  }

  hostDisconnected() {
    for (const type of EVENTS) removeEventListener(type, this);
  }

  /** @param {Event} event */
  handleEvent({ type }) {
    this.isUnderWay = type === 'beforeprint';
    this.view.requestUpdate();
  }
}
