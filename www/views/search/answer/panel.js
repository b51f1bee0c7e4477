// "I get something else": the student types an answer, and is told what gives it.

import { html, nothing, unsafeCSS } from 'lit';
import { DESCRIPTORS } from '../../../algorithms/index.js';
import { merge } from '../../../i18n/translate.js';
import { searchOptions } from '../../../search/options.js';
import { slipMessages } from '../../../search/slips/index.js';
import {
  answerField,
  answerLink,
  answerMessages,
  answerPanel,
  answerStyles,
} from '../../../ui/my-answer/index.js';
import { describeProblem } from '../../../ui/problems.js';
import { progressBar } from '../../../ui/progress.js';
import { SideTask } from '../../../view/side-task.js';
import css from './answer.css';
import en from './en.json' with { type: 'json' };
import { changesOf, groupsOf, renderGroup } from './fits.js';
import fr from './fr.json' with { type: 'json' };
import { renderParting } from './parting.js';
import { isTable, nearestReading, renderTable } from './table.js';
import { fieldsOf, readAnswer } from './typed.js';

/** @import { Group } from './fits.js' */
/** @typedef {typeof import('./answer.worker.js')} Tasks */
/** @typedef {import('../../../engine/protocol.js').SummaryOf<Tasks['openAnswer']>} Found */

/** Before the list is unfolded, this many rules, and as many slips. */
const NEAREST = 2;
/** The panel's padding, on both sides. */
const MARGINS = 30;

export class MyAnswer {
  static messages = merge(slipMessages, answerMessages, { fr, en });
  static styles = [answerStyles, unsafeCSS(css)];

  /** @type {SideTask<Tasks['openAnswer']>} */
  #answering;
  /** @type {SideTask<Tasks['openParting']>} */
  #parting;
  /** The latest results. They stay while the next are worked out, so that typing does not blink. @type {Found | undefined} */
  #found;
  /** @type {import('./parting.js').Parting | undefined} */
  #parted;
  /** @type {Group[]} */
  #groups = [];
  #chosen = 0;
  #showsAll = false;

