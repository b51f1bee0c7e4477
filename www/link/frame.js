// A playground in a frame tells its host how high it is.

/** @param {Element} element @param {() => boolean | undefined} coversFrame As in projector mode, when it has no height of its own. */
export function reportHeight(element, coversFrame) {
  if (parent === self) return;
  function report() {
    const height = Math.ceil(element.getBoundingClientRect().height);
    if (height > 0 && !coversFrame()) parent.postMessage({ algotexte: 'height', height }, '*');
  }
  new ResizeObserver(report).observe(element);
  // A host that starts to listen late asks for it.
  addEventListener('message', ({ data }) => data === 'algotexte' && report());
}
