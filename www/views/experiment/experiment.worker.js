// An experiment, reported point by point as it runs.

import { Experiment, experimentInput } from '#wasm';
import { slices } from '../../engine/context.worker.js';

/** @import { Context } from '../../engine/protocol.js' */
/** @typedef {{ values: number[], points: import('#wasm').ExperimentPoint[] }} Run */

/** @param {Context} context @param {{ plan: object, algorithms: object[] }} input */
export function* openExperiment(context, { plan, algorithms }) {
  const experiment = context.own(new Experiment(context.text(), plan, algorithms));
  const values = Array.from(experiment.values());
  /** @returns {Run} */
  const soFar = () => ({ values, points: experiment.points() });
  let reported = -1;
  for (const progress of slices(experiment)) {
    const { pointCount } = experiment;
    yield pointCount > reported ? { progress, partial: soFar() } : progress;
    reported = pointCount;
  }
  return { summary: soFar() };
}

/** @param {Context} context @param {{ plan: object, value: number }} input */
function openExperimentInput(context, { plan, value }) {
  return { summary: experimentInput(context.text(), plan, value) };
}

export const tasks = { experiment: openExperiment, experimentInput: openExperimentInput };
