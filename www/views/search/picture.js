// The stage: the staircase of a step, or the pattern alone while the tables are built.

import { html, nothing } from 'lit';
import { drawScene } from '../../figures/draw.js';
import { gridFor } from '../../search/grid.js';
import { StaircasePane, framing } from '../../search/pane.js';
import { STATES_HEIGHT, staircaseScene } from '../../search/staircase.js';
import { Printing } from '../../view/printing.js';
import { workbenchScene } from './workbench.js';

/** @import { Grid } from '../../search/grid.js' */
/** @import { Aim } from '../../search/sight.js' */
/** @import { Row, Staircase } from '../../search/staircase.js' */
/** @import { Queries, SearchFrame, Summary } from '../../search/trace.worker.js' */
/** @import { SearchView } from './view.js' */

/**
 * What is drawn of a step.
 * @typedef {object} Shot
 * @property {SearchFrame} frame
 * @property {Grid} grid
 * @property {ReturnType<Queries['sight']>} sight
 * @property {boolean} isFinished
 */

/** Paper cannot be scrolled: it gets every row of a staircase that fits this. */
const PAPER = { width: 646, height: 620, rows: 38 };
const LEAST_WORKBENCH = 170;

/** The row of a pattern that has compared nothing where it stands. @param {Summary} summary @param {SearchFrame} frame @returns {Row | undefined} */
function waitingRow({ pattern, textLength, length }, { rows, step, done }) {
  const last = rows.at(-1);
  if (!last) return { window: 0 };
  const { window, state } = last;
  if (state !== undefined)
    return { window: window + 1 - state, state, found: state === pattern.length };
  if (step?.kind !== 'shift' || done === length || window + step.by >= textLength) return undefined;
  return {
    window: window + step.by,
    state: step.reason.rule === 'fallback' ? step.reason.border : 0,
  };
}

/** The position that a step reads. The first hash takes in its whole window. @param {SearchFrame} frame */
const focusOf = ({ step, position }) =>
  step?.kind === 'hash' && step.window === 0 ? undefined : position;

/**
 * @param {Pick<SearchView, 'summary' | 'ask'>} view @param {SearchFrame} frame @param {Grid} grid
 * @param {{ isFinished: boolean, isAsking?: boolean, aim?: Aim }} options
 * @returns {Promise<Shot>}
 */
export async function shoot({ summary, ask }, frame, grid, { isFinished, isAsking, aim }) {
  const waiting = waitingRow(summary, frame);
  const { window } = waiting ?? frame.rows[0];
  const focus = focusOf(frame) ?? window;
  // A student must be able to reach the furthest place that the pattern could go to.
  const to = window + summary.pattern.length + (isAsking ? 2 : 0);
  aim ??= isFinished ? { row: 0 } : { from: Math.min(window, focus), to, focus };
  const lines = grid.lines - Number(!isFinished && Boolean(waiting || isAsking));
  const sight = await ask('sight', [frame.done, { ...grid, lines }, aim]);
  return { frame, grid, sight, isFinished };
}

/** @param {SearchView} view @param {Shot} shot @param {(aim: Aim) => void} [look] @returns {Staircase} */
export function staircaseOf(view, { frame, grid, sight, isFinished }, look) {
  const { t, summary, descriptor } = view;
  const { first, symbols, states, occurrences, below } = sight;
  const { step } = frame;
  const waiting = waitingRow(summary, frame);
  const rows = [...sight.rows];
  if (isFinished && states && occurrences.length > 0)
    rows.push({ window: occurrences[0], found: true });
  else if (waiting && below.windows === 0) rows.push(waiting);
  const unreadAt = frame.done === summary.length ? view.conclusion?.unreadAt : undefined;
  return {
    ...framing(t, sight, grid, look),
    ...{ rows, states, occurrences, isFinished, pattern: summary.pattern, reads: descriptor.reads },
    ...(states && { tally: undefined }),
    label: t(isFinished ? 'picture.finished' : 'picture.staircase', {
      i: rows.at(-1)?.window ?? first,
    }),
    symbolAt: (position) => symbols[position - first],
    focus: isFinished ? undefined : focusOf(frame),
    leaving: step?.kind === 'hash' && !isFinished ? step.window - 1 : undefined,
    isUnread: (position) => unreadAt?.[position] === 1,
  };
}

