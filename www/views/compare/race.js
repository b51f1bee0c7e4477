// The race: each algorithm makes one operation per tick, along the same text.

import { group, rect } from '../../figures/figure.js';
import { patternCell } from '../../search/staircase-row.js';
import { HEADING, TOP, bandTop, named, rowHeading, textAxis } from './rows.js';

/** @import { Row } from '#wasm' */
/** @import { Figure, Shape } from '../../figures/figure.js' */
/** @import { Cost, Summary } from './rows.js' */
/** @typedef {import('./view.js').CompareView} View */
/** A racer at some tick. @typedef {{ cost: Cost, step: number, matches: number, row?: Row }} Lane */

/** Under this width, a lane's heading has room for one remark only. */
const ROOMY = 480;
/** The height of a track. */
const TRACK = { least: 16, most: 44 };
/** Where there is room, a short text is written again in each lane, right over the pattern. */
const TEXT_LINE = 22;
const LANE_GAP = 6;

/** Where the pattern stands. The automaton's state is a prefix that ends where it reads. @param {Row} [row] */
function placing(row) {
  if (row?.state === undefined)
    return { window: row?.window ?? 0, equal: row?.equal, mismatch: row?.mismatch };
  const { window, state } = row;
  return state ? { window: window + 1 - state, equal: [0, state - 1] } : { window, mismatch: 0 };
}

/** The pattern under the text, with what this window has compared. @param {Summary} summary @param {Lane} lane @param {number} cell @param {number} height */
function patternCells({ pattern, length }, { row }, cell, height) {
  const { window, equal, mismatch } = placing(row);
  return pattern.slice(0, length - window).flatMap((symbol, j) => {
    const isEqual = [equal, row?.alsoEqual].some((run) => run && run[0] <= j && j <= run[1]);
    const look = j === mismatch ? 'unequal' : isEqual ? 'equal' : 'waiting';
    return patternCell(j * cell, symbol, look, cell, height);
  });
}

/** The heights that let `count` lanes fill `room`. @param {Summary} summary @param {number} count @param {number} room @param {number} cell */
function laneLayout({ symbols }, count, room, cell) {
  const taken = HEADING + LANE_GAP;
  const line = symbols && (room - TOP) / count >= taken + TEXT_LINE + TRACK.least ? TEXT_LINE : 0;
  const left = Math.floor((room - TOP + line) / count) - taken - line;
  const track = Math.max(TRACK.least, Math.min(TRACK.most, left, symbols ? 1.5 * cell : left));
  return { line, track, pitch: taken + line + track };
}

/**
 * @param {View} view @param {Summary} summary @param {Lane[]} lanes @param {number} tick @param {number} room
 * @returns {Required<Figure> & { lead: number }} `lead` is how far the best still running has come.
 */
export function raceFigure(view, summary, lanes, tick, room) {
  const { t } = view;
  const { cell, width, shapes: axis } = textAxis(t, summary, room);
  const { line, track, pitch } = laneLayout(summary, lanes.length, view.room.height, cell);
  const standings = lanes.map(({ cost, matches }) => {
    const rank = 1 + lanes.filter((other) => other.cost.operations < cost.operations).length;
    const found = t('race.found', { n: matches });
    const finished = t('race.finished', {
      place: t(rank === 1 ? 'race.first' : 'race.rank', { rank }),
      n: cost.operations,
    });
    return tick < cost.operations ? found : room < ROOMY ? finished : `${finished} · ${found}`;
  });
  const tracks = lanes.map((lane, index) => {
    const { algorithm, operations } = lane.cost;
    const [x, y] = [1 + placing(lane.row).window * cell, bandTop(index, pitch)];
    /** @type {Shape[]} */
    const runner = summary.symbols
      ? patternCells(summary, lane, cell, track)
      : [rect(-1, 0, 3, track, { fill: 'ink' })];
    const shapes = [
      ...rowHeading(y - line, Math.min(width, room), view.nameOf(algorithm), standings[index]),
      group(line ? axis : [], { y: y - line - 2 }),
      rect(1, y, summary.length * cell, track, { fill: 'wash' }),
      rect(1, y, x - 1, track, { fill: tick < operations ? 'accentWash' : 'accentSoft' }),
      group(runner, { x, y, key: algorithm }),
    ];
    return group(shapes, { onPick: () => view.showSearch(algorithm, lane.step) });
  });
  const title = t('race.title', { tick });
  const rows = lanes.map(({ cost, row }, index) => [
    view.nameOf(cost.algorithm),
    String(placing(row).window),
    standings[index],
  ]);
  const heading = ['field.algorithm', 'heat.column.position', 'race'].map((key) => t(key));
  const running = lanes.filter(({ cost }) => tick <= cost.operations);
  const ahead = Math.max(0, ...running.map(({ row }) => placing(row).window));
  return {
    lead: Math.min(width - 1, (ahead + summary.pattern.length) * cell),
    name: 'race',
    title,
    scene: {
      width,
      height: TOP - line + lanes.length * pitch,
      label: title,
      shapes: line ? tracks : [...axis, ...tracks],
    },
    table: { caption: title, rows: [heading, ...rows], rowHeadings: true },
  };
}

/** @param {View} view @param {Lane[]} lanes @param {number} tick @returns {import('../../i18n/translate.js').Message[]} */
export function raceSentence(view, lanes, tick) {
  if (tick === 0) return [['race.start']];
  const totals = lanes.map(({ cost }) => cost.operations);
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  /** @param {Lane[]} some */
  const namesOf = (some) =>
    named(
      view,
      some.map(({ cost }) => cost),
    );
  if (tick >= least) {
    const winners = namesOf(lanes.filter(({ cost }) => cost.operations === least));
    if (least === most) return [['race.tie', { n: least }]];
    return [
      ['race.won', { ...winners, n: least }],
      tick < most ? ['race.going-on'] : ['race.over', { n: most, ratio: most / least }],
    ];
  }
  const window = Math.max(...lanes.map(({ row }) => placing(row).window));
  return [
    [
      'race.leading',
      { ...namesOf(lanes.filter(({ row }) => placing(row).window === window)), tick, window },
    ],
  ];
}
