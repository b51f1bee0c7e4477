// The HTML to paste into course notes. Each snippet is one line, so it can be indented as a whole.

/** @typedef {import('../../view/stateful.js').State} State */

/** Past this, a snippet is no longer something to paste. */
const LONGEST_TEXT = 20_000;

/** HTML's own signs, line ends, and what Markdown, MathJax and templates act on inside a tag. */
// eslint-disable-next-line no-control-regex -- they are what must be escaped
const ACTIVE = /[&<>"'\0-\x1f\u2028\u2029{}$`\\[\]*|]|\+(?=\+)/g;

/** @param {string} value */
const attribute = (value) =>
  `"${value.replace(ACTIVE, (sign) => (sign === '&' ? '&amp;' : `&#${sign.charCodeAt(0)};`))}"`;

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
  // Markdown takes a <div> for a block, but not a tag that it does not know.
  return `<div><script src=${attribute(script)}></script><algo-${view}${attributes}></algo-${view}></div>`;
}

/** It is an attribute because, in an indented block, Markdown reads the content of a script. */
const FOLLOW_HEIGHT =
  "var f=this;self.addEventListener('message',function(e){if(e.source==f.contentWindow)f.height=e.data.height});f.contentWindow.postMessage('algotexte','&#42;')";

/** Where scripts are removed, as Moodle may do, the frame keeps its fixed height. @param {string} link @param {string} title */
export const iframeSnippet = (link, title) =>
  `<iframe src=${attribute(link)} title=${attribute(title)} width="100%" height="720" style="border:0" allow="fullscreen" onload="${FOLLOW_HEIGHT}"></iframe>`;
