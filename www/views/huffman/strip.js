// The row of cells above the tree: the text, the queue, the bits or the serialised tree.

import { cellText, group, rect, text, textWidth } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';
import { showLabel } from './labels.js';
import { currentNodes } from './model.js';

/** @import { Scene, Shape } from '../../figures/figure.js' */
/** @import { Model, Moment } from './model.js' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @import { TreeOptions } from './tree-scene.js' */

/**
 * @typedef {object} StripCell
 * @property {string} key
 * @property {string} top In the box.
 * @property {string} [under] Under it: bits, or a weight.
 * @property {number} [read] How much of `under` is reached, when it is read bit by bit.
 * @property {boolean} [blank] Whether its room is kept but `under` is not known yet.
 * @property {'past' | 'current' | 'future' | 'failed'} state
 * @property {number} [leaf]
 */

export const STRIP_HEIGHT = 80;
const CELL = 36;
const BIT = 10.5;
/** More cells than the widest screen holds on one side of the current one. */
const REACH = 48;

/** @param {number} place @param {number} current */
const stateOf = (place, current) =>
  place < current ? 'past' : place > current ? 'future' : 'current';

/** @param {Translator} t @param {Model} model @param {Moment} moment @param {number[]} roots @returns {StripCell[]} */
function cellsOf(t, model, moment, roots) {
  const { stage, position, start, leaves, marks, path, rest } = moment;
  const { codes } = model.summary;
  if (stage === 'merge') {
    const current = currentNodes(model, moment);
    const from = Math.max(0, roots.indexOf(current[0]) - REACH);
    return roots
      .slice(from, from + 2 * REACH)
      .map((node) => ({
        ...{ key: `tree${node}`, top: model.name(node), under: model.weight(t, node) },
        state: current.includes(node) ? 'current' : 'past',
        leaf: node < model.leafCount ? node : undefined,
      }));
  }
  if (stage === 'codes') {
    const column = model.columns[moment.node ?? 0];
    const near = model.leaves.slice(Math.max(0, column - REACH), column + REACH);
    return near
      .filter((leaf) => !model.isVacant(leaf))
      .map((leaf) => {
        const state = stateOf(model.columns[leaf], column);
        return {
          key: `leaf${leaf}`,
          top: model.name(leaf),
          under: codes[leaf],
          blank: state === 'future',
          state,
          leaf,
        };
      });
  }
  if (stage === 'write' || stage === 'read') {
    const last = position + (model.children(moment.node ?? 0).length ? 0 : 1);
    return marks.map((mark, offset) => {
      const place = start + offset;
      const state = place === last ? 'current' : stateOf(place, position);
      return {
        key: `mark${place}`,
        top: state === 'future' && stage === 'write' ? '' : showLabel(mark),
        state,
      };
    });
  }
  /** @type {StripCell[]} */
  const cells = leaves.map((leaf, offset) => {
    const state = stateOf(
      start + offset,
      moment.node === undefined && stage === 'count' ? -1 : position,
    );
    const cell = { key: `text${start + offset}`, top: model.name(leaf), leaf };
    if (stage === 'count') return { ...cell, state };
    if (stage === 'encode')
      return { ...cell, state, under: codes[leaf], blank: state === 'future' };
    const read = state === 'past' ? undefined : state === 'current' ? path.length : 0;
    const isKnown = read === undefined || read === codes[leaf].length;
    return { ...cell, state, top: isKnown ? cell.top : '', under: codes[leaf], read };
  });
  if (rest && leaves.length - (position - start) < REACH) {
    const isReached = position === start + leaves.length;
    const state = moment.hasFailed ? 'failed' : isReached ? 'current' : 'future';
    const read = isReached ? path.length : 0;
    cells.push({
      key: 'rest',
      top: moment.hasFailed ? '?' : '',
      under: [...rest].map(showSymbol).join(''),
      read,
      state,
    });
  }
  return cells;
}

/** @param {StripCell} cell @param {number} width @param {boolean} isPointed @returns {Shape[]} */
function cellShapes({ top, under = '', read, blank, state }, width, isPointed) {
  const isMarked = state === 'current' || state === 'failed';
  const fill =
    state === 'failed'
      ? 'missWash'
      : isMarked
        ? 'mark'
        : isPointed
          ? 'accentWash'
          : state === 'past'
            ? 'wash'
            : 'paper';
  const stroke = state === 'failed' ? 'miss' : isMarked ? 'ink' : isPointed ? 'accent' : 'line';
  const font = {
    fill: /** @type {'muted' | 'ink'} */ (state === 'future' ? 'muted' : 'ink'),
    bold: isMarked,
  };
  const shapes = [
    top || isMarked || under === ''
      ? rect(1, 21, width - 2, CELL - 2, {
          radius: 4,
          fill,
          stroke,
          thickness: isMarked ? 2 : 1,
          dashed: !top,
        })
      : [],
    !top
      ? []
      : width > CELL
        ? text(width / 2, 38, top, { mono: true, size: 20, ...font })
        : cellText(CELL / 2, 38, top, CELL - 3, font),
  ].flat();
  if (blank || !under) return shapes;
  const isLit = isMarked || isPointed;
  /** @param {string} part @param {number} from @param {boolean} isReached */
  const line = (part, from, isReached) =>
    text((width - BIT * under.length) / (top ? 2 : 1) + BIT * from, 69, part, {
      ...{ mono: true, size: BIT / 0.602, anchor: 'start', bold: isReached && isLit },
      fill: !isReached ? (state === 'failed' ? 'miss' : 'muted') : isLit ? 'accent' : 'ink',
    });
  const reached = read ?? under.length;
  return [
    ...shapes,
    line(under.slice(0, reached), 0, true),
    line(under.slice(reached), reached, false),
  ];
}

/**
 * @param {Translator} t
 * @param {Model} model
 * @param {Moment} moment
 * @param {TreeOptions & { roots: number[], width: number, title: string }} options
 * @returns {Scene}
 */
export function stripScene(t, model, moment, { roots, width, title, pointed, handlers }) {
  const cells = cellsOf(t, model, moment, roots);
  // Bits that are not decoded yet run on: nothing shows where a code ends.
  const widths = cells.map(({ top, under = '', read }) =>
    read === 0 && !top
      ? BIT * under.length
      : Math.max(
          CELL,
          BIT * under.length + 10,
          moment.stage === 'merge' ? textWidth(top, 20) + 26 : 0,
          model.hasNames ? textWidth(top, 20) + 12 : 0,
        ),
  );
  const sum = (/** @type {number} */ count) => widths.slice(0, count).reduce((a, b) => a + b, 0);
  const current = cells.findIndex(({ state }) => state === 'current' || state === 'failed');
  const middle = current < 0 ? 0 : sum(current) + widths[current] / 2;
  let x = -Math.max(0, Math.min(middle - 0.55 * width, sum(cells.length) - width));

  const shapes = cells.flatMap((cell, place) => {
    const { key, leaf } = cell;
    const left = x;
    x += widths[place];
    if (x < 0 || left > width) return [];
    const content = cellShapes(cell, widths[place], leaf !== undefined && leaf === pointed);
    return group(content, { key, x: left, ...(leaf === undefined ? {} : handlers?.(leaf)) });
  });
  const heading = text(1, 9, title, { size: 13, bold: true, fill: 'muted', anchor: 'start' });
  return { width, height: STRIP_HEIGHT, label: title, shapes: [heading, ...shapes] };
}
