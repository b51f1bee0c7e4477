// From values to positions along an axis. d3-scale would bring 8 kB of colours and formats with it.

import { ticks } from 'd3-array';

/** Powers of ten, or 1, 2 and 5 times them over a short range. @param {number} low @param {number} high @param {number} count */
function logTicks(low, high, count) {
  const first = Math.floor(Math.log10(low));
  const powers = Array.from(
    { length: Math.ceil(Math.log10(high)) - first + 1 },
    (_, k) => 10 ** (first + k),
  );
  const isInside = (/** @type {number} */ tick) => tick >= low && tick <= high;
  const factors = powers.filter(isInside).length > 1 ? [1] : [1, 2, 5];
  const all = powers.flatMap((power) => factors.map((factor) => factor * power)).filter(isInside);
  const every = Math.ceil(all.length / count);
  return all.length > 1 ? all.filter((_, index) => index % every === 0) : ticks(low, high, count);
}

/** @param {import('./chart.js').Axis} axis @param {number[]} values @param {number} count About this many ticks. */
export function scaleOf({ domain, log, integers }, values, count) {
  const [least, most] = domain ?? [Math.min(...values), Math.max(...values)];
  const [low, high] =
    most > least ? [least, most] : Number.isFinite(least) ? [least, least + 1] : [1, 2];
  const warp = log ? Math.log : Number;
  /** @param {number} value */
  const share = (value) =>
    (warp(Math.max(low, Math.min(high, value))) - warp(low)) / (warp(high) - warp(low));
  return {
    ticks: (log ? logTicks : ticks)(low, high, count).filter(
      (tick) => !integers || Number.isInteger(tick),
    ),
    /** @param {number} start @param {number} end */
    between: (start, end) => (/** @type {number} */ value) => start + share(value) * (end - start),
  };
}
