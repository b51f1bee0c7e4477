// The examination of a student's program, in the real Pyodide and with the real core.

import * as esbuild from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadPyodide } from 'pyodide';
import { initSync } from '#wasm';
import { search } from '../../dist/algotexte.mjs';
import { watcherFiles } from '../../scripts/lib/pyodide.js';
import { root } from '../../scripts/lib/shell.js';
import { WASM } from '../../scripts/lib/wasm.js';
import { merge, translator } from '../../www/i18n/translate.js';
import { readListing } from '../../www/listings/marks.js';
import { slipMessages } from '../../www/search/slips/index.js';
import { LIMITS, PYTHON_FILE_BYTES } from '../../www/views/program/limits.js';
import { judge } from '../../www/views/program/program.worker.js';
import en from '../../www/views/program/python/en.json' with { type: 'json' };
import { examine, trace } from '../../www/views/program/python/examine.js';
import { Film } from '../../www/views/program/python/film.js';
import { installWatcher } from '../../www/views/program/python/install.js';
import { watcherOver } from '../../www/views/program/python/protocol.js';
import { verdictOf } from '../../www/views/program/python/verdict.js';
import { combinations } from '../interop/listings.js';
import * as programs from '../programs.js';

const { horspool } = programs;
const NEEDLE = { text: 'FINDINAHAYSTACKNEEDLEINA', pattern: 'NEEDLE' };

initSync({ module: readFileSync(join(root, WASM)) });
const answer = installWatcher(await loadPyodide(), watcherFiles());
// A busy machine must not change a verdict.
const watcher = watcherOver(answer, 600);
const t = translator(merge(slipMessages, { fr: {}, en }), 'en');
console.error = assert.fail;

const trialsBySample = new Map();

/** Most tests need not wait for twenty thousand inputs: the first `small` ones are tried. */
const core = (small) => async (name, given) => {
  if (name !== 'trials') return judge[name](...given);
  if (!trialsBySample.has(given[0])) trialsBySample.set(given[0], judge.trials(...given));
  const trials = trialsBySample.get(given[0]);
  return small ? { ...trials, small: trials.small.slice(0, small), larger: [] } : trials;
};

async function run(
  source,
  { text = 'abacabab', pattern = 'abab', call, sample = 'a', small = 300 } = {},
) {
  const words = { text: 'text', pattern: 'pattern' };
  const report = await examine(watcher, core(small), { source, call, sample, words });
  const [char, byte] = ['char', 'byte'].map((unit) => [...search(text, pattern, { unit }).matches]);
  const example = { text, pattern, matches: { char, byte } };
  const { subject, tests, identity } = report.findings ?? {};
  const traced = subject && (await trace(watcher, subject, example));
  const film = traced && new Film(traced, example, subject.reading.kind);
  const { kind, title, paragraphs } = verdictOf(t, report, traced);
  const word = (parts) =>
    parts
      .filter(Array.isArray)
      .map((message) => t(...message))
      .join(' ');
  const said = `${t(title)}. ${word(paragraphs.flat())}`;
  const ending = film && word(film.sentence(t, film.length, false));
  return { kind, said, ending, report, subject, tests, identity, traced, film };
}

