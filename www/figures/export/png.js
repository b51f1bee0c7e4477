// A scene as a PNG file. It is painted directly: a strict CSP would refuse to load an SVG image.

import { DEFAULT_TEXT_SIZE, pathData } from '../figure.js';
import { FONTS, MARGIN, inkOf } from './paper.js';

/** Sharp in print, within the largest canvas that every browser allows. */
const [SCALE, LONGEST_SIDE, MOST_PIXELS] = [3, 16_000, 16e6];

/** @param {CanvasRenderingContext2D} pen @param {import('../figure.js').Shape} shape */
function paint(pen, shape) {
  if (shape.type === 'group') {
    pen.save();
    pen.translate(shape.x ?? 0, shape.y ?? 0);
    for (const child of shape.shapes) paint(pen, child);
    return pen.restore();
  }
  if (shape.type === 'text') {
    const { x, y, size = DEFAULT_TEXT_SIZE, anchor = 'middle', fill = 'ink', mono, bold } = shape;
    pen.font = `${bold ? 700 : 400} ${size}px ${mono ? FONTS.mono : FONTS.sans}`;
    pen.textAlign = anchor === 'middle' ? 'center' : anchor;
    pen.fillStyle = inkOf(fill);
    return pen.fillText(shape.text, x, y + 0.35 * size);
  }
  const outline = new Path2D(shape.type === 'path' ? pathData(shape) : '');
  if (shape.type === 'circle') outline.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
  if (shape.type === 'rect')
    outline.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius ?? 0);
  if (shape.fill) {
    pen.fillStyle = inkOf(shape.fill);
    pen.fill(outline);
  }
  if (shape.stroke) {
    Object.assign(pen, { strokeStyle: inkOf(shape.stroke), lineWidth: shape.thickness ?? 1 });
    pen.setLineDash(shape.dashed ? [4, 4] : []);
    pen.stroke(outline);
  }
}

/** @param {import('../figure.js').Scene} scene @returns {Promise<Blob>} */
export function sceneToPng(scene) {
  const [width, height] = [scene.width + 2 * MARGIN, scene.height + 2 * MARGIN];
  const scale = Math.min(
    SCALE,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * scale,
    height: height * scale,
  });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  Object.assign(pen, { lineCap: 'round', lineJoin: 'round' }).scale(scale, scale);
  paint(pen, { type: 'rect', x: 0, y: 0, width, height, fill: 'paper' });
  paint(pen, { type: 'group', x: MARGIN, y: MARGIN, shapes: scene.shapes });
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(/** @type {Blob} */ (blob))));
}
