// The listings, exactly as the panel shows them, against the core.

import { expect, test } from '@playwright/test';
import { huffman, lzw, search } from '../../dist/algotexte.mjs';
import { installDebianPackages } from '../../scripts/lib/install.js';
import { which } from '../../scripts/lib/shell.js';
import { combinations, ocamlString, randomWords, run, shownListings } from './listings.js';

const json = JSON.stringify;
const UNITS = ['char', 'byte'];
const BAD_CHARACTER = ['except-last', 'whole-pattern', 'before-mismatch'];
const SEARCH_OPTIONS = {
  naive: {},
  'morris-pratt': {},
  kmp: {},
  automaton: {},
  horspool: { afterMatch: ['one', 'table'] },
  'bad-character': { badCharacter: BAD_CHARACTER },
  'boyer-moore': {
    badCharacter: BAD_CHARACTER,
    goodSuffix: ['strong', 'weak'],
    galil: [false, true],
  },
  'rabin-karp': { digits: ['code', 'letters', 'decimal'], verify: [true, false] },
  sunday: {},
};
/** Many collisions, the default, and the largest product that OCaml's integers hold. */
const HASHES = [
  { base: 1, modulus: 2 },
  { base: 26, modulus: 17 },
  { base: 256, modulus: 2 ** 31 - 1 },
  { base: 2 ** 30, modulus: 2 ** 32 - 1 },
];

test.beforeAll(() => {
  if (!which('python3') || !which('ocaml')) installDebianPackages(['python3', 'ocaml-interp']);
});

/** OCaml has a listing in characters only where they are bytes too. */
const accentFor = ({ code, unit }) => (code === 'ocaml' && unit === 'char' ? 'z' : 'é');

function searchCases(options, accent) {
  const word = randomWords(1977);
  const alphabet = { letters: 'azc', decimal: '091' }[options.digits] ?? `ab${accent}`;
  return Array.from({ length: 120 }, (_, k) => {
    const symbols = alphabet.slice(0, 2 + (k % 2));
    const x = word(symbols, 1, 7);
    const t = word(alphabet, 0, 6) + x.repeat(k % 3) + word(symbols, 0, k % 40);
    return { t, x, hash: options.algorithm === 'rabin-karp' ? HASHES[(k >> 1) % 4] : {} };
  });
}

// A listing is run untouched, on a pattern that counts its reads. Once the reads of preprocessing
// are taken away, by a run on an empty text, each of the others is a comparison.
const SEARCH_PROGRAMS = {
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
};

for (const code of ['python', 'ocaml']) {
  for (const [algorithm, own] of Object.entries(SEARCH_OPTIONS)) {
    test(`${algorithm} in ${code} finds and counts as the core does`, async ({ page }) => {
      const choices = { algorithm: [algorithm], stop: ['all', 'first'], unit: UNITS, ...own };
      for (const options of combinations(choices)) {
        const cases = searchCases(options, accentFor({ code, ...options }));
        const expected = cases.map(({ t, x, hash }) => {
          const { matches, comparisons } = search(t, x, { ...options, ...hash });
          return [[...matches], comparisons];
        });
        const input = { text: cases[1].t, pattern: cases[1].x };
        const { en, fr } = await shownListings(page, 'search', { ...options, ...input, code });
        for (const [name, listing] of Object.entries({ search: en, recherche: fr })) {
          const program = SEARCH_PROGRAMS[code](listing, name, cases, options.stop);
          expect(run(code, program), `${name} with ${json(options)}`).toEqual(expected);
        }
      }
    });
  }
}

/** Texts full of ties and repeats, among them some of a single symbol. */
function texts(alphabet) {
  const word = randomWords(1952);
  return Array.from({ length: 80 }, (_, k) => word(alphabet.slice(0, 1 + (k % 8)), 1, 1 + k));
}

/** A symbol as a listing holds it: a byte is the character of that code. */
const asCharacter = (symbol) => (typeof symbol === 'number' ? String.fromCharCode(symbol) : symbol);
const codePoints = (symbols) => symbols.map((symbol) => asCharacter(symbol).codePointAt(0));

const OCAML_LIST = `let list numbers = "[" ^ String.concat "," (List.map string_of_int numbers) ^ "]"`;

