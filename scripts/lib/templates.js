// Lit's templates are indented for reading, and a minifier leaves strings as they are.

import { parse } from 'acorn';
import { simple } from 'acorn-walk';

const TAGS = ['html', 'svg'];
/** An element whose white space shows, unless it is left empty. */
const PREFORMATTED = /<(pre|textarea)\b[^>]*>(?!<\/\1)/;

/**
 * The same module, with one space for each line break and its indentation in `html` and `svg`
 * templates. Every other string is left as it is.
 * @param {string} source
 */
export function unindentTemplates(source) {
  /** @type {import('acorn').TemplateElement[]} */
  const pieces = [];
  simple(parse(source, { ecmaVersion: 'latest', sourceType: 'module' }), {
    TaggedTemplateExpression({ tag, quasi: { quasis } }) {
      const markup = quasis.map(({ value }) => value.raw).join('…');
      const isMarkup = tag.type === 'Identifier' && TAGS.includes(tag.name);
      if (isMarkup && !PREFORMATTED.test(markup)) pieces.push(...quasis);
    },
  });
  // From the end, so that the positions of the others hold.
  return pieces
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end, value }) =>
        text.slice(0, start) + value.raw.replace(/[ \t]*\n[ \t\n]*/g, ' ') + text.slice(end),
      source,
    );
}
