// Quick Search's shift, which Horspool and the bad-character rule may take after a match.

import { shifted, symbolRead } from './steps.js';

/** @import { Moment, StepOf } from './descriptor.js' */

/** @param {Moment} moment @param {StepOf<'shift'>} step */
export function shiftedOnNextSymbol(moment, step) {
  const [{ window, by }, m] = [step, moment.pattern.length];
  const values = { by, k: m - by, position: window + m, a: symbolRead(moment) };
  const key = by > m ? 'shift.next-symbol.absent' : 'shift.next-symbol';
  return shifted(step, 'shift-next', [key, values]);
}

/** For a table that this shift is not read from, so that none of its entries is lit. @param {Moment} moment @returns {Moment} */
export const withoutNextSymbol = (moment) =>
  moment.step?.kind === 'shift' && moment.step.reason.rule === 'next-symbol'
    ? { ...moment, symbol: undefined }
    : moment;
