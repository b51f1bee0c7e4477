// LZW's steps, as sentences and as the rows of a table.

import { mono } from '../../../figures/figure.js';
import { showSymbols } from '../../../text/symbols.js';
import { firstEntries } from '../dictionary.js';
import { addedCell, heading } from '../figures.js';
import { spell, withoutLast } from '../words.js';

/** @import { Descriptor } from '../descriptor.js' */

/** @type {Descriptor['narrate']} */
export function narrate(moment, { numbering }) {
  const { kind, isDecoding, word, added, isFull, pending, read } = moment;
  const isControl = ['start', 'clear', 'end'].includes(kind);
  /** @type {string[]} */
  const keys = [isDecoding && isControl ? `decode-${kind}` : kind];
  if (kind === 'extend' && word?.length === 1) keys[0] = 'first';
  if (isFull) keys.push('full');
  else if (kind === 'emit') keys.push('learn');
  else if (kind === 'read' && added) keys.push('complete');
  else if (kind === 'read' && pending !== undefined) keys.push('behind');

  const symbol = showSymbols(read === undefined ? (word?.symbols.slice(0, 1) ?? []) : [read]);
  const previous = spell(withoutLast(added));
  const w = `"${spell(word, 12)}"`;
  /** @type {Record<string, string | number>} */
  const variables = isDecoding
    ? { k: word?.code ?? '', ...(added && { p: `"${previous}"` }), w }
    : { w, ...(read !== undefined && { c: `'${symbol}'` }) };
  return {
    keys,
    values: { n: numbering?.alphabet.length, symbol, previous },
    variables: word && !isControl ? variables : undefined,
  };
}

/** Encoding has a row for each symbol. @type {NonNullable<Descriptor['trace']>} */
export function trace(t, { frames, isDecoding }) {
  const rows = frames.flatMap(({ kind, word, added, read }) => {
    if (!word) return [];
    if (isDecoding) return [[mono(word.code), mono(spell(word)), addedCell(added)]];
    const grows = kind === 'extend';
    const symbol = showSymbols(read === undefined ? [] : [read]);
    const prefix = spell(grows ? withoutLast(word) : word);
    return [[mono(prefix), mono(symbol), mono(grows ? '' : word.code), addedCell(added)]];
  });
  const columns = isDecoding ? ['read-code', 'word'] : ['prefix', 'read-symbol', 'emitted'];
  return [heading(t, [...columns, 'added']), ...rows];
}

/** The codes that an exercise needs of the first dictionary, and the next one. @type {NonNullable<Descriptor['renderGiven']>} */
export function renderGiven(t, { summary, message, isDecoding }) {
  const entries = firstEntries(t, summary, message.letters).map(
    ([code, shown]) => `${shown}\u00a0=\u00a0${code}`,
  );
  const { firstLearnt: next, clearCode } = summary.numbering ?? {};
  const start = t.rich('worksheet.lzw.start', { entries: entries.join(', '), next });
  return [start, ' ', clearCode === undefined || isDecoding ? '' : t('worksheet.lzw.clear')];
}
