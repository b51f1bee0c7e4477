// What the watcher replies. The student's program runs beside it and could forge a reply, so each
// is rebuilt here in its expected shape: what reaches the page is bounded numbers and text.

import { LIMITS } from '../limits.js';

/** @template T @typedef {(value: any) => T} Reader */

/** @type {Reader<number>} */
const integer = (value) => (Number.isSafeInteger(value) && Math.abs(value) < 2 ** 31 ? value : 0);
/** @type {Reader<string>} */
const string = (value) => (typeof value === 'string' ? value.slice(0, LIMITS.output) : '');
/** @type {Reader<boolean>} */
const flag = (value) => value === true;

/** @template {string} T @param {T[]} choices @returns {Reader<T>} */
const oneOf =
  (...choices) =>
  (value) =>
    choices.includes(value) ? value : choices[0];

/** @template T @param {Reader<T>} read @returns {Reader<T | undefined>} */
const optional = (read) => (value) => ((value ?? null) === null ? undefined : read(value));

/** @template T @param {Reader<T>} read @param {number} most @returns {Reader<T[]>} */
const list = (read, most) => (value) =>
  Array.isArray(value) ? value.slice(0, most).map((item) => read(item)) : [];

/**
 * @template {Record<string, Reader<unknown>>} Fields @param {Fields} fields
 * @returns {Reader<{ [Name in keyof Fields]: ReturnType<Fields[Name]> }>}
 */
const record = (fields) => (value) =>
  /** @type {any} */ (
    Object.fromEntries(Object.entries(fields).map(([name, read]) => [name, read(value?.[name])]))
  );

const PLACE = { line: integer, variables: list(record({ name: string, value: string }), 12) };
const fault = record({ ...PLACE, kind: oneOf('error', 'endless', 'slow'), message: string });
const reading = record({
  kind: oneOf('all', 'first', 'number', 'whether'),
  answer: optional(integer),
  count: optional(integer),
});
/** What it does that is not a plain comparison: `slices`, or the name of a hidden search. */
const notes = list(record({ what: string, line: integer }), 20);
const observation = record({
  compared: list(integer, 2 * LIMITS.steps),
  positions: list(integer, LIMITS.steps),
  claimed: optional(integer),
  preprocessing: integer,
  read: integer,
  valued: integer,
  goesBack: flag,
});

/** By the name of a request in `watcher/requests.py`. */
const REPLIES = {
  understand: record({
    fault: optional(fault),
    skipped: list(fault, 1),
    calls: list(string, 24),
    call: optional(string),
    reading,
  }),
  test: record({
    passed: integer,
    isCut: flag,
    failure: optional(record({ place: integer, returned: string, fault: optional(fault) })),
  }),
  observe: record({
    observations: list(observation, 1000),
    notes,
    unused: optional(record({ why: oneOf('unread', 'overwritten'), name: string, line: integer })),
  }),
  trace: record({
    steps: list(record({ ...PLACE, position: integer, index: integer, equal: flag }), LIMITS.steps),
    /** The step that an endless loop comes back to, counted from 0. */
    repeat: optional(integer),
    comparisons: integer,
    windows: integer,
    unit: oneOf('char', 'byte'),
    notes,
    fault: optional(fault),
    exit: optional(record(PLACE)),
    returned: string,
    isRight: flag,
    positions: list(integer, LIMITS.steps),
    claimed: optional(integer),
    output: string,
    isOutputCut: flag,
  }),
};

/** @template {keyof typeof REPLIES} Name @typedef {ReturnType<(typeof REPLIES)[Name]>} Reply */
/** @typedef {ReturnType<typeof fault>} Fault */
/** @typedef {ReturnType<typeof observation>} Observation */
/** @typedef {Pick<Fault, 'line' | 'variables'>} Place */
/** @typedef {<Name extends keyof typeof REPLIES>(name: Name, given: object) => Promise<Reply<Name>>} Watcher */

/**
 * @param {(request: string) => string | Promise<string>} answer The watcher's entry point.
 * @param {number} [seconds]
 * @returns {Watcher}
 */
export const watcherOver =
  (answer, seconds = LIMITS.seconds) =>
  async (name, given) => {
    const request = { name, arguments: given, seconds, output: LIMITS.output };
    const text = JSON.stringify(request, (_, value) => value ?? null);
    return /** @type {any} */ (REPLIES[name](JSON.parse(await answer(text))));
  };
