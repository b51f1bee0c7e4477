import { html, nothing } from 'lit';

/** Strokes on a 24 by 24 grid. */
const PATHS = {
  first: 'M6 5v14M18 5l-8 7 8 7z',
  back: 'M15 5l-7 7 7 7',
  play: 'M7 4l13 8-13 8z',
  pause: 'M8 5v14M16 5v14',
  forward: 'M9 5l7 7-7 7',
  last: 'M18 5v14M6 5l8 7-8 7z',
  projector: 'M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5',
  keys: 'M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 18v.1',
  theme: 'M20 14a8 8 0 1 1-10-10 7 7 0 0 0 10 10z',
  shown: 'M2 12q10-13 20 0-10 13-20 0zM12 9.5a2.5 2.5 0 1 0 .01 0z',
  hidden: 'M2 12q10-13 20 0-10 13-20 0zM5 20L19 4',
  code: 'M8 7l-5 5 5 5M16 7l5 5-5 5',
  close: 'M6 6l12 12M18 6L6 18',
  open: 'M13 5h6v6M19 5l-8 8M17 15v4H5V7h4',
};

/**
 * @param {keyof typeof PATHS} icon
 * @param {string} label
 * @param {() => void} action
 * @param {{ idle?: boolean, primary?: boolean, pressed?: boolean }} [options] An `idle` button has nothing to do. It
 *   is not disabled, which would take the focus from it.
 */
export const iconButton = (icon, label, action, { idle = false, primary = false, pressed } = {}) =>
  html`<button
    class="icon ${primary ? 'primary' : ''}"
    title=${label}
    aria-label=${label}
    aria-disabled=${idle}
    aria-pressed=${pressed ?? nothing}
    @click=${action}
  >
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[icon]} /></svg>
  </button>`;
