// In course notes the address does not hold a student's edits, so the tab's storage does.

export class Draft {
  /** The program that the page gave. @type {string | undefined} */
  original;
  /** @type {string | undefined} */
  #key;

  /** @param {import('./view.js').ProgramView} view */
  constructor(view) {
    this.view = view;
  }

  /** The page has given another program. Returns what the student had made of it, if anything. @param {string} program */
  begin(program) {
    const { element, isEmbedded } = this.view;
    const place = [...document.querySelectorAll(element.localName)].indexOf(element);
    this.original = isEmbedded ? program : undefined;
    this.#key = isEmbedded ? `algotexte ${location.pathname} ${place} ${program}` : undefined;
    return this.#use((key) => sessionStorage.getItem(key)) ?? undefined;
  }

  /** @param {string} program */
  keep(program) {
    this.#use((key) => sessionStorage.setItem(key, program));
  }

  /** @template T @param {(key: string) => T} work */
  #use(work) {
    try {
      return this.#key === undefined ? undefined : work(this.#key);
    } catch {
      // A sandboxed page has no storage.
    }
  }
}