// Each prints the codes, the coded text, the serialised tree, and whether both read back.
const HUFFMAN_PROGRAMS = {
  python: (listing, [build, codes, encode, decode, write, read], cases) => `${listing}
import json
for text in ${json(cases)}:
    tree = ${build}(text)
    code = ${codes}(tree)
    bits, marks = ${encode}(text, code), ${write}(tree)
    is_sound = ${decode}(bits, tree) == text and ${read}(iter(marks)) == tree
    print(json.dumps([[code[c] for c in sorted(code)], bits, list(map(ord, marks)), is_sound]))`,

  ocaml: (listing, [build, codes, encode, decode, write, read], cases) => `${listing}
${OCAML_LIST}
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
};
const HUFFMAN_NAMES = {
  en: ['build', 'read_codes', 'encode', 'decode', 'serialise', 'read_tree'],
  fr: ['construire', 'lire_codes', 'coder', 'decoder', 'serialiser', 'relire'],
};

// Each prints the codes, and whether they decode to the text.
const LZW_PROGRAMS = {
  python: (listing, [encode, decode], cases) => `${listing}
import json
for text, alphabet, *numbers in ${json(cases.map(({ text, alphabet, numbers }) => [text, alphabet.map(asCharacter), ...numbers]))}:
    alphabet = globals().get("ALPHABET", alphabet)
    codes = ${encode}(text, alphabet, *numbers)
    print(json.dumps([codes, ${decode}(codes, alphabet, *numbers) == text]))`,

  ocaml: (listing, [encode, decode], cases) => `${listing}
${OCAML_LIST}
${cases
  .map(({ text, alphabet, numbers }) => {
    const symbols = alphabet.length < 128 ? ocamlString(codePoints(alphabet)) : 'alphabet';
    const rest = [symbols, ...numbers].join(' ');
    return `let () = let text = ${ocamlString(text)} in let codes = ${encode} text ${rest} in
      Printf.printf "[%s,%b]\\n" (list codes) (${decode} codes ${rest} = text)`;
  })
  .join('\n')}`,
};
const LZW_NAMES = { en: ['encode', 'decode'], fr: ['coder', 'decoder'] };

for (const code of ['python', 'ocaml']) {
  test(`Huffman in ${code} gives the core's codes`, async ({ page }) => {
    const leafOrder = ['symbol', 'first-seen', 'reverse'];
    const ties = ['merged-last', 'merged-first'];
    for (const options of combinations({ unit: UNITS, leafOrder, ties })) {
      const cases = texts(`b${accentFor({ code, ...options })}a#*d c`);
      const expected = cases.map((text) => {
        const { codes, preorder } = huffman(text, options);
        const symbols = options.unit === 'byte' ? Buffer.from(text) : text;
        const bits = [...symbols].map((one) => codes.find(({ symbol }) => symbol === one).code);
        return [codes.map((row) => row.code), bits.join(''), codePoints(preorder), true];
      });
      const shown = await shownListings(page, 'huffman', { ...options, text: cases[79], code });
      for (const [lang, listing] of Object.entries(shown)) {
        const program = HUFFMAN_PROGRAMS[code](listing, HUFFMAN_NAMES[lang], cases);
        expect(run(code, program), `${lang} with ${json(options)}`).toEqual(expected);
      }
    }
  });

  test(`LZW in ${code} gives the core's codes, and decodes them`, async ({ page }) => {
    const alphabet = ['bytes', 'ascii', 'used', 'first-seen', [...'zcab']];
    const choices = { unit: UNITS, alphabet, endCode: [false, true], isFixed: [false, true] };
    for (const { isFixed, ...options } of combinations(choices)) {
      const isAscii = options.alphabet === 'ascii' || Array.isArray(options.alphabet);
      const accent = options.alphabet === 'bytes' ? 'é' : accentFor({ code, ...options });
      // So few codes are left that the longer texts fill the dictionary.
      const [bits, firstCodes] = { bytes: [9, [0, 245]], ascii: [8, [0, 120]] }[
        options.alphabet
      ] ?? [4, [0, 1]];
      const width = isFixed ? bits : undefined;
      const cases = texts(`ba${isAscii ? 'z' : accent}c`).map((text, k) => {
        const firstCode = firstCodes[k % 3 ? 1 : 0];
        const numbers = isFixed ? [width, firstCode] : [firstCode];
        return { text, numbers, ...lzw(text, { ...options, width, firstCode }) };
      });
      const expected = cases.map(({ codes }) => [codes, true]);
      const input = { ...options, width, text: cases[79].text, code };
      for (const [lang, listing] of Object.entries(await shownListings(page, 'lzw', input))) {
        const program = LZW_PROGRAMS[code](listing, LZW_NAMES[lang], cases);
        expect(run(code, program), `${lang} with ${json({ ...options, width })}`).toEqual(expected);
      }
    }
  });
}
