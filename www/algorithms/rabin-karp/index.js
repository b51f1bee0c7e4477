import { codeOf, showSymbol } from '../../text/symbols.js';
import { COMMON_STEPS, becomes, entryValues, quote, raised, symbolRead } from '../steps.js';
import { numberCell, written } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';

/** @import { Moment, Narration, StepOf } from '../descriptor.js' */

const MODULUS = 2 ** 31 - 1;

/** In base 1 a hash is the sum of the values, which the default modulus is too large to change. @param {{ base: number, modulus: number }} hash */
export const isPlainSum = ({ base, modulus }) => base === 1 && modulus === MODULUS;

/** The number that stands for a symbol in a hash. @param {import('../../text/symbols.js').Sym} symbol @param {import('#wasm').Digits} digits */
function digitOf(symbol, digits) {
  const code = codeOf(symbol);
  // In ASCII, `a` and `A` both come just after a multiple of 32.
  const rank = code % 32;
  return { code, letters: rank - 1, rank, decimal: code - 48 }[digits];
}

/** @param {Moment} moment @returns {import('../../figures/figure.js').Table} */
function hashTable({ t, pattern, tables, step }) {
  const usesHash = step?.kind === 'hash' || written(step, 'patternHash') !== undefined;
  const rows = [
    [t('row.patternHash'), t('row.power')],
    [
      numberCell(tables.patternHash, usesHash),
      numberCell(tables.power, written(step, 'power') !== undefined),
    ],
  ];
  return { caption: t('table.hash', { x: quote(pattern) }), rows };
}

/** @param {Moment} moment @param {StepOf<'entry'>} step @returns {Narration} */
function entry(moment, step) {
  const [{ table, index }, { base, modulus, digits }] = [step, moment.options];
  const digit = digitOf(moment.pattern[index], digits);
  const values = { ...entryValues(moment, step), base, modulus, digit, exponent: raised(index) };
  const isPower = table === 'power';
  const [name, to] = isPower ? ['p', 0] : ['hx', index];
  return {
    line: table,
    says: [[`step.${table}`, values]],
    variables: { [name]: step.value },
    sketch: { focus: to, measure: { from: 0, to, label: `${name} = ${step.value}` } },
    asks: [`ask.${table}`, values],
    clue: [`clue.${table}`, values],
  };
}

/** @param {Moment} moment @param {StepOf<'hash'>} step @returns {Narration} */
function hash(moment, { window: i, hash, previous, equal }) {
  const { options, tables, behind = 0, symbol = 0 } = moment;
  const { base, modulus, digits, verify } = options;
  const values = {
    ...{ i, hash, previous, base, modulus, power: tables.power, target: tables.patternHash },
    ...{ a: showSymbol(behind), out: digitOf(behind, digits) },
    ...{ b: symbolRead(moment), in: digitOf(symbol, digits) },
  };
  const verdict = !equal ? 'differs' : verify ? 'equal' : 'trusted';
  return {
    line: i === 0 ? 'hash-first' : 'hash',
    says: [
      [i === 0 ? 'step.hash.first' : 'step.hash', values],
      [`step.hash.${verdict}`, values],
    ],
    variables: { i, h: i === 0 ? hash : becomes(previous, hash), hx: Number(tables.patternHash) },
    asks: ['ask.hash', values],
    clue: ['clue.hash', values],
  };
}

/** @type {import('../descriptor.js').Descriptor} */
export const rabinKarp = {
  messages: { fr, en },
  level: 'course',
  options: {
    base: 256,
    modulus: MODULUS,
    digits: ['code', 'letters', 'rank', 'decimal'],
    verify: true,
  },
  rule: (options) => [
    isPlainSum(options) ? 'rule.sum' : 'rule.rabin-karp',
    !options.verify && 'rule.monte-carlo',
  ],
  work: 'hashes',
  reads: 'window',
  bounds: ({ verify }) => [verify ? '(m + 1)(n − m + 1)' : 'n − m + 1', '≈ n', 'O(1)'],
  curve: { colour: 'miss', mark: 'diamond' },
  tables: (moment) => [hashTable(moment)],
  hasTwoForms: false,
  diagrams: () => [],
  steps: {
    entry,
    hash,
    compare: COMMON_STEPS.compare,
    collision: (_, { window: i }) => ({
      line: 'collision',
      says: [['step.collision', { i }]],
      variables: { i },
    }),
    match: ({ row }, { window: i }) => ({
      line: 'match',
      says: [[row?.collision ? 'step.false-match' : 'step.match', { i }]],
      variables: { i },
    }),
  },
  listings: ({ base, modulus }) => ({
    pseudo: { fr: french, en: english },
    python,
    c,
    // OCaml's integers stop short of 2^62.
    ocaml: base * modulus < 2 ** 62 ? ocaml : undefined,
  }),
  worksheet: ({ digits, verify, ...hash }) => ({
    tables: [isPlainSum(hash) ? 'sum' : 'hash', `digits.${digits}`],
    search: ['run.rabin-karp', verify && 'verify'],
  }),
};
