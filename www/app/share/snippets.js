// The HTML to paste into course notes.

/** @typedef {import('../../view/stateful.js').State} State */

/** Past this, a snippet is no longer something to paste. */
const LONGEST_TEXT = 20_000;

/** Besides HTML's own, the signs that Markdown, MathJax and templates act on. @param {string} value */
const attribute = (value) =>
  `"${value.replace(/[&<>"'\n\r\t{}$`\\]/g, (c) => (c === '&' ? '&amp;' : `&#${c.charCodeAt(0)};`))}"`;

/**
 * Nothing for bytes, a NUL or a very long text, which an attribute cannot carry.
 * @param {State} state
 * @param {string} script The address of algotexte.js.
 */
export function elementSnippet({ view, settings, source }, script) {
  const data = source?.data;
  if (data instanceof Uint8Array || (data?.length ?? 0) > LONGEST_TEXT) return undefined;
  const values = Object.entries({ text: data, ...settings }).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value]],
  );
  if (values.some(([, value]) => value.includes('\0'))) return undefined;
  const attributes = values.map(([name, value]) => ` ${name}=${attribute(value)}`).join('');
  // Markdown leaves alone what is inside a <div>, but not a tag that it does not know.
  return `<script src=${attribute(script)}></script>\n<div><algo-${view}${attributes}></algo-${view}></div>`;
}

/** Where the script is removed, as Moodle may do, the frame keeps its fixed height. @param {string} link @param {string} title */
export const iframeSnippet = (link, title) =>
  `<iframe src=${attribute(link)} title=${attribute(title)} width="100%" height="720" style="border:0" allow="fullscreen"></iframe>
<script>addEventListener('message', (e) => { for (const f of document.querySelectorAll('iframe')) if (f.contentWindow === e.source && e.data?.algotexte === 'height') f.height = e.data.height; });</script>`;
