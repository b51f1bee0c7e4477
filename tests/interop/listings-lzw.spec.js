// LZW's listings, exactly as the panel shows them, against the core.

import { test } from '@playwright/test';
import { lzw } from '../../dist/algotexte.mjs';
import { C_HELPERS, OCAML_HELPERS, cString, ocamlString } from './listings-run.js';
import {
  LANGUAGES,
  UNITS,
  accentFor,
  asCharacter,
  checkListings,
  codePoints,
  combinations,
  texts,
} from './listings.js';

const json = JSON.stringify;

// Each prints the codes, and whether they decode to the text. With a clear code, they must do so
// when they are sent twice: `twice` holds them, with no end code in the middle.
const PROGRAMS = {
  python: (listing, [encode, decode], cases) => `${listing}
import json
for text, twice, alphabet, *numbers in ${json(cases.map(({ text, twice, alphabet, numbers }) => [text, twice, alphabet.map(asCharacter), ...numbers]))}:
    alphabet = globals().get("ALPHABET", alphabet)
    codes = ${encode}(text, alphabet, *numbers)
    clears = not twice or ${decode}(twice, alphabet, *numbers) == text + text
    print(json.dumps([codes, clears and ${decode}(codes, alphabet, *numbers) == text]))`,

  ocaml: (listing, [encode, decode], cases) => `${listing}
${OCAML_HELPERS}
${cases
  .map(({ text, twice, alphabet, numbers }) => {
    const symbols = alphabet.length < 128 ? ocamlString(codePoints(alphabet)) : 'alphabet';
    const rest = [symbols, ...numbers].join(' ');
    const clears =
      twice.length > 0 ? `${decode} [${twice.join(';')}] ${rest} = text ^ text` : 'true';
    return `let () = let text = ${ocamlString(text)} in let codes = ${encode} text ${rest} in
      Printf.printf "[%s,%b]\\n" (list codes) (${clears} && ${decode} codes ${rest} = text)`;
  })
  .join('\n')}`,

  // C must also refuse a code that cannot exist, and leak nothing then.
  c(listing, [encode, decode, fill], cases) {
    const isFixed = cases[0].numbers.length > 1;
    const rest = `alphabet, size, ${isFixed ? 'width, ' : ''}first`;
    const clears = `int once = n - ${2 * cases[0].codes.length - cases[0].twice.length};
  memmove(codes + once, codes, n * sizeof(int));
  is_sound &= ${decode}(codes, n += once, ${rest}, file = tmpfile());
  const char *both = contents(file);
  is_sound &= !strncmp(both, text, strlen(text)) && !strcmp(both + strlen(text), text);`;
    const calls = cases.map(({ text, alphabet, numbers }) => {
      const given = [cString(codePoints(alphabet)), alphabet.length];
      const symbols = alphabet.length < 128 ? given : ['all', `${fill}(all)`];
      return `check(${[cString(text), ...symbols, ...numbers]});`;
    });
    return `${listing}
${C_HELPERS}
char all[256];
void check(const char *text, const char *alphabet, int size, ${isFixed ? 'int width,' : ''} int first) {
  int codes[512], n = ${encode}(text, ${rest}, codes);
  printf("[");
  print_list(codes, n);
  FILE *file = tmpfile();
  int is_sound = ${decode}(codes, n, ${rest}, file) && !strcmp(contents(file), text);
  ${cases[0].twice.length > 0 ? clears : ''}
  codes[n - 1] = 9999;
  is_sound &= !${decode}(codes, n, ${rest}, file = tmpfile());
  fclose(file);
  printf(",%s]\\n", is_sound ? "true" : "false");
}
int main(void) {
  ${calls.join('\n')}
  return 0;
}`;
  },
};
const NAMES = { en: ['encode', 'decode', 'fill'], fr: ['coder', 'decoder', 'remplir'] };

const CHOICES = {
  unit: UNITS,
  alphabet: ['bytes', 'ascii', 'used', 'first-seen', [...'zcab']],
  clearCode: [false, true],
  endCode: [false, true],
  isFixed: [false, true],
};

/** A width and first codes that leave so few codes that the longer texts fill the dictionary. */
const CROWDED = { bytes: [9, [0, 245]], ascii: [8, [0, 120]] };

function trial(code, { isFixed, ...options }) {
  const isAscii = options.alphabet === 'ascii' || Array.isArray(options.alphabet);
  const accent = options.alphabet === 'bytes' ? 'é' : accentFor({ code, ...options });
  const [bits, firstCodes] = CROWDED[options.alphabet] ?? [4, [0, 1]];
  const width = isFixed ? bits : undefined;
  const cases = texts(`ba${isAscii ? 'z' : accent}c`).map((text, k) => {
    const firstCode = firstCodes[k % 3 ? 1 : 0];
    const numbers = isFixed ? [width, firstCode] : [firstCode];
    const { codes, alphabet } = lzw(text, { ...options, width, firstCode });
    const twice = options.clearCode
      ? [...codes.slice(0, options.endCode ? -1 : undefined), ...codes]
      : [];
    return { text, numbers, codes, alphabet, twice };
  });
  return {
    attributes: { ...options, width, text: cases[79].text },
    program: (listing, lang) => PROGRAMS[code](listing, NAMES[lang], cases),
    expected: cases.map(({ codes }) => [codes, true]),
  };
}

for (const code of LANGUAGES) {
  test(`LZW in ${code} gives the core's codes, and decodes them`, async ({ page }) => {
    const trials = combinations(CHOICES).map((options) => trial(code, options));
    await checkListings(page, 'lzw', code, trials);
  });
}
