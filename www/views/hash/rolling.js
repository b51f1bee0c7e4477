// The window on the text, and the arithmetic that gives its hash.

import { html } from 'lit';
import { cellText, group, rect, text } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';

/** @import { Colour, Scene } from '../../figures/figure.js' */
/** @import { Frame, HashView as View, Summary } from './view.js' */

const CELL = 36;
/** Terms written out at each end of a long sum. */
const TERMS = 3;

/**
 * The positions that fit in `width`: a page of the text, or both ends of a window too long for it.
 * @param {Summary} summary @param {number} window @param {number} width
 */
export function positionsInSight({ length, pattern }, window, width) {
  const [room, m] = [Math.floor((width - 4) / CELL), pattern.length];
  /** @param {number} from @param {number} count */
  const run = (from, count) =>
    Array.from({ length: Math.min(count, length - from) }, (_, k) => from + k);
  const leaving = Math.max(0, window - 1);
  if (m < room || m > length) return run(leaving - (leaving % Math.max(1, room - m)), room);
  const half = Math.floor((room - 1) / 2);
  return [...run(leaving, half), ...run(window + m - half, half)];
}

/** @param {View} view @param {Summary} summary @param {Frame} frame @param {number} step @returns {Scene} */
export function windowScene(view, { pattern, windows }, { cells }, step) {
  const [first, last] = [step - 1, step + pattern.length - 2];
  let x = 2 - CELL;
  /** @type {number[]} */
  const inside = [];
  const shapes = cells.flatMap(({ at, symbol, value }, index) => {
    const followsGap = index > 0 && at > cells[index - 1].at + 1;
    x += followsGap ? 2 * CELL : CELL;
    if (step > 0 && first <= at && at <= last) inside.push(x);
    const sign = step < 2 ? '' : at === first - 1 ? '−' : at === last ? '+' : '';
    /** @type {Colour} */
    const fill = sign === '−' ? 'missWash' : sign ? 'accentWash' : 'paper';
    const digits = `${sign}${value}`;
    const cell = [
      rect(0, 16, CELL, CELL, { fill, stroke: 'line' }),
      text(CELL / 2, 6, at === first ? String(at) : '', {
        size: 12,
        fill: 'muted',
        anchor: at > 999 ? 'start' : 'middle',
      }),
      cellText(CELL / 2, 16 + CELL / 2, showSymbol(symbol), CELL),
      text(CELL / 2, CELL + 27, digits, {
        size: Math.min(13, (1.6 * CELL) / digits.length),
        bold: Boolean(sign),
        fill: sign === '−' ? 'miss' : sign ? 'accent' : 'muted',
      }),
    ];
    const gap = followsGap ? [text(x - CELL / 2, 16 + CELL / 2, '…')] : [];
    return [...gap, group(cell, { x, onPick: at < windows ? () => view.seek(at + 1) : undefined })];
  });
  if (inside.length > 0) {
    shapes.push(
      group(
        [
          rect(0, 16, Math.max(...inside) + CELL - inside[0], CELL, {
            stroke: 'ink',
            thickness: 2.5,
            radius: 3,
          }),
        ],
        { x: inside[0] },
      ),
    );
  }
  return { width: view.pictureWidth, height: CELL + 36, label: view.t('hash.strip'), shapes };
}

/** @param {number} power */
export const raised = (power) => String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);

/** A word as a number in some base. @param {number[]} digits @param {string} base */
function polynomial(digits, base) {
  const terms = digits.map((digit, k) => {
    const power = digits.length - 1 - k;
    return power ? `${digit} × ${base}${power > 1 ? raised(power) : ''}` : String(digit);
  });
  if (terms.length > 2 * TERMS + 1) terms.splice(TERMS, terms.length - 2 * TERMS, '…');
  return terms.join(' + ');
}

/**
 * Each stage of the step's calculation: its name, its expression and its result.
 * @param {View} view @param {Summary} summary @param {Frame} frame @param {number} step
 */
export function arithmetic({ t }, summary, { roll, windows }, step) {
  const { format } = new Intl.NumberFormat(t.language);
  const whole = (/** @type {number | string} */ value) => format(BigInt(value));
  const [base, modulus] = [whole(summary.base), whole(summary.modulus)];
  if (!roll) {
    const [digits, hash] = step
      ? [summary.firstDigits, windows[0].hash]
      : [summary.patternDigits, summary.target];
    return [
      [
        t(step ? 'roll.first' : 'roll.pattern'),
        `(${polynomial(digits, base)}) mod ${modulus}`,
        whole(hash ?? 0),
      ],
    ];
  }
  const { previous, leaving, entering, power, removed, multiplied, added, hash } = roll;
  return [
    [
      t('roll.remove'),
      `(${whole(previous)} − ${leaving} × ${whole(power)}) mod ${modulus}`,
      whole(removed),
    ],
    [t('roll.multiply'), `${whole(removed)} × ${base}`, whole(multiplied)],
    [t('roll.add'), `${whole(multiplied)} + ${entering}`, whole(added)],
    [t('roll.reduce'), `${whole(added)} mod ${modulus}`, whole(hash)],
  ];
}

/**
 * Its height depends on the modulus alone, so that the player stays still from step to step.
 * @param {string[][]} stages @param {number} modulus
 */
export const renderArithmetic = (stages, modulus) =>
  html`<dl class="roll ${modulus > 999 ? 'long' : ''}">
    ${stages.map(
      ([name, expression, result]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${expression} <strong>=&nbsp;${result}</strong></dd>
        </div>`,
    )}
  </dl>`;
