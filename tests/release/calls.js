// The calls to the library whose outcomes are in library.json.

import { createHash } from 'node:crypto';
import { VARIANTS, drawn, utf8 } from './inputs.js';

/** The fields that the release gave each kind of step and each rule: later ones may add more. */
const STEP_FIELDS = {
  'pattern-compare': ['left', 'right', 'equal'],
  entry: ['table', 'index', 'value'],
  edge: ['from', 'to'],
  compare: ['window', 'index', 'equal'],
  hash: ['window', 'previous', 'hash', 'equal'],
  transition: ['position', 'from', 'to'],
  collision: ['window'],
  match: ['window'],
  shift: ['window', 'by'],
};
const RULE_FIELDS = {
  next: [],
  fallback: ['index', 'border'],
  'last-symbol': [],
  'bad-character': ['index', 'last'],
  larger: ['index', 'last', 'goodSuffix'],
  period: [],
};

function spell(step) {
  const { kind, reason } = step;
  const values = (object, fields) => fields.map((field) => JSON.stringify(object[field]));
  const why = kind === 'shift' ? [reason.rule, ...values(reason, RULE_FIELDS[reason.rule])] : [];
  return [kind, ...values(step, STEP_FIELDS[kind]), ...why].join(' ').replaceAll('"', '');
}

const digest = (items) => createHash('sha256').update(items.join('\n')).digest('hex').slice(0, 12);

/** A value as JSON keeps it, with the class of a typed array and a digest of a long one. */
function plain(value) {
  const replace = (_, part) => {
    if (!ArrayBuffer.isView(part)) return part;
    const content = part.length > 20 ? `${part.length} items, ${digest(part)}` : part.join(' ');
    return `${part.constructor.name}(${content})`;
  };
  return JSON.parse(JSON.stringify(value, replace));
}

/** What a call returns, or the promised fields of what it throws. */
export function outcome(call, library) {
  try {
    return plain(call(library));
  } catch (error) {
    if (!(error instanceof Error) || !error.code) throw error;
    const fields = Object.entries(error).filter(([name]) => !/^(message|expected)$/.test(name));
    return { throws: plain(Object.fromEntries(fields)) };
  }
}

/** By name, functions of the library. */
export const CALLS = {};

const shown = (value) =>
  value instanceof Map
    ? `Map ${JSON.stringify([...value])}`
    : JSON.stringify(plain(value ?? null))
        .replaceAll('"', "'")
        .replace(/^(.{100}).{20,}$/su, '$1…');

function add(name, call) {
  if (name in CALLS) throw new Error(`two calls are named ${name}`);
  CALLS[name] = call;
}

const call = (name, ...args) =>
  add(`${name}(${args.map(shown).join(', ')})`, (library) => library[name](...args));

// Searches.

const SEARCHES = {
  short: ['abcababab', 'abab'],
  periodic: ['cbbaacbaababaabaababaacbabaababaabaabbaabaaba', 'abaaba'],
  long: [drawn('abc', 70_000), 'abacab'],
  accents: ['été 😀 étêté 😀 été', 'té 😀'],
  bytes: [Uint8Array.of(0, 255, 0, 255, 0, 128), Uint8Array.of(255, 0)],
  'too short': ['ab', 'abc'],
};

/** A long trace is held by its length, its start, a stretch of its middle and its end. */
function sampled(trace) {
  const { length } = trace;
  if (length <= 1500) return trace.steps(0, length);
  return [0, length >> 1, length - 400].flatMap((from) => trace.steps(from, 500));
}

function search(input, options, summarise = digest) {
  add(`search and trace: ${input}, ${shown(options)}`, ({ search, searchWithTrace }) => {
    const trace = searchWithTrace(...SEARCHES[input], options);
    const result = search(...SEARCHES[input], options);
    const agree = JSON.stringify(plain(result)) === JSON.stringify(plain(trace.result));
    const steps = summarise(sampled(trace).map(spell));
    const { length, tables } = trace;
    trace.free();
    return { result, agree, length, steps, tables };
  });
}

