// The files that a figure can become.

import { withCaption } from './caption.js';
import { sceneToLatex } from './latex-scene.js';
import { tableToLatex } from './latex-table.js';
import { sceneToPng } from './png.js';
import { sceneToSvg } from './svg.js';
import { columnWidths, isProse, tableScene } from './table-scene.js';
import { tableToMarkdown, tableToText } from './table-text.js';

/**
 * @param {import('../figure.js').Figure} figure
 * @returns {Record<string, () => Blob | Promise<Blob>>} By file extension.
 */
export function formatsOf({ title, scene, table }) {
  /** @param {string} text @param {string} type */
  const file = (text, type) => new Blob([text], { type: `${type};charset=utf-8` });
  /** @type {ReturnType<typeof formatsOf>} */
  const formats = {};
  const picture =
    scene ?? (table && !columnWidths(table).some(isProse) ? tableScene(table) : undefined);
  if (picture) {
    formats.svg = () => file(sceneToSvg(withCaption(picture, title), title), 'image/svg+xml');
    formats.png = () => sceneToPng(withCaption(picture, title));
  }
  if (table) {
    formats.tex = () => file(tableToLatex(table, title), 'text/x-tex');
    formats.md = () => file(tableToMarkdown(table, title), 'text/markdown');
    formats.txt = () => file(tableToText(table, title), 'text/plain');
  }
  if (scene) formats.tex = () => file(sceneToLatex(scene, title), 'text/x-tex');
  return formats;
}
