// The listings of RLE, LZ77 and LZ78, exactly as the panel shows them, against the core.

import { test } from '@playwright/test';
import { lz77, lz78, rle } from '../../dist/algotexte.mjs';
import { C_HELPERS, OCAML_HELPERS, cString, ocamlString } from './listings-run.js';
import {
  LANGUAGES,
  UNITS,
  accentFor,
  checkListings,
  codePoints,
  combinations,
  texts,
} from './listings.js';

const json = JSON.stringify;
const NAMES = { en: ['encode', 'decode', 'token'], fr: ['coder', 'decoder', 'jeton'] };

/** `limits` are the arguments after the text. */
const METHODS = {
  rle: {
    run: rle,
    choices: { order: ['count-first', 'value-first'], isList: [false, true] },
    limits: (k) => ({ maxRun: [255, 1, 3][k % 3] }),
    fields: ({ order }) => (order === 'value-first' ? ['symbol', 'count'] : ['count', 'symbol']),
  },
  lz77: {
    run: lz77,
    limits: (k) => ({ window: [4095, 1, 6][k % 3], maxLength: [15, 2][k % 2] }),
    fields: () => ['distance', 'length', 'symbol'],
  },
  lz78: { run: lz78, limits: () => ({}), fields: () => ['index', 'symbol'] },
};

// Each prints the fields of all the tokens, with a symbol as its code or else 0, and whether the
// tokens decode to the text.
const PROGRAMS = {
  python: (listing, [encode, decode], { cases }) => `${listing}
import json
for text, *limits in ${json(cases.map(({ text, limits }) => [text, ...limits]))}:
    tokens = ${encode}(text, *limits)
    fields = [x if type(x) is int else ord(x or "\\0") for token in tokens for x in token]
    print(json.dumps([fields, ${decode}(tokens) == text]))`,

  ocaml(listing, [encode, decode], { view, fields, isList, cases }) {
    const code = view !== 'rle' ? 'Option.fold ~none:0 ~some:Char.code' : isList ? '' : 'Char.code';
    const numbers = fields.map((field) => (field === 'symbol' ? `${code} symbol` : field));
    const calls = cases.map(({ text, limits }) => {
      const input = isList ? `[|${text.join(';')}|]` : ocamlString(text);
      return `let () = let tokens = ${encode} ${input} ${limits.join(' ')} in
        Printf.printf "[%s,%b]\\n" (list (List.concat_map flat tokens)) (${decode} tokens = ${input})`;
    });
    return `${listing}\n${OCAML_HELPERS}\nlet flat (${fields}) = [${numbers.join(';')}]\n${calls.join('\n')}`;
  },

  c(listing, [encode, decode, token], { view, fields, isList, cases }) {
    const members = listing.match(/typedef struct \{([^}]*)\}/)[1].match(/\w+(?=[,;])/g);
    const numbers = members.map(
      (name, k) => `${fields[k] === 'symbol' ? '255 & ' : ''}tokens[k].${name}`,
    );
    const comesBack = {
      rle: `${decode}(tokens, n, back) == size && !memcmp(back, text, size * sizeof *text)`,
      lz77: `${decode}(tokens, n, back) && !strcmp(back, text)`,
      lz78: `${decode}(tokens, n, file) && !strcmp(contents(file), text)`,
    }[view];
    const type = isList ? 'int' : 'char';
    const calls = cases.map(({ text, limits }) => {
      const input = isList ? `(int[]){${text}}` : cString(text);
      const size = isList ? text.length : Buffer.byteLength(text);
      const given = [input, ...(view === 'rle' ? [size] : []), ...limits];
      return `check(${input}, ${size}, ${encode}(${given}, tokens));`;
    });
    return `${listing}
${C_HELPERS}
${token} tokens[256];
${type} back[256];
void check(const ${type} *text, int size, int n) {
  FILE *file = ${view === 'lz78' ? 'tmpfile()' : 'NULL'};
  int all[1024], count = 0;
  (void)size, (void)file;
  for (int k = 0; k < n; k++) ${numbers.map((number) => `all[count++] = ${number}`)};
  printf("[");
  print_list(all, count);
  printf(",%s]\\n", ${comesBack} ? "true" : "false");
}
int main(void) {
  ${calls.join('\n')}
  return 0;
}`;
  },
};

function trial(view, code, { isList, ...attributes }) {
  const { run, limits, fields: fieldsFor } = METHODS[view];
  const [fields, unit] = [fieldsFor(attributes), isList ? undefined : attributes.unit];
  const cases = texts(`b${accentFor({ code, unit })}a`).map((word, k) => {
    const text = isList ? codePoints([...word]).map((point) => point % 97) : word;
    return { text, limits: Object.values(limits(k)), ...run(text, { unit, ...limits(k) }) };
  });
  const flat = (token) =>
    fields.map((field) => (field === 'symbol' ? codePoints([token.symbol ?? 0])[0] : token[field]));
  return {
    attributes: { ...attributes, text: String(cases[79].text) },
    program: (listing, lang) =>
      PROGRAMS[code](listing, NAMES[lang], { view, fields, isList, cases }),
    expected: cases.map(({ tokens }) => [tokens.flatMap(flat), true]),
  };
}

for (const code of LANGUAGES) {
  for (const [view, { choices }] of Object.entries(METHODS)) {
    test(`${view} in ${code} gives the core's tokens, and decodes them`, async ({ page }) => {
      const trials = combinations({ unit: UNITS, ...choices }).map((options) =>
        trial(view, code, options),
      );
      await checkListings(page, view, code, trials);
    });
  }
}