search('periodic', undefined);
for (const [algorithm, variants] of Object.entries(VARIANTS)) {
  search('short', { algorithm }, (steps) => steps.join('; '));
  for (const input of ['periodic', 'long', 'accents', 'bytes', 'too short'])
    search(input, { algorithm });
  search('accents', { algorithm, unit: 'byte' });
  search('periodic', { algorithm, stop: 'first' });
  for (const variant of variants)
    for (const input of ['periodic', 'long']) search(input, { algorithm, ...variant });
}
const DECIMAL = { digits: 'decimal', base: 10, modulus: 13 };
call('search', '2359023141526739921', '31415', { algorithm: 'rabin-karp', ...DECIMAL });
call('search', utf8('été'), 'té', { unit: 'char', stop: 'all' });
call('search', 'a\r\nb', '\r\n', { algorithm: 'naive', galil: true, modulus: 2 });
call('search', '', 'a');

for (const options of [
  undefined,
  { stop: 'first' },
  { modulus: 3 },
  { modulus: 3, verify: false },
  { digits: 'letters', base: 26, modulus: 17 },
])
  call('searchMany', 'ushershishe', ['he', 'she', 'his', 'hers', 'he'], options);
call('searchMany', 'étêté', ['té', utf8('ê')], { unit: 'byte' });
call('searchMany', '2359023141526739921', ['31415', '9'], DECIMAL);
call('searchMany', 'abc', []);

// Compression.

for (const leafOrder of [undefined, 'symbol', 'first-seen', 'reverse'])
  for (const ties of leafOrder ? ['merged-last', 'merged-first'] : [undefined])
    call('huffman', 'cbadda', { leafOrder, ties });
for (const source of ['', 'aaa', 'é😀é', utf8('aab'), { a: 0.1, b: 0.2, c: 0.3, d: 0 }])
  call('huffman', source);
call('huffman', 'été', { unit: 'byte' });
call('huffman', new Map(Object.entries({ b: 1, a: 1, c: 2 })), { leafOrder: 'first-seen' });

for (const options of [
  undefined,
  { alphabet: 'bytes', unit: 'byte' },
  { alphabet: 'ascii', endCode: true, width: 8 },
  { alphabet: 'used' },
  { alphabet: 'used', unit: 'byte' },
  { alphabet: 'used', width: 3 },
  { alphabet: 'first-seen', firstCode: 1 },
  { alphabet: [...'rpbaz'], endCode: true },
]) {
  add(`lzw and back: ${shown(options)}`, ({ lzw, unlzw }) => {
    const { codes, bits, alphabet } = lzw('barbapapapabap', options);
    const text = unlzw(codes, { ...options, alphabet });
    return { codes, bits, alphabet: alphabet.length > 20 ? digest(alphabet) : alphabet, text };
  });
}
call('lzw', 'é😀é😀é', { alphabet: 'used' });
call('lzw', '', { alphabet: 'used' });
for (const codes of [[195, 169, 256], Uint16Array.of(97, 256), Uint32Array.of(97, 256), []])
  call('unlzw', codes);

for (const options of [{ format: 'huffman' }, { format: 'lzw' }, { format: 'lzw', maxBits: 12 }])
  add(`compress and back: ${shown(options)}`, ({ compress, decompress }) => {
    const file = compress(utf8('abracadabra'), options);
    return { start: file.slice(0, 3), bytes: decompress(file) };
  });

// Texts.

const hex = (digits) => Uint8Array.from(Buffer.from(digits.replaceAll(' ', ''), 'hex'));

for (const bytes of [
  utf8('été'),
  utf8('\ufeffe\u0301\r\na\rb'),
  hex('e9 74 e9 20 80 92'),
  hex('fffe e900 7400'),
  hex('feff 00e9 0074'),
  hex('6100 2000 6200 0a00'),
  hex('0061 0020 0062 000a'),
  hex(''),
])
  call('decodeText', bytes);
call('decodeText', utf8('\ufeffe\u0301\r\n'), { normalize: false });
for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])
  call('decodeText', utf8('éé'), { encoding });

