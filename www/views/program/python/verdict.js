// What to tell the student of their program, from its examination and its run on their own text.

import { LIMITS } from '../limits.js';

/** @import { Message, Translator } from '../../../i18n/translate.js' */
/** @import { Failure, Report } from './examine.js' */
/** @import { Fault, Reply } from './protocol.js' */
/** @typedef {NonNullable<Report['findings']>} Findings */

/**
 * A sentence, the name or the rule of an algorithm, or a button that shows an input.
 * @typedef {Message | { algorithm: string } | { rule: object } | { show: { text: string, pattern: string } }} Part
 */

/**
 * @typedef {object} Verdict
 * @property {'correct' | 'wrong' | 'error' | 'endless'} kind
 * @property {string} title The key of its message.
 * @property {Part[][]} paragraphs
 */

const POSITIONS_LISTED = 6;

/** @param {import('#wasm').Trial} trial */
const quoted = ([text, pattern]) => ({ t: JSON.stringify(text), x: JSON.stringify(pattern) });

/** @param {Fault | undefined} fault @returns {Verdict['kind']} */
const kindOf = (fault) => (!fault ? 'wrong' : fault.kind === 'error' ? 'error' : 'endless');

/** @param {Fault} fault @returns {Message[]} */
export function faultSentences({ kind, line, message }) {
  const key = kind === 'error' && line === 0 ? 'call' : kind;
  /** @type {Message[]} */
  const memory = message.startsWith('MemoryError') ? [['fault.memory', LIMITS]] : [];
  return [[`fault.${key}`, { line, message, seconds: LIMITS.seconds }], ...memory];
}

/** What it returned, and what is true. @param {Translator} t @param {string} kind @param {string} returned @param {number[]} matches @returns {Message[]} */
export function wrongSentences(t, kind, returned, matches) {
  const n = matches.length;
  const isListed = kind === 'all' && n <= POSITIONS_LISTED;
  const key =
    n === 0 ? 'none' : isListed ? 'all' : ['all', 'number'].includes(kind) ? 'number' : 'first';
  const list = t.list(matches.slice(0, POSITIONS_LISTED).map(String));
  /** @type {Message[]} */
  const hint = returned === 'None' && n > 0 ? [['wrong.no-return']] : [];
  return [[`wrong.${key}`, { returned, n, list, first: matches[0] }], ...hint];
}

/** @param {Translator} t @param {Findings} findings @param {Failure} failure @returns {Part[]} */
function counterExample(t, { subject, tests }, { trial, returned, fault }) {
  const [text, pattern, matches] = trial;
  if (fault?.kind === 'error' && fault.line === 0) return faultSentences(fault);
  return [
    [tests.isSmallest ? 'counter.smallest' : 'counter.larger', quoted(trial)],
    ...(fault ? faultSentences(fault) : wrongSentences(t, subject.reading.kind, returned, matches)),
    { show: { text, pattern } },
  ];
}

/** @param {Findings['identity']} identity @returns {Part[]} */
function naming({ search, likeness, numbering, unused, runs: n, compares, notes }) {
  /** @type {Part[]} */
  const slips = [search?.slip, numbering].flatMap((slip) => (slip ? [[`slip.${slip}`]] : []));
  if (!search) {
    const isHidden = notes.some(({ what }) => what !== 'slices');
    if (n === 0 || isHidden) return slips;
    return [[compares ? 'name.unknown' : 'name.no-comparison', { n }], ...slips];
  }
  const { algorithm } = search.options;
  if (algorithm === 'naive' && unused) return [[`name.${unused.why}`, unused], ...slips];
  if (likeness === 'method') {
    const how = algorithm === 'automaton' ? 'automaton' : compares ? 'hash' : 'hash-alone';
    return [[`name.${how}`, { n }], ...slips];
  }
  if (algorithm === 'naive' && likeness === 'windows') return [['name.every-window'], ...slips];
  /** @type {Part[]} */
  const nuance = likeness === 'repeats' || likeness === 'ending' ? [[`name.${likeness}`]] : [];
  if (algorithm === 'boyer-moore') nuance.unshift(['name.any-bad-character']);
  /** @type {Message} */
  const lead = [likeness === 'windows' ? 'name.windows' : 'name.exact', { n }];
  // The rule in full would contradict the slip.
  if (search.slip) return [lead, { algorithm }, ['name.slipped'], ...slips];
  return [lead, { rule: search.options }, ...nuance, ...slips];
}

