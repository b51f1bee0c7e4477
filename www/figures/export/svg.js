// A scene as a standalone SVG file.

import { DEFAULT_TEXT_SIZE, pathData } from '../figure.js';
import { FONTS, MARGIN, inkOf } from './paper.js';

/** @import { Scene, Shape } from '../figure.js' */

/** XML has no way at all to write most control characters. @param {string} text */
const escape = (text) =>
  text
    .replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`)
    .replace(/[\p{Cc}\ufffe\uffff]/gu, '\ufffd');

/** @param {string} name @param {Record<string, string | number | false | undefined>} attributes @param {string} [content] */
function element(name, attributes, content) {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false
      ? ''
      : ` ${key}="${typeof value === 'number' ? +value.toFixed(2) : value}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** @param {Shape} shape @returns {string} */
function write(shape) {
  if (shape.type === 'group') {
    const { x = 0, y = 0 } = shape;
    return element(
      'g',
      { transform: Boolean(x || y) && `translate(${x} ${y})` },
      shape.shapes.map(write).join('\n'),
    );
  }
  if (shape.type === 'text') {
    const { x, y, size = DEFAULT_TEXT_SIZE, anchor = 'middle', fill = 'ink', mono, bold } = shape;
    const font = {
      'font-size': size,
      'font-family': mono && FONTS.mono,
      'font-weight': bold && 700,
    };
    return element(
      'text',
      { x, y: y + 0.35 * size, ...font, 'text-anchor': anchor, fill: inkOf(fill) },
      escape(shape.text),
    );
  }
  const paint = {
    fill: shape.fill ? inkOf(shape.fill) : 'none',
    stroke: shape.stroke && inkOf(shape.stroke),
    'stroke-width': shape.thickness,
    'stroke-dasharray': shape.dashed && '4 4',
  };
  if (shape.type === 'path') return element('path', { d: pathData(shape), ...paint });
  if (shape.type === 'circle')
    return element('circle', { cx: shape.x, cy: shape.y, r: shape.radius, ...paint });
  const { x, y, width, height, radius } = shape;
  return element('rect', { x, y, width, height, rx: radius, ...paint });
}

/** @param {Scene} scene @param {string} title */
export function sceneToSvg(scene, title) {
  const [width, height] = [scene.width + 2 * MARGIN, scene.height + 2 * MARGIN];
  const content = [
    element('title', {}, escape(title)),
    element('rect', { width, height, fill: inkOf('paper') }),
    write({ type: 'group', x: MARGIN, y: MARGIN, shapes: scene.shapes }),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    'font-family': FONTS.sans,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'xml:space': 'preserve',
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}