for (const [text, options] of [
  ['été'],
  ['été', { unit: 'byte' }],
  [utf8('été')],
  [utf8('été'), { unit: 'char' }],
]) {
  add(`prepare and use: ${shown(text)}, ${shown(options)}`, (library) => {
    const prepared = library.prepare(text, options);
    return {
      length: prepared.length,
      unit: prepared.unit,
      search: library.search(prepared, 'é').matches,
      trace: library.searchWithTrace(prepared, 'é').length,
      many: library.searchMany(prepared, ['é', 't']).matches,
      huffman: library.huffman(prepared).bits,
      lzw: library.lzw(prepared, { alphabet: 'used' }).codes,
    };
  });
}

// Errors. No wrong name here is one that a later release might adopt.

const OPTIONS = {
  search: [
    ['abc', 'b'],
    'algorithm unit stop afterMatch badCharacter goodSuffix galil base modulus digits verify',
  ],
  searchMany: [['abc', ['b']], 'unit stop base modulus digits verify'],
  huffman: [['abc'], 'unit leafOrder ties'],
  lzw: [['abc'], 'unit alphabet firstCode endCode width'],
  decodeText: [[utf8('abc')], 'encoding normalize'],
  prepare: [['abc'], 'unit'],
};
for (const [name, [args, options]] of Object.entries(OPTIONS)) {
  for (const option of [...options.split(' '), 'nonsense']) call(name, ...args, { [option]: -1 });
  call(name, 42, ...args.slice(1));
}
call('search', 'abc', 'b', { algorithm: 'nonsense' });
call('search', 'abc', 'b', { modulus: 1 });
call('search', 'abc', 'b', 'kmp');
call('search', 'abc', 42);
call('search', 'abc', '');
call('search', 'abc', 'a'.repeat(10_001));
call('search', 'a\ud800', 'a');
call('search', hex('61 ff'), 'a', { unit: 'char' });
call('search', 'ab!', 'a', { algorithm: 'rabin-karp', digits: 'letters' });
call('search', '123', '1x', { algorithm: 'rabin-karp', digits: 'decimal' });
call('searchMany', 'abc', 'b');
call('searchMany', 'abc', ['a', '']);
call('searchMany', 'abc', Array(1001).fill('a'));
call('huffman', { a: -1 });
call('huffman', { a: 1e15, b: 1e-6 });
call('lzw', 'abé', { alphabet: 'ascii' });
call('lzw', 'ab', { alphabet: [...'aba'] });
call('lzw', 'ab', { width: 4 });
call('unlzw', 'abc');
call('unlzw', [97, 300]);
call('unlzw', [97], { endCode: true });
call('unlzw', [97, 256, 97], { endCode: true });
call('unlzw', [255]);
call('unlzw', [0], { alphabet: 'used' });
call('compress', 'abc', { format: 'lzw' });
call('compress', utf8('abc'), { format: 'nonsense' });
call('compress', utf8('abc'), { format: 'lzw', maxBits: 9 });
call('decompress', utf8('abc'));
call('decompress', hex('89 48 55 46 01 0b'));
call('decompress', hex('89 48 55 46 ff'));
call('decompress', hex('1f 9d 90 61 fe 03'));
call('decodeText', hex('61 ff'), { encoding: 'utf-8' });
call('decodeText', utf8('%PDF-1.7\n'));
add('a full dictionary of 9 bits', ({ decompress }) =>
  decompress(hex(`1f 9d 89 ${'00'.repeat(450)}`)),
);
add('a text over the limit', ({ prepare }) => prepare(new Uint8Array(2 ** 26 + 1)));
add('a negative step', ({ searchWithTrace }) => searchWithTrace('abc', 'b').steps(-1, 1));
add('a freed trace', ({ searchWithTrace }) => {
  const trace = searchWithTrace('abc', 'b');
  trace.free();
  return trace.steps(0, 1);
});
add('a freed text', ({ prepare, search }) => {
  const text = prepare('abc');
  text.free();
  return search(text, 'b');
});
