// The searches' listings, exactly as the panel shows them, against the core.

import { test } from '@playwright/test';
import { search } from '../../dist/algotexte.mjs';
import { C_HELPERS, cString, ocamlString } from './listings-run.js';
import {
  LANGUAGES,
  UNITS,
  accentFor,
  checkListings,
  combinations,
  randomWords,
} from './listings.js';

const json = JSON.stringify;
const BAD_CHARACTER = ['except-last', 'whole-pattern', 'before-mismatch'];
const AFTER_MATCH = ['one', 'table', 'next-symbol'];
const SEARCH_OPTIONS = {
  naive: { overhang: [false, true] },
  'morris-pratt': {},
  kmp: {},
  automaton: {},
  horspool: { afterMatch: AFTER_MATCH },
  'bad-character': { badCharacter: BAD_CHARACTER, afterMatch: AFTER_MATCH },
  'boyer-moore': {
    badCharacter: BAD_CHARACTER,
    goodSuffix: ['strong', 'weak'],
    galil: [false, true],
  },
  'rabin-karp': { digits: ['code', 'letters', 'rank', 'decimal'], verify: [true, false] },
  sunday: {},
  'python-find': {},
};
/** Many collisions, the default, and the largest product that OCaml's integers hold. */
const HASHES = [
  { base: 1, modulus: 2 },
  { base: 26, modulus: 17 },
  { base: 256, modulus: 2 ** 31 - 1 },
  { base: 2 ** 30, modulus: 2 ** 32 - 1 },
];

function searchCases(options, accent) {
  const word = randomWords(1977);
  // To Python's mask, `!` is the same as `a`.
  const usual = `ab${accent}${options.algorithm === 'python-find' ? '!' : ''}`;
  const alphabet = { letters: 'azA', rank: 'aZc', decimal: '091' }[options.digits] ?? usual;
  return Array.from({ length: 120 }, (_, k) => {
    const symbols = alphabet.slice(0, 2 + (k % 2));
    const x = word(symbols, 1, 7);
    const t = word(alphabet, 0, 6) + x.repeat(k % 3) + word(symbols, 0, k % 40);
    return { t, x, hash: options.algorithm === 'rabin-karp' ? HASHES[(k >> 1) % 4] : {} };
  });
}

// A listing is run untouched, on a pattern that counts its reads. Once the reads of preprocessing
// are taken away, by a run on an empty text, each of the others is a comparison.
const PROGRAMS = {
  python: (listing, name, cases) => `${listing}
import json
reads = 0
class Counted:
    def __getitem__(self, k):
        global reads
        reads += 1
        return super().__getitem__(k)
class Bytes(Counted, bytes): pass
class Pattern(Counted, str):
    def encode(self): return Bytes(super().encode())
for t, x, *rest in ${json(cases.map(({ t, x, hash }) => [t, x, ...Object.values(hash)]))}:
    reads = 0
    ${name}("", Pattern(x), *rest)
    reads = -reads
    found = ${name}(t, Pattern(x), *rest)
    found = [] if found is None else [found] if type(found) is int else found
    print(json.dumps([found, reads]))`,

  ocaml: (listing, name, cases, stop) => `
let pattern = ref "" and reads = ref 0
module String = struct
  include String
  let get u k = if u == !pattern then incr reads; get u k
end
${listing}
let () = List.iter (fun (t, x, b, q) ->
  let run t = ${name} t x ${cases[0].hash.base ? 'b q' : ''} in
  pattern := x; reads := 0;
  ignore (run "");
  reads := - !reads;
  let found = ${stop === 'first' ? 'Option.to_list' : ''} (run t) in
  Printf.printf "[[%s],%d]\\n" (String.concat "," (List.map string_of_int found)) !reads)
[${cases.map(({ t, x, hash }) => [ocamlString(t), ocamlString(x), hash.base ?? 0, hash.modulus ?? 0]).join(';')}]`,

  // Here the compiler counts the comparisons of two bytes.
  c(listing, name, cases, stop) {
    const rest = `x${cases[0].hash.base ? ', one.b, one.q' : ''}${stop === 'all' ? ', at' : ''}`;
    const rows = cases.map(
      ({ t, x, hash }) => `{${[cString(t), cString(x), hash.base ?? 0, hash.modulus ?? 0]}}`,
    );
    return `${listing}
${C_HELPERS}
const struct test { const char *t, *x; long long b, q; } tests[] = {${rows}};
int main(void) {
  for (int k = 0; k < ${cases.length}; k++) {
    struct test one = tests[k];
    const char *x = one.x;
    int at[256];
    byte_comparisons = 0;
    ${name}("", ${rest});
    byte_comparisons = -byte_comparisons;
    int n = ${name}(one.t, ${rest});
    ${stop === 'first' ? 'at[0] = n, n = n != -1;' : ''}
    printf("[");
    print_list(at, n);
    printf(",%ld]\\n", byte_comparisons);
  }
  return 0;
}`;
  },
};
const NAMES = { en: 'search', fr: 'recherche' };

function trial(code, options) {
  const cases = searchCases(options, accentFor({ code, ...options }));
  return {
    attributes: { ...options, text: cases[1].t, pattern: cases[1].x },
    program: (listing, lang) => PROGRAMS[code](listing, NAMES[lang], cases, options.stop),
    expected: cases.map(({ t, x, hash }) => {
      const { matches, comparisons } = search(t, x, { ...options, ...hash });
      return [[...matches], comparisons];
    }),
  };
}

for (const code of LANGUAGES) {
  for (const [algorithm, own] of Object.entries(SEARCH_OPTIONS)) {
    test(`${algorithm} in ${code} finds and counts as the core does`, async ({ page }) => {
      const choices = { algorithm: [algorithm], stop: ['all', 'first'], unit: UNITS, ...own };
      const trials = combinations(choices).map((options) => trial(code, options));
      await checkListings(page, 'search', code, trials);
    });
  }
}
