import { mono } from '../../figures/figure.js';
import { codeOf, showSymbol } from '../../text/symbols.js';
import { EVERY_WINDOW, SUBLINEAR_LOOKING_AHEAD } from '../bounds.js';
import {
  COMMON_STEPS,
  entryValues,
  reasonOf,
  shifted,
  shiftedByOne,
  symbolRead,
} from '../steps.js';
import { numberCell, tableBySymbol, written } from '../tables.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import english from './listing.en.txt';
import french from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';
import { maskScene } from './mask.js';

/** @import { Message } from '../../i18n/translate.js' */
/** @import { Moment, Narration, StepOf } from '../descriptor.js' */

/** The symbol whose bit the step sets or reads, and that bit. @param {Moment} moment */
function bitInUse({ step, pattern, symbol = ' ' }) {
  if (step?.kind === 'entry' && step.table === 'mask') {
    return { symbol: pattern[step.index], bit: step.value, isFalsePositive: false };
  }
  if (step?.kind !== 'shift' || step.reason.rule !== 'mask') return undefined;
  const { bit, set } = step.reason;
  return { symbol, bit, isFalsePositive: set && !pattern.includes(symbol) };
}

/** @param {Moment} moment @returns {import('../../figures/figure.js').Table[]} */
function tables(moment) {
  const { t, pattern, tables, step } = moment;
  const reason = step?.kind === 'shift' ? step.reason : undefined;
  const usesGap = reason?.rule === 'mask' && reason.set && reason.lastEqual;
  const gap = numberCell(tables.gap, usesGap || written(step, 'gap') !== undefined);
  return [
    tableBySymbol(moment, 'mask', bitInUse(moment)?.symbol, [
      [t('row.code'), (symbol) => mono(codeOf(symbol))],
      [t('row.bit'), (_, column, lit) => numberCell(tables.mask?.[column]?.value, lit)],
    ]),
    { caption: t('table.gap'), rows: [[mono(showSymbol(pattern[pattern.length - 1]))], [gap]] },
  ];
}

/** @param {Moment} moment @param {number} width */
function diagrams(moment, width) {
  const { t } = moment;
  const [entries, lit] = [moment.tables.mask ?? [], bitInUse(moment)];
  const values = lit && { a: showSymbol(lit.symbol), code: codeOf(lit.symbol), bit: lit.bit };
  const bits = [...new Set(entries.map(({ value }) => value))].join(', ');
  const title = t(lit ? 'find.mask.reading' : 'find.mask', values);
  return [maskScene({ title, label: t('find.mask.label', { bits }) }, entries, width, lit)];
}

/** @param {Moment} moment @param {StepOf<'entry'>} step @returns {Narration} */
function entry(moment, step) {
  const { index: k, value } = step;
  const values = { ...entryValues(moment, step), code: codeOf(moment.pattern[k]) };
  const [asks, clue] = /** @type {Message[]} */ (
    ['ask', 'clue'].map((kind) => [`find.${kind}.${step.table}`, values])
  );
  if (step.table === 'mask') {
    const says = /** @type {Message[]} */ ([['find.entry.mask', values]]);
    return { line: 'mask', says, variables: { k }, sketch: { focus: k }, asks, clue };
  }
  const line = value === values.m ? 'gap-whole' : 'gap';
  const measure = {
    from: k - value,
    to: k,
    label: `${moment.t('row.gap')} = ${value}`,
    isDistance: true,
  };
  return {
    line,
    says: [[`find.entry.${line}`, values]],
    variables: { gap: value },
    sketch: { focus: k, ...(line === 'gap' && { measure }) },
    asks,
    clue,
  };
}

/** @param {Moment} moment @param {StepOf<'compare'>} step */
function compare(moment, step) {
  const told = COMMON_STEPS.compare(moment, step);
  if (step.index < moment.pattern.length - 1) return told;
  return { ...told, line: 'compare-last', variables: { i: step.window } };
}

/** @param {Moment} moment @param {StepOf<'shift'>} step */
function shift(moment, step) {
  if (step.reason.rule === 'next') return shiftedByOne(step);
  const { bit, set, lastEqual } = reasonOf(step, 'mask');
  const position = step.window + moment.pattern.length;
  const values = { bit, position, by: step.by, a: symbolRead(moment) };
  if (!set) return shifted(step, 'jump', ['find.absent', values]);
  const owner = moment.tables.mask?.find(({ value }) => value === bit)?.symbol ?? ' ';
  const read = bitInUse(moment)?.isFalsePositive ? 'find.false-positive' : 'find.present';
  const then = lastEqual ? 'find.by-gap' : 'find.by-one';
  return shifted(step, 'shift', [read, { ...values, b: showSymbol(owner) }], [then, values]);
}

/** The sizes at which `fastsearch.h` leaves this loop. @param {number} n @param {number} m @returns {Message | undefined} */
function remark(n, m) {
  if (m > n) return undefined;
  if (m === 1) return ['find.memchr'];
  const isLarge = n >= 2500 && m >= 6 && (m >= 100 || n >= 30_000);
  return isLarge ? ['find.two-way', { n, m }] : undefined;
}

/** @type {import('../descriptor.js').Descriptor} */
export const pythonFind = {
  messages: { fr, en },
  level: 'further',
  options: {},
  rule: () => ['rule.python-find'],
  work: 'comparisons',
  reads: 'window-and-next',
  bounds: () => [EVERY_WINDOW, SUBLINEAR_LOOKING_AHEAD, 'O(1)'],
  curve: { colour: 'miss', mark: 'circle', line: 'dashed' },
  tables,
  hasTwoForms: false,
  diagrams,
  remark,
  steps: { ...COMMON_STEPS, entry, compare, shift },
  listings: () => ({ pseudo: { fr: french, en: english }, python, ocaml, c }),
  worksheet: () => ({ tables: ['find.tables'], search: ['run.stairs', 'find.run'] }),
};
