// The playground as one file. The build and "Save this page" both write it with this.

/**
 * @param {string} index The source of index.html.
 * @param {string} program The source of the function that is the whole of algotexte.js.
 * @param {string} [state] The example to open on, written as in a link.
 */
export function singleFilePage(index, program, state = '') {
  // In a script element these two would end it, or stop it from ending.
  const script = `(${program})();`.replace(/<(?=\/script|!--)/gi, '\\x3c');
  return index
    .replace(
      '<algo-playground>',
      () => `<algo-playground state="${state.replaceAll('&', '&amp;')}">`,
    )
    .replace('<script src="algotexte.js">', () => `<script>${script}`);
}