export class SearchPicture {
  /** @param {SearchView} view */
  constructor(view) {
    this.view = view;
    this.pane = new StaircasePane(view, () => view.refetch());
    this.printing = new Printing(view);
  }

  /** @param {number} width @param {number} height @param {{ isAsking?: boolean, overviewZoom?: number }} [options] */
  #gridFor(width, height, { isAsking = false, overviewZoom } = {}) {
    const { textLength, pattern, cost } = this.view.summary;
    const length = Math.max(textLength + Number(isAsking), pattern.length);
    if (cost.transitions === undefined)
      return gridFor(
        { length, rows: cost.windows + Number(isAsking), overviewZoom },
        width,
        height,
      );
    const grid = gridFor(
      { length, rows: 1, tallied: false, overviewZoom },
      width,
      height - STATES_HEIGHT,
    );
    return { ...grid, height: grid.height + STATES_HEIGHT };
  }

  /** @param {SearchFrame} frame */
  async fetch(frame) {
    const { view, pane } = this;
    const { session, summary, ask, showsFinished: isFinished, pictureWidth, room } = view;
    const isAsking = view.quiz.on;
    const aim = pane.aimAt(session, frame.done, isFinished);
    const diagrams = view.placesDiagramsBeside
      ? []
      : view.descriptor.diagrams({ ...summary, t: view.t }, pictureWidth);
    const height = diagrams.reduce((left, scene) => left - scene.height, room.height);
    const [close, whole] = [{ isAsking }, { overviewZoom: view.zoom }].map((options) =>
      this.#gridFor(pictureWidth, height, options),
    );
    const isOverview = isFinished || (frame.done === summary.length && !isAsking);
    // The stage has one height, whatever is on it.
    const workbench = summary.tableSteps > 0 ? Math.min(height, LEAST_WORKBENCH) : 0;
    const grid = {
      ...(isOverview ? whole : close),
      height: Math.max(close.height, whole.height, workbench),
    };
    const paperGrid = this.#gridFor(PAPER.width, PAPER.height, { overviewZoom: 1 });
    const needsPaper = grid.lines < summary.cost.windows && summary.cost.windows <= PAPER.rows;
    const drawn = isFinished ? await ask('frame', [summary.length, 1, 1]) : frame;
    const [shot, paper] = await Promise.all([
      shoot({ summary, ask }, drawn, grid, { isFinished, isAsking, aim }),
      needsPaper ? shoot({ summary, ask }, drawn, paperGrid, { isFinished }) : undefined,
    ]);
    return { shot, paper };
  }

  /** @param {Awaited<ReturnType<SearchPicture['fetch']>>} fetched */
  render({ shot, paper }) {
    const { view, pane } = this;
    const { t, zoom, summary, questions, pictureWidth } = view;
    const sketch = questions.sketch ?? view.narration?.sketch;
    const stairs = staircaseOf(view, shot, pane.look);
    if (sketch) {
      const scene = workbenchScene(t, summary, sketch, pictureWidth, shot.grid.height);
      return html`<div class="workbench">${drawScene(scene, zoom)}${this.#renderSkip()}</div>`;
    }
    if (paper && this.printing.isUnderWay) {
      return drawScene(staircaseScene({ ...staircaseOf(view, paper), height: undefined }));
    }
    const picks = view.quiz.on
      ? questions.onStaircase(stairs)
      : {
          onPick: (/** @type {Row} */ row) => view.player.jump(row.done ?? 0),
          onPickPosition: view.goToReading,
        };
    const scene = staircaseScene({ ...stairs, ...picks });
    return pane.renderScene(scene, shot.sight, shot.grid, questions.slide);
  }

  #renderSkip() {
    const { t, summary, quiz, player, range } = this.view;
    if (!this.view.shows('player') || range.last <= summary.tableSteps) return nothing;
    const skip = () => {
      player.jump(summary.tableSteps + Number(!quiz.on));
      this.view.focus('.root');
      if (quiz.on) quiz.advance();
    };
    return html`<button class="link skip screen-only" @click=${skip}>${t('skip')}</button>`;
  }
}
