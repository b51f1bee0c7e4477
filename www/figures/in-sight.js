import { ref } from 'lit/directives/ref.js';

/** `scrollIntoView` would move the host page too. @param {Element | undefined} box */
function scrollToLit(box) {
  const lit = box?.querySelector('.lit')?.getBoundingClientRect();
  if (!box || !lit) return;
  const frame = box.getBoundingClientRect();
  // A table's headings stay in place, over the cells that scroll.
  const corner = box.querySelector('.headed th')?.getBoundingClientRect();
  const [left, top] = [
    frame.left + (corner?.width ?? 0) - 1,
    frame.top + (corner?.height ?? 0) - 1,
  ];
  const { right, bottom } = frame;
  if (lit.left < left || lit.right > right)
    box.scrollLeft += (lit.left + lit.right - left - right) / 2;
  if (lit.top < top || lit.bottom > bottom)
    box.scrollTop += (lit.top + lit.bottom - top - bottom) / 2;
}

/** On a box that scrolls: keeps what is lit in it in sight, after each render. */
export const keepLitInSight = () => ref((box) => queueMicrotask(() => scrollToLit(box)));
