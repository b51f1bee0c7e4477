// One view's dealings with Python. Nothing runs until `run` is called, and only a user calls it.

import { Channel, createSource, runOnce } from '../../engine/bridge.js';
import { LIMITS } from './limits.js';
import { loadKit } from './python-file.js';

/** @import { Example, Report } from './python/examine.js' */

/** The share of the progress bar that the file's download takes. Starting Python takes the rest. */
const DOWNLOAD = 0.5;
/** Enough to tell which alphabet the student works in. */
const SAMPLE = 200;

export class Runner {
  /** @type {import('./python/index.js').Kit | undefined} */
  kit;
  /** The program that the user last ran. @type {string | undefined} */
  source;
  /** How to call it, if they have corrected the guess. @type {string | undefined} */
  call;
  /** @type {Report | undefined} */
  report;
  /** @type {import('../../ui/problems.js').Problem | undefined} */
  problem;
  /** Under 1 while Python loads, and 1 while it works. @type {number | undefined} */
  progress;
  /** Changes whenever `report` does. */
  version = 0;
  #stop = new AbortController();

  /** @param {import('./view.js').ProgramView} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  hostDisconnected() {
    if (this.progress !== undefined) this.forget();
  }

  forget = () => {
    this.#stop.abort();
    this.#stop = new AbortController();
    this.source = this.problem = this.progress = undefined;
    this.#show(undefined);
  };

  /** @param {Report | undefined} report */
  #show(report) {
    this.report = report;
    this.version++;
    this.view.requestUpdate();
  }

  run = async () => {
    const { view } = this;
    const { program: source, t } = view;
    const isUnderWay = this.progress !== undefined && !this.report;
    if (isUnderWay && source === this.source) return;
    this.forget();
    this.source = source;
    if (source.length > LIMITS.program) {
      this.problem = { code: 'program-long', limit: LIMITS.program };
      return;
    }
    // A correction is for one function, and goes with it.
    if (!source.includes(this.call?.match(/[^\s(]*/)?.[0] ?? '')) this.call = undefined;
    const words = { text: t('word.text'), pattern: t('word.pattern') };
    const channel = new Channel();
    const report = await this.#work(async (kit, watcher) => {
      const sample = await this.#sample();
      const { ask } = await channel.open('program-judge', createSource(''), {});
      return kit.examine(watcher, ask, { source, call: this.call, sample, words });
    });
    channel.close();
    if (report) this.#show(report);
  };

  /** Some of the student's input as it is read, which may not be done yet when Run is pressed. */
  async #sample() {
    const { view } = this;
    const { task, input } = view.request();
    const read = () => runOnce(task, view.source, input, view.reading).catch(() => ({}));
    const { text = '', pattern = '' } = view.session?.summary ?? (await read());
    return text.slice(0, SAMPLE) + pattern || 'a';
  }

  /** The program that was run, on this input. @param {Example} example @param {() => boolean} isWanted */
  async film(example, isWanted) {
    const subject = this.report?.findings?.subject;
    if (!subject) return undefined;
    return this.#work(async (kit, watcher) => {
      const run = await kit.trace(watcher, subject, example);
      return new kit.Film(run, example, subject.reading.kind);
    }, isWanted);
  }

  /**
   * @template T
   * @param {(kit: NonNullable<Runner['kit']>, watcher: import('./python/protocol.js').Watcher) => Promise<T>} job
   * @returns {Promise<T | undefined>} Nothing if it failed or was stopped.
   */
  async #work(job, isWanted = () => true) {
    const stop = this.#stop.signal;
    /** @param {number | undefined} progress */
    const tell = (progress) => {
      if (!stop.aborted) this.progress = progress;
      this.view.requestUpdate();
    };
    this.problem = undefined;
    tell(this.kit ? 1 : 0);
    try {
      const kit = (this.kit ??= await loadKit((part) => tell(DOWNLOAD * part)));
      const onStart = (/** @type {number} */ part) => tell(DOWNLOAD + (1 - DOWNLOAD) * part);
      const result = await kit.withPython((watcher) => job(kit, watcher), onStart, {
        stop,
        isWanted,
      });
      return stop.aborted ? undefined : result;
    } catch (problem) {
      if (!stop.aborted) this.problem = /** @type {Runner['problem']} */ (problem);
    } finally {
      tell(undefined);
    }
  }
}
