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
import { groupsOf, nearestOf, renderGroup } from './fits.js';
import fr from './fr.json' with { type: 'json' };
import { renderParting } from './parting.js';
import { isTable, nearestReading, renderTable } from './table.js';
import { fieldsOf, holdsCount, readAnswer } from './typed.js';

/** @import { Group } from './fits.js' */
/** @typedef {typeof import('./answer.worker.js')} Tasks */
/** @typedef {import('../../../engine/protocol.js').SummaryOf<Tasks['openAnswer']>} Found */

/** The panel's padding, on both sides. */
const MARGINS = 30;

/** Whether the rule in force gives the answer as it is. @param {Found} found */
const agrees = ({ fits }) => fits[0]?.isGiven;

/** What a list that nothing gives calls the first window. @param {Found} found */
const numberingOf = ({ windows = [], symbols }) =>
  [1, symbols.length - 1].includes(windows[0]) ? windows[0] : 0;

/** What the explanations account for. @param {Found} found */
const explained = ({ windows, typed, ignoresCount }) =>
  windows ? (typed.count === undefined || ignoresCount ? 'windows' : 'both') : 'count';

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
    const { view } = this;
    return view.get('answer') !== undefined && view.session !== undefined && view.showsOutcome;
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

  #partingInput() {
    this.#update();
    const found = this.#answering.summary;
    if (!found || this.#table(found) || agrees(found)) return undefined;
    const { pattern, options, windows, typed, ignoresCount } = found;
    const offset = numberingOf(found);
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

  /** @param {Found} found @param {Group[]} groups @param {'rules' | 'slips'} kind */
  #renderList(found, groups, kind) {
    const { view } = this;
    const values = { n: found.typed.count, k: groups.length };
    const items = groups.map((group) => {
      const index = this.#groups.indexOf(group);
      const isChosen = index === this.#chosen;
      const choose = () => {
        this.#chosen = index;
        view.requestUpdate();
      };
      return [
        renderGroup(view, group, found.options, { isChosen, choose, adopt: this.#adopt }),
        isChosen ? html`<li class="detail">${this.#renderParting()}</li>` : nothing,
      ];
    });
    return groups.length > 0
      ? html`<p class="verdict">${view.t(`answer.${kind}.${explained(found)}`, values)}</p>
          <ul class="fits">
            ${items}
          </ul>`
      : nothing;
  }

  /** @param {Found} found */
  #renderFits(found) {
    const nearest = nearestOf(this.#groups, found.options);
    const shown = this.#showsAll ? this.#groups : nearest;
    const n = this.#groups.length - nearest.length;
    const toggle = () => {
      this.#showsAll = !this.#showsAll;
      if (!nearest.includes(this.#groups[this.#chosen])) this.#chosen = 0;
      this.view.requestUpdate();
    };
    const more = html`<button
      class="link fold screen-only"
      aria-expanded=${this.#showsAll}
      @click=${toggle}
    >
      ${this.view.t('answer.more', { n })}
    </button>`;
    return [
      this.#renderList(
        found,
        shown.filter(([{ slip }]) => !slip),
        'rules',
      ),
      this.#renderList(
        found,
        shown.filter(([{ slip }]) => slip),
        'slips',
      ),
      n > 0 ? more : nothing,
    ];
  }

  #renderParting() {
    const { view } = this;
    const isSettled = this.#answering.summary && !this.#partingInput();
    this.#parted = this.#parting.summary ?? (isSettled ? undefined : this.#parted);
    return this.#parted ? renderParting(view, this.#parted, view.pictureWidth - MARGINS) : nothing;
  }

  /** @param {Found} found */
  #renderFound(found) {
    const { t } = this.view;
    const table = this.#table(found);
    if (table) return renderTable(this.view, found, table, this.#adopt);
    const { typed, windows, ignoresCount, origin, first } = found;
    const say = (/** @type {string} */ key) =>
      html`<p class="verdict" data-says=${key}>${t(`answer.${key}`, { n: typed.count })}</p>`;
    const given = explained(found);
    const remarks = [
      windows && first !== origin ? say('from-zero') : nothing,
      ignoresCount && found.fits.length > 0 ? say('count-off') : nothing,
    ];
    if (agrees(found)) return [remarks, say(`agrees.${given}`)];
    if (found.fits.length > 0) return [remarks, this.#renderFits(found)];
    const offset = numberingOf(found);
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
    // On a projector it takes the stage, and gives it back as soon as the search is played.
    if (!this.isOpen || (view.projector.on && !view.isFinishedFigure)) return nothing;

    const [first, windows] = fieldsOf(this.#answer);
    const { problem, progress = this.#parting.progress } = this.#answering;
    const isBusy = Boolean(typed && !typed.fault && !problem && !this.#answering.summary);
    const onFirst = (/** @type {string} */ value) => {
      const keepsWindows = windows && holdsCount(value);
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
    const isByChance = hasCount && !windows && this.#found?.fits.length && !agrees(this.#found);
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
