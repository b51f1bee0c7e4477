// One sentence per step, with its real values.

import { showSymbol, showSymbols } from '../shared/symbols.js';

/** @import { Message } from '../shared/translate.js' */
/** @import { Sym } from '../shared/symbols.js' */
/** @import { SearchFrame, Summary } from './task.js' */
/** @template {string} K @typedef {Extract<import('#wasm').Step, { kind: K }>} StepOf */

const QUOTED = 16;

/** @param {Sym[]} symbols */
const quote = (symbols) =>
  showSymbols(symbols.slice(0, QUOTED)) + (symbols.length > QUOTED ? '…' : '');

/** The number that stands for a symbol in a hash. @param {Sym} symbol @param {import('#wasm').Digits} digits */
const digitOf = (symbol, digits) =>
  (typeof symbol === 'number' ? symbol : Number(symbol.codePointAt(0))) -
  { code: 0, letters: 97, decimal: 48 }[digits];

/** @param {Summary} summary @param {StepOf<'entry'>} step @returns {Message} */
function entry({ pattern, options }, { table, index, value }) {
  const m = pattern.length;
  const values = {
    k: index,
    value,
    m,
    a: showSymbol(pattern[index] ?? ' '),
    prefix: quote(pattern.slice(0, index)),
  };
  if (table === 'fallback') {
    const form = index === 0 ? 'first' : value < 0 ? 'none' : options.algorithm;
    return [`step.fallback.${form}`, values];
  }
  if (table === 'goodSuffix') {
    const form = index === m - 1 ? `empty-${options.goodSuffix}` : options.goodSuffix;
    return [`step.goodSuffix.${form}`, { ...values, suffix: quote(pattern.slice(index + 1)) }];
  }
  if (table === 'lastPosition' && options.badCharacter === 'before-mismatch')
    return ['step.positions', values];
  const { base, modulus, digits } = options;
  return [
    `step.${table}`,
    { ...values, base, modulus, digit: digitOf(pattern[index] ?? 0, digits) },
  ];
}

/** @param {Summary} summary @param {SearchFrame} frame @param {StepOf<'shift'>} step @returns {Message[]} */
function shift({ pattern, options }, frame, { window, by, reason }) {
  const m = pattern.length;
  const values = { by, a: showSymbol(frame.symbol ?? ' ') };
  /** @type {Message} */
  const move = ['shift.move', { i: window + by }];
  if (reason.rule === 'fallback') {
    const { index: j, border } = reason;
    const form = border < 0 ? 'none' : border === 0 ? 'empty' : 'border';
    return [
      [
        `shift.fallback.${form}`,
        { by, j, border, word: quote(pattern.slice(0, Math.max(0, border))) },
      ],
      move,
    ];
  }
  if (reason.rule === 'last-symbol') {
    return [[by === m ? 'shift.last-symbol.absent' : 'shift.last-symbol', values], move];
  }
  if (reason.rule === 'bad-character' || reason.rule === 'larger') {
    const { index: j, last } = reason;
    const difference = { ...values, j, last, raw: j - last, minus: last < 0 ? '(−1)' : last };
    /** @type {Message[]} */
    const said = [[`shift.${last < 0 ? 'absent' : 'last'}.${options.badCharacter}`, difference]];
    if (reason.rule === 'larger')
      said.push(['shift.larger', { ...difference, suffix: reason.goodSuffix }]);
    else said.push([j - last < 1 ? 'shift.at-least-one' : 'shift.difference', difference]);
    return [...said, move];
  }
  const skipsKnown = reason.rule === 'period' && options.galil && by < m;
  return [
    [`shift.${reason.rule}`, values],
    move,
    ...(skipsKnown ? [/** @type {Message} */ (['shift.galil', { n: m - by }])] : []),
  ];
}

/** What one roll of the hash is made of. @param {Summary} summary @param {SearchFrame} frame @param {StepOf<'hash'>} step */
export function rollValues({ tables, options }, frame, { window, hash, previous }) {
  const { base, modulus, digits } = options;
  const [leaves = 0, enters = 0] = [frame.symbols[window - 1 - frame.start], frame.symbol];
  const symbols = { a: showSymbol(leaves), b: showSymbol(enters) };
  const values = { out: digitOf(leaves, digits), in: digitOf(enters, digits), power: tables.power };
  return { ...symbols, ...values, i: window, hash, previous, base, modulus };
}

/** @param {Summary} summary @param {SearchFrame} frame @param {StepOf<'hash'>} step @returns {Message[]} */
function hash(summary, frame, step) {
  const { tables, options } = summary;
  const values = rollValues(summary, frame, step);
  const verdict = !step.equal ? 'differs' : options.verify ? 'equal' : 'trusted';
  return [
    [step.window === 0 ? 'step.hash.first' : 'step.hash', values],
    [`step.hash.${verdict}`, { target: tables.patternHash }],
  ];
}

/** What the frame's step did, and why. @param {Summary} summary @param {SearchFrame} frame @returns {Message[]} */
export function explain(summary, frame) {
  const { pattern, tableSteps } = summary;
  const { step, symbol = ' ' } = frame;
  const x = (/** @type {number} */ j) => showSymbol(pattern[j]);
  switch (step?.kind) {
    case undefined:
      return [[tableSteps > 0 ? 'step.ready.tables' : 'step.ready', { n: tableSteps }]];
    case 'pattern-compare':
      return [
        [
          `step.pattern-compare.${step.equal}`,
          { j: step.left, k: step.right, a: x(step.left), b: x(step.right) },
        ],
      ];
    case 'entry':
      return [entry(summary, step)];
    case 'edge': {
      const { from, to } = step;
      return [
        [
          to === from + 1 ? 'step.edge.forward' : 'step.edge.back',
          { from, to, a: x(to - 1), word: quote(pattern.slice(0, to)) },
        ],
      ];
    }
    case 'compare': {
      const { window: i, index: j } = step;
      return [
        [`step.compare.${step.equal}`, { i, j, position: i + j, a: x(j), b: showSymbol(symbol) }],
      ];
    }
    case 'transition':
      return [
        [
          'step.transition',
          { position: step.position, from: step.from, to: step.to, a: showSymbol(symbol) },
        ],
      ];
    case 'hash':
      return hash(summary, frame, step);
    case 'collision':
      return [['step.collision', { i: step.window }]];
    case 'match':
      return [
        [frame.rows.at(-1)?.collision ? 'step.false-match' : 'step.match', { i: step.window }],
      ];
    case 'shift':
      return shift(summary, frame, step);
  }
}

/** The same, with the conclusion after the last step. @param {Summary} summary @param {SearchFrame} frame @returns {Message[]} */
export function sentence(summary, frame) {
  const said = explain(summary, frame);
  if (frame.done < summary.length) return said;
  const n = summary.matchCount;
  const ending = n === 0 ? 'none' : summary.options.stop;
  return [
    ...said.filter(([key]) => !/^shift.move|^step.ready/.test(key)),
    [`end.${ending}`, { n }],
  ];
}
