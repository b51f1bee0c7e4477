// What a code comes to: its counts, its verdict, and the coded and decoded text.

import { copyLine } from '../../compress/copy-line.js';
import { ratioInWords } from '../../compress/ratio.js';
import { showSymbols } from '../../text/symbols.js';
import { showWeight } from './model.js';

/** @import { Message, Translator } from '../../i18n/translate.js' */
/** @import { Model, Moment } from './model.js' */

/** Weights that are not whole are shares of a text of unknown length. @param {Model} model */
export const areCounts = ({ summary }) => summary.weights.every(Number.isInteger);

/** @param {Translator} t @param {Model} model @param {Moment} moment @returns {import('../../ui/counts.js').Count[]} */
export function countsOf(t, model, { stage, bits }) {
  const { sizes, messageBits, typedBits, optimum, method, symbols } = model.summary;
  const running =
    stage === 'encode' ? messageBits : stage === 'decode' ? (typedBits ?? messageBits) : undefined;
  const isEmpty = model.leafCount === 0;
  const total = running ?? (model.isWeighed ? sizes.huffman : (typedBits ?? 0));
  const isWhole = isEmpty || (model.isWeighed && total === sizes.huffman);
  const label = t(`huffman.bits.${isWhole ? method : 'message'}`);
  const note = isWhole ? ratioInWords(t, sizes.huffman, sizes.original) : undefined;
  const all = [
    { name: 'bits', label, total, now: running === undefined ? undefined : bits, note },
    optimum && { name: 'optimum', label: t('huffman.bits.optimum'), total: optimum.bits },
    (model.isWeighed || isEmpty) && {
      name: 'per-symbol',
      label: t('compression.per-symbol'),
      total: sizes.huffman / sizes.symbols || 0,
    },
    !optimum && { name: 'distinct', label: t('huffman.distinct'), total: symbols.length },
  ];
  return all.filter((count) => typeof count === 'object');
}

/** Whether a code that is not Huffman's is complete, and how it compares. @param {Translator} t @param {Model} model @returns {Message[]} */
export function verdictOf(t, model) {
  const { optimum, codes, symbols, method } = model.summary;
  const vacant = codes[symbols.length];
  /** @type {Message[]} */
  const said = [];
  if (method === 'given')
    said.push(vacant ? ['huffman.incomplete', { vacant }] : ['huffman.complete']);
  if (!optimum) return said;
  const values = { n: optimum.excess, excess: showWeight(t, optimum.excess) };
  return [...said, optimum.excess > 0 ? ['huffman.over', values] : ['huffman.optimal']];
}

/** What the lesson ends on. @param {Translator} t @param {Model} model @returns {Message[]} */
export function conclusionOf(t, model) {
  if (!model.isWeighed) return [];
  const { huffman: bits, original, symbols } = model.summary.sizes;
  const ratio = ratioInWords(t, bits, original);
  return areCounts(model)
    ? [['huffman.conclusion', { bits, original, ratio }]]
    : [['huffman.conclusion.mean', { bits: bits / symbols, ratio }]];
}

/** @param {Model} model */
function decodedText({ summary: { lines, symbols }, hasNames }) {
  const decoded = lines.decoded.map((leaf) => symbols[leaf]);
  if (typeof symbols[0] !== 'number') return decoded.join(hasNames ? ' ' : '');
  try {
    const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    // A line that is cut short may end inside a character.
    const stream = lines.lengths[1] > lines.limit;
    return utf8.decode(Uint8Array.from(decoded, Number), { stream });
  } catch {
    return showSymbols(decoded, { spaces: false });
  }
}

/** The coded and the decoded text, each as one line to copy. @param {Translator} t @param {Model} model */
export function linesOf(t, model) {
  const { lines, typedBits } = model.summary;
  const texts = { coded: lines.coded, decoded: decodedText(model) };
  return Object.entries(texts).flatMap(([name, text], which) => {
    const total = lines.lengths[which];
    const isTyped = name === 'decoded' && typedBits !== undefined;
    const label = t(`huffman.line.${isTyped ? 'typed' : name}`);
    const note = total > lines.limit ? t('huffman.line.start', { n: lines.limit }) : undefined;
    return total > 0 ? copyLine(t, { name, label, text, note }) : [];
  });
}
