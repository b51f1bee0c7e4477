import { html } from 'lit';
import { encode } from 'uqr';

/** The most that a QR code holds. */
export const QR_LENGTH = 2953;

/** Black on white in either theme, with the quiet border that scanners need. @param {string} link @param {string} label */
export function renderQr(link, label) {
  const { data, size } = encode(link, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return html`<svg
    class="qr"
    role="img"
    aria-label=${label}
    viewBox="0 0 ${size} ${size}"
    shape-rendering="crispEdges"
  >
    <rect width=${size} height=${size} fill="#fff" />
    <path d=${squares.join('')} fill="#000" />
  </svg>`;
}
