// A table as Markdown or as plain text.

import { cellOf } from '../figure.js';

/** @typedef {import('../figure.js').Table} Table */

/** Flavours disagree on a backslash before the second group, and all read entities. @param {string} text */
const escapeMarkdown = (text) =>
  text.replace(/[\\`*_[\]{}#]|([&<>|$~^\r\n]|=(?==)|:(?=[\w/]))/g, (c, needsEntity) =>
    needsEntity ? `&#${c.charCodeAt(0)};` : `\\${c}`,
  );

/** Cells padded to their column's width. @param {Table} table @param {(text: string) => string} escape */
function aligned({ rows }, escape) {
  const texts = rows.map((row) => row.map((cell) => escape(cellOf(cell).text)));
  const length = (/** @type {string} */ text) => [...text].length;
  const widths = texts[0].map((_, c) =>
    texts.reduce((most, row) => Math.max(most, length(row[c] ?? '')), 3),
  );
  const [heading, ...body] = texts.map((row) =>
    row.map((text, c) => text + ' '.repeat(widths[c] - length(text))),
  );
  return [heading, widths.map((width) => '-'.repeat(width)), ...body];
}

/** @param {Table} table @param {string} title */
export function tableToMarkdown(table, title) {
  const lines = aligned(table, escapeMarkdown).map((row) => `| ${row.join(' | ')} |`);
  return `**${escapeMarkdown(title)}**\n\n${lines.join('\n')}\n`;
}

/** @param {Table} table @param {string} title */
export function tableToText(table, title) {
  const lines = aligned(table, String).map((row) => row.join('  ').trimEnd());
  return `${title}\n\n${lines.join('\n')}\n`;
}