const [{ text: code }] = esbuild.buildSync({
  entryPoints: [join(root, 'www/algorithms/index.js')],
  ...{ bundle: true, write: false, format: 'esm', platform: 'node' },
  loader: { '.py': 'text', '.ml': 'empty', '.c': 'empty' },
}).outputFiles;
const { DESCRIPTORS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

for (const [algorithm, descriptor] of Object.entries(DESCRIPTORS)) {
  test(`our listing of ${algorithm} is recognised under each option, with the core's count`, async () => {
    const own = Object.entries(descriptor.options).map(([name, value]) => [
      name,
      typeof value === 'boolean' ? [false, true] : [value].flat(),
    ]);
    const choices = { unit: ['char', 'byte'], stop: ['all', 'first'], ...Object.fromEntries(own) };
    const sources = new Set();
    for (const choice of combinations(choices)) {
      const options = { algorithm, ...choice };
      const lines = readListing(descriptor.listings(options).python, options);
      const source = lines.map(({ text }) => `${text}\n`).join('');
      if (sources.has(source)) continue;
      sources.add(source);
      const letters = { decimal: '123', letters: 'abc', rank: 'abc' }[options.digits] ?? 'aé€';
      const spell = (word) => word.replace(/./g, (letter) => letters['abc'.indexOf(letter)]);
      const [text, pattern] = ['cbabcaabbababababcbbababaaba', 'ababa'].map(spell);
      const sample = options.digits === 'decimal' ? '1' : 'a';
      const { kind, identity, traced } = await run(source, { text, pattern, sample, small: 60 });
      const context = JSON.stringify(options);
      assert.equal(kind, 'correct', context);
      assert.equal(traced.comparisons, search(text, pattern, options).comparisons, context);
      assert.equal(identity.search?.slip, undefined, context);
      // An option that the listing does not show, such as Galil's at the first match, cannot be seen.
      const named = { ...options, ...identity.search?.options, digits: options.digits };
      assert.equal(identity.search?.options.algorithm, algorithm, context);
      // Nor can the form of Boyer-Moore's bad character: where they differ, the good suffix wins.
      if (algorithm === 'boyer-moore') named.badCharacter = options.badCharacter;
      const shown = ['stop', 'badCharacter', 'goodSuffix', 'overhang', 'verify'];
      const telling = options.stop === 'all' ? Object.keys(options) : shown;
      for (const name of telling) assert.equal(named[name], options[name], `${name} in ${context}`);
    }
  });
}

test('a right program passes every test, and is told that this is no proof', async () => {
  const { kind, said, traced } = await run(horspool(), { ...NEEDLE, small: 0 });
  assert.equal(kind, 'correct');
  // 255 × 30 over two letters, 364 × 39 over three, less the 63 × 14 in both; and 200 larger.
  assert.match(said, /right on 21,164 inputs.*no proof.*the true number of comparisons/);
  assert.equal(traced.claimed, traced.comparisons);
});

test('each slip in the search gets its name, and its smallest counter-example', async () => {
  const result = 'found';
  for (const [slip, source, counterExample] of [
    ['last-window-forgotten', horspool({ result, last: 'n - m - 1' }), ['a', 'a']],
    ['jump-after-match', horspool({ result, afterMatch: 'm' }), ['aaa', 'aa']],
    ['first-position', horspool({ result, table: 'reversed(range(m - 1))' }), ['aaab', 'aab']],
    ['numbered-from-one', horspool({ result, position: 'i + 1' }), ['a', 'a']],
    ['numbered-by-last-symbol', horspool({ result, position: 'i + m - 1' }), ['aa', 'aa']],
    ['never-left-early', programs.NEVER_LEFT_EARLY],
  ]) {
    const { kind, said, tests, identity } = await run(source, { small: counterExample ? 0 : 300 });
    assert.equal(identity.search.slip ?? identity.numbering, slip);
    assert.ok(said.includes(t(`slip.${slip}`)), said);
    assert.equal(kind, counterExample ? 'wrong' : 'correct');
    assert.deepEqual(tests.failure?.trial.slice(0, 2), counterExample, slip);
  }
});

test('each slip in the count gets its name', async () => {
  for (const [slip, faults] of Object.entries({
    'windows-counted': { onWindow: 'count += 1', onEqual: '', onUnequal: '' },
    'equal-only': { onUnequal: '' },
    'unequal-only': { onEqual: '' },
    'one-more-per-match': { onMatch: 'count += 1' },
    'preprocessing-included': { before: 'count = m - 1' },
    'never-left-early': { onWindow: 'count += m', onEqual: '', onUnequal: '' },
  })) {
    const { said, identity } = await run(horspool(faults));
    assert.equal(identity.counting, slip);
    assert.match(said, /^Right answers, but a wrong count/);
  }
  const { said, ending } = await run(horspool({ result: '2 * count, found' }), {
    text: 'ab',
    pattern: 'ab',
  });
  assert.match(said, /is not the true one: for/);
  assert.match(ending, /It counts 4, but makes 2 comparisons/);
});

test('a pasted file is understood: helpers, order of arguments, prints and trials', async () => {
  const { kind, said, subject, identity, traced } = await run(programs.BAD_CHARACTER, NEEDLE);
  assert.equal(kind, 'correct');
  assert.equal(subject.call, 'boyer_moore(pattern, text)');
  assert.deepEqual(identity.search.options, {
    ...{ algorithm: 'bad-character', stop: 'first' },
    ...{ badCharacter: 'whole-pattern', afterMatch: 'one' },
  });
  // By hand: N shifts by 5, S by 6, then N by 4, with 1 + 1 + 2 + 6 comparisons.
  assert.equal(traced.output, 'fenêtre 0\nfenêtre 5\nfenêtre 11\nfenêtre 15\n');
  assert.equal(traced.comparisons, 10);
  assert.deepEqual([traced.steps[0].line, traced.exit.line], [12, 16]);
  const variables = Object.fromEntries(traced.steps[0].variables.map(Object.values));
  assert.deepEqual(variables, {
    i: '0',
    j: '5',
    lettre: "'N'",
    table: "{'D': 3, 'E': 5, 'L': 4, 'N': 0}",
  });
  assert.match(said, /Line 22 was left out.*FileNotFoundError/);
});

test('every usual kind of result is read, whatever the names and the order', async () => {
  const windows = 'range(len(b) - len(a) + 1)';
  const all = `[i for i in ${windows} if all(u == v for u, v in zip(b[i:], a))]`;
  for (const [result, kind, count] of [
    ['r', 'all'],
    ['tuple(r)', 'all'],
    ['r or None', 'all'],
    ['r[0] if r else -1', 'first'],
    ['r[0] if r else None', 'first'],
    ['r[0] if r else len(b)', 'first'],
    ['(True, r[0]) if r else (False, -1)', 'first'],
    ['len(r) > 0', 'whether'],
    ['len(r)', 'number'],
    ['(bool(r), 99)', 'whether', 1],
    ['[99, r[0] if r else -1]', 'first', 0],
  ]) {
    const seen = await run(`def f(a, b):\n    r = ${all}\n    return ${result}\n`);
    const { call, reading } = seen.subject;
    assert.deepEqual(
      [seen.kind, call, reading.kind, reading.count],
      ['correct', 'f(pattern, text)', kind, count],
      result,
    );
    assert.equal(seen.identity.search.options.algorithm, 'naive');
  }
});

test('the student can correct the call', async () => {
  const source = `${horspool()}\n${programs.NEVER_LEFT_EARLY.replace('search', 'other')}`;
  const guessed = await run(source);
  assert.deepEqual(guessed.report.calls.slice(0, 3), [
    'other(text, pattern)',
    'other(pattern, text)',
    'search(text, pattern)',
  ]);
  const corrected = await run(source, { call: 'search(texte, motif)[0]' });
  assert.equal(corrected.identity.search.options.algorithm, 'horspool');
  assert.match(
    (await run(source, { call: 'search(text)' })).said,
    /cannot be called this way.*TypeError/,
  );
  assert.match(
    (await run(source, { call: 'search(text' })).said,
    /cannot be called this way.*SyntaxError/,
  );
});

test('slices count as a loop from the left, and hidden searches are owned up to', async () => {
  const scan = (test) =>
    `import re\ndef f(t, x):\n    m = len(x)\n    return [i for i in range(len(t)) if ${test}]\n`;
  const naive = search('abacabab', 'abab', { algorithm: 'naive' }).comparisons;
  for (const test of [
    't[i:i + m] == x',
    't.startswith(x, i)',
    'list(t)[i:i + m] == list(x)',
    'not x.lower() != t.lower()[i:i + m]',
  ]) {
    const { said, traced, identity } = await run(scan(test));
    assert.deepEqual([traced.comparisons, identity.likeness], [naive, 'exact'], test);
    assert.match(said, /Line 4 compares two slices/);
  }
  for (const [what, test] of [
    ['find', 't.find(x, i) == i'],
    ['in', 'x in t[i:i + m]'],
    ['re', 're.match(x, t[i:])'],
  ]) {
    const { kind, said, traced } = await run(scan(test));
    assert.deepEqual([kind, traced.comparisons], ['correct', 0]);
    assert.ok(said.includes(`Line 4 uses ${what}, which`), said);
  }
});

test('a shift that is lost, and a comparison made twice, are pointed out', async () => {
  const lost = /At line 10, the shift is computed.*never used.*every window is tried/i;
  assert.match((await run(programs.SHIFT_IN_A_FOR)).said, lost);
  assert.match((await run(programs.SHIFT_IN_A_FOR.replace('i += d', 'saut = d'))).said, lost);
  const timed = programs.NEVER_LEFT_EARLY.replace('found = []', 'found = []; start = id(text[:1])');
  assert.doesNotMatch((await run(timed)).said, /never used/);
  const { identity, said } = await run(programs.TEXTBOOK_KMP);
  assert.equal(identity.search.options.algorithm, 'morris-pratt');
  assert.match(said, /makes some of these comparisons twice/);
});

test('a fault that needs a long pattern is found, and its input shortened', async () => {
  const source = horspool({ result: 'found if m < 6 else found[1:]' });
  const { kind, tests } = await run(source, { small: 0 });
  const [text, pattern] = tests.failure.trial;
  assert.deepEqual([kind, tests.isSmallest, pattern.length, text], ['wrong', false, 6, pattern]);
});

test("errors have Python's message and the student's line", async () => {
  for (const [source, expected] of [
    ['def f(t, x)\n    pass', /At line 1, Python says: SyntaxError: expected ':'/],
    ['def f(t, x):\n    pass\nreturn 3', /At line 3, .*'return' outside function/],
    [horspool({ last: 'n - m + 1' }), /At line 8, .*IndexError: string index out of range/],
    [
      horspool({ shift: 'd[t[i + m - 1]]' }),
      /pattern "b" in the text "a"|"a" in the text "b".*KeyError/,
    ],
    ['def f(t, x):\n    t[0] = x', /At line 2, .*'str' object does not support item assignment/],
    ['def f(t, x):\n    return f(t, x)', /At line 2, .*RecursionError/],
    ['def f(t, x):\n    raise SystemExit', /At line 2, .*SystemExit/],
    [`${horspool()}1 / 0`, /At line 18, .*ZeroDivisionError/],
    ['x = 1', /No search function found/],
  ]) {
    const { kind, said } = await run(source);
    assert.equal(kind, 'error', said);
    assert.match(said, expected);
  }
});

test('an endless loop is drawn up to its repeat', async () => {
  // With the last symbol in the table, a window that ends with it never moves.
  const stuck = await run(horspool({ table: 'range(m)' }), { text: 'ccbbab', pattern: 'ab' });
  assert.equal(stuck.kind, 'endless');
  assert.deepEqual(
    stuck.film.allRows.map(({ window, comparisons }) => [window, comparisons]),
    [
      [0, 1],
      [2, 2],
    ],
  );
  assert.match(stuck.ending, /comes back to step 2, in the window at 2.*loop at line 6/);
  for (const loop of [
    'while True:\n        try:\n            while t: pass\n        except: pass',
    'for k in __import__("itertools").count(): pass',
  ]) {
    assert.equal((await run(`def f(t, x):\n    ${loop}\n`)).kind, 'endless');
  }
});

test('a program that loops on every occurrence is not blamed for a right answer', async () => {
  const source = `def f(t, x):
    found, i = [], 0
    while i + len(x) <= len(t):
        if t[i:i + len(x)] == x:
            found.append(i)
        else:
            i += 1
    return found`;
  const { kind, said } = await run(source);
  assert.equal(kind, 'endless');
  assert.match(said, /the pattern "a" in the text "a"/);
});

test('each run starts from the same global variables', async () => {
  const source = horspool()
    .replace('count, i = {}, [], 0, 0', 'i = {}, [], 0')
    .replace(':\n', ':\n    global count\n');
  assert.match((await run(`count = 0\n${source}`)).said, /^No fault found.*the true number/);
});

test('the output and the trace are capped, and the count is not', async () => {
  const text = 'a'.repeat(3000);
  const { traced, ending } = await run(horspool({ onWindow: 'print(i)' }), { text, pattern: 'ba' });
  assert.deepEqual(
    [traced.steps.length, traced.comparisons, traced.output.length, traced.isOutputCut],
    [LIMITS.steps, search(text, 'ba').comparisons, LIMITS.output, true],
  );
  assert.match(ending, /Only its first 2,000 comparisons are drawn/);
});

test('a run that takes too long is stopped, and the tests say how far they came', async () => {
  const hurried = watcherOver(answer, 0);
  const subject = {
    source: horspool(),
    call: 'search(text, pattern)',
    reading: { kind: 'all', answer: 0, count: 1 },
  };
  const example = { text: 'a'.repeat(9000), pattern: 'b', matches: { char: [], byte: [] } };
  assert.equal((await trace(hurried, subject, example)).fault.kind, 'slow');
  const trials = [
    ['a', 'a', [0]],
    ['b', 'a', []],
  ];
  assert.deepEqual(await hurried('test', { ...subject, trials }), {
    passed: 1,
    isCut: true,
    failure: undefined,
  });
});

test('a forged reply reaches the page in its expected shape', async () => {
  const forged = {
    steps: [{ position: 1e99, variables: 'x' }, null],
    returned: {},
    unit: 'constructor',
  };
  const { steps, returned, unit } = await watcherOver(() => JSON.stringify(forged))('trace', {});
  const blank = { line: 0, variables: [], position: 0, index: 0, equal: false };
  assert.deepEqual([steps, returned, unit], [[blank, blank], '', 'char']);
});

test('the Python file keeps its licences, and has the size that the progress bar expects', () => {
  const path = join(root, 'dist/algotexte-python.js');
  const [notice] = readFileSync(path, 'utf8').split('*/', 1);
  assert.match(
    notice,
    /Pyodide \d.*PYTHON SOFTWARE FOUNDATION.*Mozilla Public License Version 2\.0/s,
  );
  assert.ok(Math.abs(statSync(path).size / PYTHON_FILE_BYTES - 1) < 0.1);
});