/** @param {Findings['identity']} identity @returns {Part[]} */
function counting({ hasCount, miscount, counting: slip, runs: n }) {
  if (!miscount) return hasCount ? [['count.right', { n }]] : [];
  const { trial, claimed, made } = miscount;
  if (slip) return [['count.slipped'], [`slip.${slip}`]];
  return [
    ['count.wrong', { ...quoted(trial), claimed, made }],
    { show: { text: trial[0], pattern: trial[1] } },
  ];
}

/** @param {Report} report @param {Reply<'trace'>['notes']} seen @returns {Part[]} */
function remarks({ skipped }, seen) {
  const notes = seen.filter(({ what }, k) => seen.findIndex((one) => one.what === what) === k);
  return [
    ...notes.map(
      (note) =>
        /** @type {Message} */ ([note.what === 'slices' ? 'note.slices' : 'note.hidden', note]),
    ),
    ...skipped.map(
      ({ line, message }) => /** @type {Message} */ (['note.skipped', { line, message }]),
    ),
  ];
}

/** The worst that was seen: on the student's own text, in the tests, or while loading. @param {Translator} t @param {Report} report @param {Findings} findings @param {Reply<'trace'>} run @returns {[Verdict['kind'], Part[]]} */
function finding(t, report, findings, run) {
  const { failure, passed, isCut } = findings.tests;
  // A long text may take a right program too long.
  const own = run.fault?.kind === 'slow' && run.repeat === undefined ? undefined : run.fault;
  if (failure) return [kindOf(own ?? failure.fault), counterExample(t, findings, failure)];
  if (own) return [kindOf(own), [['counter.own', { n: passed }], ...faultSentences(own)]];
  if (!run.isRight && !run.fault) return ['wrong', [['counter.own', { n: passed }]]];
  /** @type {Message} */
  const success = [isCut ? 'tests.cut' : 'tests.passed', { n: passed }];
  if (report.fault) return [kindOf(report.fault), [...faultSentences(report.fault), success]];
  return ['correct', [success]];
}

/** @param {Translator} t @param {Report} report @param {Reply<'trace'> | undefined} run @returns {Verdict} */
export function verdictOf(t, report, run) {
  const { findings, fault } = report;
  if (!findings || !run) {
    const kind = fault ? kindOf(fault) : 'error';
    const title = `verdict.${fault ? kind : 'no-function'}`;
    return { kind, title, paragraphs: [fault ? faultSentences(fault) : [['no-function']]] };
  }
  const { identity } = findings;
  const [kind, found] = finding(t, report, findings, run);
  const paragraphs = [
    found,
    naming(identity),
    counting(identity),
    remarks(report, [...run.notes, ...identity.notes]),
  ];
  return {
    kind,
    title: `verdict.${kind === 'correct' && identity.miscount ? 'miscounted' : kind}`,
    paragraphs: paragraphs.filter((parts) => parts.length > 0),
  };
}

/** When Python itself had to be ended. @param {string} code @returns {Verdict | undefined} */
export function verdictOnStop(code) {
  const kind = code === 'python-silent' ? 'endless' : code === 'python-crashed' && 'error';
  if (!kind) return undefined;
  return { kind, title: `verdict.${kind}`, paragraphs: [[[`stopped.${kind}`, LIMITS]]] };
}