  /** @param {import('../view.js').SearchView} view */
  constructor(view) {
    this.view = view;
    this.#answering = new SideTask(view, 'answer', () => {
      const typed = this.isOpen ? readAnswer(this.#answer) : undefined;
      const input = { pattern: view.get('pattern') ?? '', options: searchOptions(view) };
      return typed && !typed.fault ? { ...input, typed, origin: view.t.origin } : undefined;
    });
    this.#parting = new SideTask(view, 'parting', () => this.#partingInput());
  }

  get #answer() {
    return this.view.get('answer') ?? '';
  }

  /** It would give the outcome away. */
  get isOpen() {
    return this.view.get('answer') !== undefined && this.view.showsOutcome;
  }

  /** Takes in a new result, if there is one. */
  #update() {
    const { summary } = this.#answering;
    if (!summary || summary === this.#found) return;
    [this.#found, this.#chosen, this.#showsAll] = [summary, 0, false];
    this.#groups = groupsOf(summary.fits);
  }

  /** The table that the answer is, if it is one. @param {Found} found */
  #table(found) {
    const reading = nearestReading(this.view, found);
    return reading && isTable(found, reading) ? reading : undefined;
  }

  /** Whether the rule in force gives the answer as it is. @param {Found} found */
  #agrees({ fits, options }) {
    const nearest = fits[0]?.explanation;
    if (!nearest || nearest.slip) return false;
    // A value that the algorithm does not have acts as its default.
    const own = /** @type {Record<string, unknown>} */ (DESCRIPTORS[options.algorithm].options);
    return changesOf(nearest, options).every(([name]) => {
      const values = own[name];
      return (
        Array.isArray(values) &&
        !values.includes(Reflect.get(options, name)) &&
        Reflect.get(nearest.options, name) === values[0]
      );
    });
  }

  /** What a list that nothing gives calls the first window. @param {Found} found */
  #numbering({ windows = [], symbols }) {
    return [1, symbols.length - 1].includes(windows[0]) ? windows[0] : 0;
  }

  #partingInput() {
    this.#update();
    const found = this.#answering.summary;
    if (!found || this.#table(found) || this.#agrees(found)) return undefined;
    const { pattern, options, windows, typed, ignoresCount } = found;
    const offset = this.#numbering(found);
    const fit = this.#groups[this.#chosen]?.[0];
    const theirs = fit ?? windows?.map((window) => Math.max(0, window - offset));
    // Neither an automaton nor a search in another unit has a staircase to set beside this one.
    const hasStairs = [options, fit?.options ?? options].every(
      ({ algorithm, unit }) =>
        unit === options.unit && DESCRIPTORS[algorithm].work !== 'transitions',
    );
    const byCount = Boolean(fit) && typed.count !== undefined && !ignoresCount;
    return theirs && hasStairs ? { pattern, options, theirs, byCount } : undefined;
  }

  /** @param {string | undefined} answer */
  #set = (answer) => this.view.set({ answer });

  #adopt = (/** @type {Record<string, string>} */ changes) => {
    this.view.set(changes);
    this.view.focus('#answer');
  };

  renderLink() {
    const { view } = this;
    if (!view.showsOutcome) return undefined;
    return answerLink(view, this.isOpen, () => this.#set(this.isOpen ? undefined : ''));
  }

  /** @param {Found} found @param {boolean} areSlips */
  #renderGroups(found, areSlips) {
    const { t } = this.view;
    const all = this.#groups.filter(([{ slip }]) => Boolean(slip) === areSlips);
    if (all.length === 0) return nothing;
    const n = found.ignoresCount ? undefined : found.typed.count;
    const given = found.windows ? (n === undefined ? 'windows' : 'both') : 'count';
    return html`<p class="verdict">
        ${t(`answer.${areSlips ? 'slips' : 'rules'}.${given}`, { n, k: all.length })}
      </p>
      <ul class="fits">
        ${(this.#showsAll ? all : all.slice(0, NEAREST)).map((group) => {
          const index = this.#groups.indexOf(group);
          const choose = () => {
            this.#chosen = index;
            this.view.requestUpdate();
          };
          const actions = { isChosen: index === this.#chosen, choose, adopt: this.#adopt };
          return [
            renderGroup(this.view, group, found.options, actions),
            actions.isChosen ? html`<li class="detail">${this.#renderParting()}</li>` : nothing,
          ];
        })}
      </ul>`;
  }

  #renderMore() {
    const slips = this.#groups.filter(([{ slip }]) => slip).length;
    const n = Math.max(0, slips - NEAREST) + Math.max(0, this.#groups.length - slips - NEAREST);
    const toggle = () => {
      this.#showsAll = !this.#showsAll;
      this.view.requestUpdate();
    };
    return n > 0
      ? html`<button class="link fold" aria-expanded=${this.#showsAll} @click=${toggle}>
          ${this.view.t('answer.more', { n })}
        </button>`
      : nothing;
  }

  #renderParting() {
    const { t, pictureWidth, zoom } = this.view;
    const isSettled = this.#answering.summary && !this.#partingInput();
    this.#parted = this.#parting.summary ?? (isSettled ? undefined : this.#parted);
    return this.#parted ? renderParting(t, this.#parted, pictureWidth - MARGINS, zoom) : nothing;
  }

  /** @param {Found} found */
  #renderFound(found) {
    const { t } = this.view;
    const table = this.#table(found);
    if (table) return renderTable(this.view, found, table, this.#adopt);
    const { typed, windows, ignoresCount, origin, first } = found;
    const say = (/** @type {string} */ key) =>
      html`<p class="verdict" data-says=${key}>${t(`answer.${key}`, { n: typed.count })}</p>`;
    const given = windows
      ? typed.count === undefined || ignoresCount
        ? 'windows'
        : 'both'
      : 'count';
    const remarks = [
      windows && first !== origin ? say('from-zero') : nothing,
      ignoresCount && found.fits.length > 0 ? say('count-off') : nothing,
    ];
    if (this.#agrees(found)) return [remarks, say(`agrees.${given}`)];
    if (found.fits.length > 0) {
      return [
        remarks,
        this.#renderGroups(found, false),
        this.#renderGroups(found, true),
        this.#renderMore(),
      ];
    }
    const offset = this.#numbering(found);
    const parting = windows ? this.#renderParting() : nothing;
    const isUnfinished = windows && this.#parted?.difference === 'stops';
    return [
      remarks,
      isUnfinished ? nothing : say(`none.${given}`),
      offset > 0 ? say(offset === 1 ? 'read-from-one' : 'read-by-last') : nothing,
      parting,
    ];
  }

  render() {
    const { view } = this;
    const { t } = view;
    const typed = this.isOpen ? readAnswer(this.#answer) : undefined;
    this.#update();
    if (!typed || typed.fault) this.#found = this.#parted = undefined;
    if (!this.isOpen) return nothing;

    const [first, windows] = fieldsOf(this.#answer);
    const { problem, progress = this.#parting.progress } = this.#answering;
    const isBusy = Boolean(typed && !typed.fault && !problem && !this.#answering.summary);
    const onFirst = (/** @type {string} */ value) => {
      const keepsWindows = windows && readAnswer(value)?.count !== undefined;
      this.#set(keepsWindows ? `${value} / ${windows}` : value);
    };
    const onWindows = (/** @type {string} */ value) =>
      this.#set(value ? `${first} / ${value}` : first);
    const hasCount = typed?.count !== undefined || windows !== '';
    const fields = [
      answerField(view, 'answer', first, onFirst),
      hasCount ? answerField(view, 'answer-windows', windows, onWindows) : nothing,
    ];
    const fault = problem
      ? t.rich(...describeProblem(problem, view.get))
      : typed?.fault && t.rich(`answer.${typed.fault}`);
    const isByChance =
      hasCount && !windows && this.#found?.fits.length && !this.#agrees(this.#found);
    const body = fault
      ? html`<p class="problem">${fault}</p>`
      : [
          typed ? nothing : html`<p class="note">${t.rich('answer.invite')}</p>`,
          isByChance ? html`<p class="note">${t('answer.chance')}</p>` : nothing,
          progressBar(t, view.isSmall ? undefined : progress),
          this.#found && (view.isSmall || !isBusy) ? this.#renderFound(this.#found) : nothing,
        ];
    return answerPanel(view, { fields, body, isBusy, close: () => this.#set(undefined) });
  }
}
