// The listings of prefix codes, exactly as the panel shows them, against the core.

import { test } from '@playwright/test';
import { huffman, shannonFano } from '../../dist/algotexte.mjs';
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

// Each prints the codes, the coded text, the serialised tree, and whether both read back.
const PROGRAMS = {
  python: (listing, [build, codes, encode, decode, write, read], cases) => `${listing}
import json
for text in ${json(cases)}:
    tree = ${build}(text)
    code = ${codes}(tree)
    bits, marks = ${encode}(text, code), ${write}(tree)
    is_sound = ${decode}(bits, tree) == text and ${read}(iter(marks)) == tree
    print(json.dumps([[code[c] for c in sorted(code)], bits, list(map(ord, marks)), is_sound]))`,

  ocaml: (listing, [build, codes, encode, decode, write, read], cases) => `${listing}
${OCAML_HELPERS}
let () = List.iter (fun text ->
  let tree = ${build} text in
  let code = ${codes} tree "" in
  let bits = ${encode} text code and marks = String.to_seq (${write} tree) in
  let waiting = Queue.of_seq marks in
  Printf.printf "[[\\"%s\\"],%S,%s,%b]\\n"
    (String.concat "\\",\\"" (List.map snd (List.sort compare code))) bits
    (list (List.map Char.code (List.of_seq marks)))
    (${decode} bits tree = text && ${read} (fun () -> Queue.pop waiting) = tree))
[${cases.map(ocamlString).join(';')}]`,

  c: (listing, [build, codes, encode, decode, write, read, release], cases) => `${listing}
${C_HELPERS}
void check(const char *text) {
  static char code[256][256], bits[4096], marks[1024];
  memset(code, 0, sizeof code);
  void *tree = ${build}(text);
  ${codes}(tree, "", code);
  const char *before = "[[";
  for (int c = 0; c < 256; c++)
    if (*code[c]) printf("%s\\"%s\\"", before, code[c]), before = ",";
  FILE *file;
  ${encode}(text, code, file = tmpfile());
  printf("],\\"%s\\",", strcpy(bits, contents(file)));
  ${write}(tree, file = tmpfile());
  rewind(file);
  void *copy = ${read}(file);
  int n = strlen(strcpy(marks, contents(file))), numbers[1024];
  for (int k = 0; k < n; k++) numbers[k] = (unsigned char)marks[k];
  print_list(numbers, n);
  ${decode}(bits, copy, file = tmpfile());
  printf(",%s]\\n", strcmp(contents(file), text) ? "false" : "true");
  ${release}(tree), ${release}(copy);
}
int main(void) {
  ${cases.map((text) => `check(${cString(text)});`).join('\n')}
  return 0;
}`,
};
const NAMES = {
  en: ['build', 'read_codes', 'encode', 'decode', 'serialise', 'read_tree', 'free_tree'],
  fr: ['construire', 'lire_codes', 'coder', 'decoder', 'serialiser', 'relire', 'liberer'],
};

const leafOrder = ['symbol', 'first-seen', 'reverse'];
const BUILT = [
  ...combinations({ unit: UNITS, leafOrder, ties: ['merged-last', 'merged-first'] }),
  ...combinations({
    unit: ['char'],
    ties: ['merged-last', 'before-leaves'],
    lighter: ['left', 'right'],
  }).slice(1),
  ...combinations({ unit: UNITS, leafOrder, method: ['shannon-fano'] }),
];

function trial(code, { method, ...options }) {
  const build = method ? shannonFano : huffman;
  const cases = texts(`b${accentFor({ code, ...options })}a#*d c`);
  return {
    attributes: { ...options, method, text: cases[79] },
    program: (listing, lang) => PROGRAMS[code](listing, NAMES[lang], cases),
    expected: cases.map((text) => {
      const { codes, preorder } = build(text, options);
      const symbols = options.unit === 'byte' ? Buffer.from(text) : text;
      const bits = [...symbols].map((one) => codes.find(({ symbol }) => symbol === one).code);
      return [codes.map((row) => row.code), bits.join(''), codePoints(preorder), true];
    }),
  };
}

// A given code's listing builds nothing: its tree is read from the marks.
const TREE = '##*e*a##*z*k*h';
const READERS = {
  python: (build, read) => `def ${build}(text): return ${read}(iter("${TREE}"))`,
  ocaml: (build, read) => `let ${build} _ =
    let marks = Queue.of_seq (String.to_seq "${TREE}") in ${read} (fun () -> Queue.pop marks)`,
  c: (build, read) => `void *${build}(const char *text) {
    (void)text;
    FILE *marks = tmpfile();
    fputs("${TREE}", marks), rewind(marks);
    void *root = ${read}(marks);
    return fclose(marks), root;
  }`,
};

const givenTrial = (code) => ({
  attributes: { codebook: TREE, text: 'hazek' },
  program(listing, lang) {
    const names = NAMES[lang];
    return PROGRAMS[code](`${listing}\n${READERS[code](names[0], names[5])}`, names, ['hazek']);
  },
  expected: [[['01', '00', '11', '101', '100'], '110110000101', codePoints([...TREE]), true]],
});

for (const code of LANGUAGES) {
  test(`prefix codes in ${code} are the core's`, async ({ page }) => {
    const trials = [...BUILT.map((options) => trial(code, options)), givenTrial(code)];
    await checkListings(page, 'huffman', code, trials);
  });
}
