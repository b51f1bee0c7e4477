// The Python and OCaml listings are written once. On a French page they take French names, those
// of the French pseudocode and sentences.

/**
 * @param {{ python?: string, ocaml?: string }} sources
 * @param {Record<string, string>} [names] The new name of each identifier that changes.
 */
export function renamed({ python, ocaml }, names = {}) {
  // A listing's marks ("@name") and the library's functions (".name") stay as they are.
  const rename = (/** @type {string | undefined} */ source) =>
    source?.replace(/@\S+|\.?\w+/g, (word) => (Object.hasOwn(names, word) ? names[word] : word));
  return { python: rename(python), ocaml: rename(ocaml) };
}

/** Whether OCaml's strings hold these symbols one for one. @param {import('./symbols.js').Sym[]} symbols */
export const areBytes = (symbols) =>
  symbols.every((symbol) => typeof symbol === 'number' || symbol < '\x80');
