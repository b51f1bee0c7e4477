// The arithmetic that gives a window's hash, as a row of cards.

import { html } from 'lit';
import { isPlainSum } from '../../algorithms/rabin-karp/index.js';
import { raised } from '../../algorithms/steps.js';

/** @import { Translator } from '../../i18n/translate.js' */
/** @import { Frame, Summary } from './view.js' */
/** A name, an expression and its result. @typedef {[string, string, string]} Stage */

/** Terms written out at each end of a long sum. */
const TERMS = 3;
const CARD_HEIGHT = 52;
/** Four cards of short numbers fit in this width. */
const ONE_ROW = 600;

/** The hash of a whole word. @param {Translator} t @param {Summary} summary @param {number[]} digits */
function polynomial(t, summary, digits) {
  const { base, modulus } = summary;
  const terms = digits.map((digit, k) => {
    const power = base === 1 ? 0 : digits.length - 1 - k;
    return power ? `${digit} × ${t.number(base)}${power > 1 ? raised(power) : ''}` : String(digit);
  });
  if (terms.length > 2 * TERMS + 1) terms.splice(TERMS, terms.length - 2 * TERMS, '…');
  const sum = terms.join(' + ');
  return isPlainSum(summary) ? sum : `(${sum}) mod ${t.number(modulus)}`;
}

/** The stages of one roll. @param {Translator} t @param {Summary} summary @param {import('#wasm').Roll} roll @returns {Stage[]} */
export function arithmetic(t, summary, roll) {
  // A product may pass 2^53, and then comes as a string.
  const whole = (/** @type {number | string} */ value) => BigInt(value).toLocaleString(t.language);
  const { previous, leaving, entering, power, removed, multiplied, added, hash } = roll;
  const [isSum, modulus] = [summary.base === 1, whole(summary.modulus)];
  const reduces = !isPlainSum(summary);
  const less = `${whole(previous)} − ${leaving}${isSum ? '' : ` × ${whole(power)}`}`;
  const stages = /** @type {const} */ ([
    [true, 'remove', reduces ? `(${less}) mod ${modulus}` : less, removed],
    [!isSum, 'multiply', `${whole(removed)} × ${whole(summary.base)}`, multiplied],
    [true, 'add', `${whole(multiplied)} + ${entering}`, added],
    [reduces, 'reduce', `${whole(added)} mod ${modulus}`, hash],
  ]);
  return stages
    .filter(([isNeeded]) => isNeeded)
    .map(([, name, sum, result], k) => [`${k + 1}. ${t(`roll.${name}`)}`, sum, whole(result)]);
}

/** What a step works out. @param {Translator} t @param {Summary} summary @param {Frame} frame @param {number} step @returns {Stage[]} */
export function stagesAt(t, summary, { roll, windows }, step) {
  if (roll) return arithmetic(t, summary, roll);
  const [name, digits, hash = 0] = step
    ? ['roll.first', summary.firstDigits, windows[0].hash]
    : ['roll.pattern', summary.patternDigits, summary.target];
  return [[t(name), polynomial(t, summary, digits), t.number(hash)]];
}

/** How the cards are set. It is the same at every step, so that the player stays still. @param {Summary} summary @param {number} width */
export function cardLayout(summary, width) {
  if (isPlainSum(summary)) return { columns: 2, height: CARD_HEIGHT };
  const isLong = summary.modulus > 999;
  if (!isLong && width >= ONE_ROW) return { columns: 4, height: CARD_HEIGHT };
  const wraps = isLong && width < ONE_ROW;
  return { columns: 2, height: (wraps ? 3.2 : isLong ? 2.3 : 2) * CARD_HEIGHT };
}

/** @param {Stage[]} stages @param {ReturnType<typeof cardLayout>} layout @param {number} zoom */
export const renderCards = (stages, { columns, height }, zoom) =>
  html`<dl
    class="roll"
    .style=${`min-height:${height * zoom}px;grid-template-columns:repeat(${Math.min(columns, stages.length)},auto)`}
  >
    ${stages.map(
      ([name, expression, result]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${expression} <strong>=&nbsp;${result}</strong></dd>
        </div>`,
    )}
  </dl>`;
