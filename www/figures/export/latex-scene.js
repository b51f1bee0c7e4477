// A scene as TikZ.

import { DEFAULT_TEXT_SIZE } from '../figure.js';
import { PAGE_HEIGHT, PAGE_WIDTH, wholeDocument } from './latex-document.js';
import { codePointOf, hasGlyph, latexText } from './latex-text.js';
import { MARGIN, inkOf } from './paper.js';

/** @import { Colour, Scene, Shape, Text } from '../figure.js' */

/** The points in a unit of a scene: where the page has room, and the fewest that can be read. */
const [POINTS, FEWEST_POINTS] = [0.7, 0.3];
const OVERLAP = 20;
/** TeX keeps a whole page in memory, and each band is a copy of every shape. */
const SHAPES_ON_A_PAGE = 7000;

const round = (/** @type {number} */ value) => +value.toFixed(2);

/** @param {Text} shape @param {number} scale @param {string} colour @param {string} at */
function textNode(
  { text, size = DEFAULT_TEXT_SIZE, anchor = 'middle', mono, bold },
  scale,
  colour,
  at,
) {
  // A symbol with no glyph has only its own cell to give its code point in.
  const isCode = [...text].length === 1 && !hasGlyph(text);
  const points = round(size * scale * (isCode ? 0.5 : 1.08));
  const font = `\\fontsize{${points}}{${points}}${mono ? '\\ttfamily' : '\\sffamily'}${bold ? '\\bfseries' : ''}`;
  const side = { start: 'base west', middle: 'base', end: 'base east' }[anchor];
  const content = isCode ? `\\shortstack{U+\\\\[-2pt]${codePointOf(text)}}` : latexText(text);
  return `\\node[anchor=${side},text=${colour},font=${font}] at ${at} {${content}};`;
}

/** @param {Scene} scene @param {string} title */
export function sceneToLatex(scene, title) {
  const [width, height] = [scene.width + 2 * MARGIN, scene.height + 2 * MARGIN];
  const across = Math.max(FEWEST_POINTS, PAGE_WIDTH / width);
  const scale = Math.min(POINTS, across, PAGE_HEIGHT / height);
  /** @type {Set<Colour>} */
  const used = new Set();
  const colour = (/** @type {Colour} */ name) => (used.add(name), `algo${name}`);

  /** @param {Shape} shape @param {number} left @param {number} top @returns {string[]} */
  function write(shape, left, top) {
    /** @param {number} x @param {number} y */
    const at = (x, y) => `(${round((left + x) * scale)},${round(-(top + y) * scale)})`;
    if (shape.type === 'group')
      return shape.shapes.flatMap((s) => write(s, left + (shape.x ?? 0), top + (shape.y ?? 0)));
    if (shape.type === 'text') {
      const baseline = at(shape.x, shape.y + 0.35 * (shape.size ?? DEFAULT_TEXT_SIZE));
      return [textNode(shape, scale, colour(shape.fill ?? 'ink'), baseline)];
    }
    const style = [
      shape.fill && `fill=${colour(shape.fill)}`,
      shape.stroke &&
        `draw=${colour(shape.stroke)},line width=${round((shape.thickness ?? 1) * scale)}`,
      shape.dashed && 'densely dashed',
      shape.type === 'rect' &&
        shape.radius &&
        `rounded corners=${round(Math.min(shape.radius, shape.width / 2, shape.height / 2) * scale)}`,
    ];
    const path = `\\path[${style.filter(Boolean).join(',')}]`;
    if (shape.type === 'circle')
      return [`${path} ${at(shape.x, shape.y)} circle[radius=${round(shape.radius * scale)}];`];
    if (shape.type === 'rect') {
      return [
        `${path} ${at(shape.x, shape.y)} rectangle ${at(shape.x + shape.width, shape.y + shape.height)};`,
      ];
    }
    const joints = shape.curved ? [' .. ', ' .. controls ', ' and '] : [' -- '];
    const points = shape.points.map(
      ([x, y], index) => (index ? joints[index % joints.length] : '') + at(x, y),
    );
    return points.length > 1
      ? [`${path} ${points.join('')}${shape.closed ? ' -- cycle' : ''};`]
      : [];
  }

  const drawing = scene.shapes.flatMap((shape) => write(shape, MARGIN, MARGIN));
  const [right, bottom] = [round(width * scale), round(-height * scale)];
  const colours = [...used].map(
    (name) => `\\definecolor{algo${name}}{HTML}{${inkOf(name).slice(1).toUpperCase()}}`,
  );
  const picture = [
    '\\begin{tikzpicture}[x=1pt,y=1pt,inner sep=0pt,line cap=round,line join=round]',
    `\\clip (0,0) rectangle (${right},${bottom});`,
    ...drawing,
    '\\end{tikzpicture}',
  ];
  const body = right > PAGE_WIDTH ? inBands(picture, right, bottom) : picture;
  return wholeDocument(title, ['tikz'], [...colours, ...body]);
}

/** One part under another, each repeating the end of the last. @param {string[]} picture @param {number} right @param {number} bottom */
function inBands(picture, right, bottom) {
  /** @type {string[]} */
  const bands = [];
  const onAPage = Math.max(1, Math.floor(SHAPES_ON_A_PAGE / picture.length));
  for (let left = 0; left + OVERLAP < right; left += PAGE_WIDTH - OVERLAP) {
    const clip = `\\clip (${left},0) rectangle (${left + PAGE_WIDTH},${bottom});`;
    const whole = '\\node[anchor=north west,inner sep=0pt] {\\usebox{\\algofigure}};';
    const turn = bands.length > 0 && bands.length % onAPage === 0 ? '\\clearpage' : '';
    bands.push(`${turn}\\tikz[x=1pt,y=1pt]{${clip}${whole}}\\par\\medskip`);
  }
  return ['\\newsavebox{\\algofigure}\\sbox{\\algofigure}{%', ...picture, '}', ...bands];
}
