// Listings are real source files. A comment that starts with "@" is for us, and is not shown:
//   @compare        the line lights up at steps tagged "compare"
//   @stop=first     the line is there only when that setting has one of the values (a|b)

const ANNOTATION = /\s*(?:#|\/\/|\(\*) (@.*?)(?: \*\))?$/;

/**
 * @param {string} source
 * @param {Record<string, unknown>} settings The value in force of each setting that lines name.
 * @returns {{ text: string, tags: string[] }[]}
 */
export function readListing(source, settings) {
  return source
    .trimEnd()
    .split(/\r?\n/)
    .flatMap((line) => {
      const marks = line.match(ANNOTATION)?.[1].split(' ') ?? [];
      const tags = marks.map((mark) => mark.slice(1));
      const holds = (/** @type {string} */ tag) => {
        const [name, values] = tag.split('=');
        return values === undefined || values.split('|').includes(String(settings[name]));
      };
      return tags.every(holds) ? { text: line.replace(ANNOTATION, ''), tags } : [];
    });
}

/**
 * Of pseudocode in each language, the one function that has a line tagged `tag`; else the first.
 * @param {{ fr: string, en: string }} listings
 * @param {string | undefined} tag
 */
export function functionTagged(listings, tag) {
  const [fr, en] = [listings.fr, listings.en].map((listing) => {
    const functions = listing.split(/\r?\n\r?\n/);
    return functions.find((source) => source.split(/\s/).includes(`@${tag}`)) ?? functions[0];
  });
  return { fr, en };
}
