// A student's answer, in the engine: what gives it, and where it leaves the rule.

import { LoadedText, PartingSearch, readTable } from '#wasm';
import { slices } from '../../../engine/context.worker.js';
import { findFits, otherUnit } from '../../../library/fits.js';
import { openSearch } from '../../../search/trace.worker.js';

/** @import { Options } from '../../../algorithms/descriptor.js' */
/** @import { Context } from '../../../engine/protocol.js' */
/** @import { Explanation } from '../../../library/explain.js' */

/** More symbols than a staircase shows on either side of a window. */
const REACH = 200;

/** @param {Context} context @param {string} pattern @param {import('#wasm').Unit} unit @param {import('./typed.js').Typed} typed */
function tableReadings(context, pattern, unit, { keys = [], list = [] }) {
  const x = context.own(new LoadedText(pattern, { unit }));
  const codes = keys.map((key) =>
    key === null ? -1 : Number(context.pattern(key).codePointAt(0) ?? -1),
  );
  return readTable(x, Int32Array.from(codes), Int32Array.from(list));
}

/**
 * A bare list may be windows or a table, so it is tried as both.
 * @param {Context} context
 * @param {{ pattern: string, options: Options, typed: import('./typed.js').Typed, origin: number }} input
 */
export function* openAnswer(context, input) {
  const { options, typed, origin } = input;
  const { count, list, keys } = typed;
  const pattern = context.pattern(input.pattern);
  const other = otherUnit(context.data, options.unit);
  const texts = (other ? [options.unit, other] : [options.unit]).map(context.text);
  /** @param {import('../../../library/explain.js').Answer} answer */
  const find = (answer) => findFits(texts, pattern, answer, options, context.own);

  // A list that has a 0 does not count from 1, whatever the page does.
  const first = list?.includes(0) ? 0 : origin;
  const windows =
    keys || list?.some((value) => value < 0) ? undefined : list?.map((i) => i - first);
  const isSearch = windows !== undefined || count !== undefined;
  let fits = isSearch ? yield* find({ comparisons: count, windows }) : [];
  const ignoresCount = fits.length === 0 && windows !== undefined && count !== undefined;
  if (ignoresCount) fits = yield* find({ windows });
  const tables = count === undefined ? tableReadings(context, pattern, options.unit, typed) : [];
  const symbols = context.own(new LoadedText(pattern, { unit: options.unit })).slice(0, 2 ** 31);
  return { summary: { ...input, symbols, windows, first, fits, ignoresCount, tables } };
}

/**
 * @param {Context} context
 * @param {{ pattern: string, options: Options, theirs: Explanation | number[], byCount: boolean }} input
 */
export function* openParting(context, { pattern, options, theirs, byCount }) {
  const text = context.text(options.unit);
  const [other, slip] = Array.isArray(theirs)
    ? [undefined, undefined]
    : [{ ...options, ...theirs.options }, theirs.slip];
  const x = context.pattern(pattern);
  const work = context.own(new PartingSearch(text, x, options, other ?? theirs, slip, byCount));
  yield* slices(work);
  const { difference, agreed, lost, losing, ...rows } = work.parting();

  /** The windows in common, the one that differs, and the shift between. @param {import('#wasm').Row[]} common @param {boolean} hasEnded @param {Options} [rule] */
  function* side(common, hasEnded, rule) {
    const differing = difference && !hasEnded ? common.pop() : undefined;
    const { summary, queries } = yield* openSearch(context, { pattern, options: rule ?? options });
    const { step, symbol, rows } = queries.frame(common.at(-1)?.done ?? 0, 1, 1);
    const { pattern: symbols, tables } = summary;
    const moment = {
      options: summary.options,
      pattern: symbols,
      tables,
      step,
      symbol,
      row: rows[0],
    };
    return { common, differing, moment };
  }
  /** @param {number} position */
  const around = (position) => {
    const start = Math.max(0, position - REACH);
    return { start, symbols: text.slice(start, position + REACH) };
  };
  const ours = yield* side(rows.ours, difference === 'goes-on');
  const yours = yield* side(rows.theirs, difference === 'stops', other);
  return {
    summary: {
      ...{ difference, agreed, ours, yours, slip, isListed: !other, length: text.length },
      excerpt: around(ours.common.at(-1)?.window ?? 0),
      loss:
        lost === undefined ? undefined : { position: lost, rows: losing, excerpt: around(lost) },
    },
  };
}

export const tasks = { answer: openAnswer, parting: openParting };
