// A picture travels without the dialog, so it carries its title, and with it its step or range.

import { group, text, textWidth } from '../figure.js';

/** @import { Scene, Shape } from '../figure.js' */

const [SIZE, ROOM] = [13, 26];

/** @param {Shape[]} shapes @param {string} title @returns {boolean} */
const shows = (shapes, title) =>
  shapes.some((shape) =>
    shape.type === 'group'
      ? shows(shape.shapes, title)
      : shape.type === 'text' && shape.text === title,
  );

/** @param {Scene} scene @param {string} title @returns {Scene} */
export function withCaption(scene, title) {
  if (shows(scene.shapes, title)) return scene;
  const caption = text(0, SIZE / 2, title, { size: SIZE, anchor: 'start', fill: 'muted' });
  return {
    ...scene,
    width: Math.max(scene.width, Math.ceil(textWidth(title, SIZE))),
    height: scene.height + ROOM,
    shapes: [caption, group(scene.shapes, { y: ROOM })],
  };
}
