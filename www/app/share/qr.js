import { html } from 'lit';
import { encode } from 'uqr';

/** The most that a QR code holds. */
const QR_LENGTH = 2953;
/** A camera cannot tell smaller squares apart. In pixels. */
const LEAST_SQUARE = 4;
/** The dialog's width, less its margins. */
const room = () => Math.min(0.56 * innerHeight, innerWidth - 60, 660);

/**
 * Black on white in either theme, with the quiet border that scanners need. Nothing, if this screen
 * is too small for the link to be scanned.
 * @param {string} link
 * @param {string} label
 */
export function renderQr(link, label) {
  if (link.length > QR_LENGTH) return undefined;
  const { data, size } = encode(link, { ecc: 'L', border: 4 });
  const square = Math.floor(room() / size);
  if (square < LEAST_SQUARE) return undefined;
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return html`<svg
    class="qr"
    role="img"
    aria-label=${label}
    width=${square * size}
    viewBox="0 0 ${size} ${size}"
    shape-rendering="crispEdges"
  >
    <rect width=${size} height=${size} fill="#fff" />
    <path d=${squares.join('')} fill="#000" />
  </svg>`;
}
