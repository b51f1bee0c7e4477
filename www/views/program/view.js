// <algo-program>: a student's own search in Python, judged, and drawn comparison by comparison.

import { html, nothing, unsafeCSS } from 'lit';
import { FRENCH_NAMES } from '../../algorithms/french-names.js';
import { DESCRIPTORS } from '../../algorithms/index.js';
import { merge, translator } from '../../i18n/translate.js';
import { sourceOf } from '../../listings/languages.js';
import { readListing } from '../../listings/marks.js';
import { FIRST_EXAMPLE, settingsFor } from '../../search/examples.js';
import { searchMessages } from '../../search/messages.js';
import { DEFAULTS } from '../../search/options.js';
import { StaircasePane, plainStaircase } from '../../search/pane.js';
import { slipMessages } from '../../search/slips/index.js';
import { lineField } from '../../ui/fields.js';
import { messages } from '../../ui/messages.js';
import { SteppedView } from '../../view/stepped-view.js';
import { Draft } from './draft.js';
import { Editor } from './editor.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { renderFinding, renderProgram, renderProgress } from './panels.js';
import { Runner } from './runner.js';
import css from './view.css';

/** @import { Language, Translator } from '../../i18n/translate.js' */
/** @typedef {import('./python/film.js').Film} Film */

/** In an embed, the height of the result. Before the first run, view.css gives the rest to the editor. */
const HEIGHTS = { run: 350, unrun: 220 };
/** On a projector, the share of the width that the program leaves to the picture. */
const BESIDE_PROGRAM = 0.6;
const EXPORTED = { width: 1400, height: 1100 };

/** Until it is given a program, it shows our own listing of the default search. @param {Language} language */
function sampleProgram(language) {
  const listings = DESCRIPTORS[DEFAULTS.algorithm].listings(DEFAULTS);
  const code = { listings, frenchNames: FRENCH_NAMES, fitsBytes: true, settings: DEFAULTS };
  const lines = readListing(sourceOf(code, 'python', language) ?? '', DEFAULTS);
  return lines.map(({ text }) => `${text}\n`).join('');
}

/** @extends {SteppedView<typeof import('./program.worker.js').openProgram, Film | undefined>} */
export class ProgramView extends SteppedView {
  static view = 'program';
  static settings = ['pattern', 'program'];
  static example = FIRST_EXAMPLE;
  static settingsFor = settingsFor;
  static messages = merge(searchMessages, slipMessages, { fr, en });
  static styles = [...SteppedView.styles, unsafeCSS(css)];
  static worksheet = null;

  runner = new Runner(this);
  editor = new Editor(this);
  draft = new Draft(this);
  #pane = new StaircasePane(this);
  /** The setting `program`, as it was last given or typed. @type {string | undefined | null} */
  #known = null;
  /** @type {{ session: unknown, film: Promise<Film | undefined> } | undefined} */
  #filming;
  /** @type {Partial<Record<Language, Translator>>} */
  #translators = {};

  /** Most of its messages come with Python. */
  get t() {
    const [plain, kit] = [super.t, this.runner.kit];
    if (!kit) return plain;
    const all = () => merge(messages, this.kind.messages, kit.messages);
    return (this.#translators[plain.language] ??= translator(all(), plain.language));
  }

  get program() {
    return this.get('program')?.replace(/\r\n?/g, '\n') ?? sampleProgram(this.t.language);
  }

  /** @param {string} program */
  edit(program) {
    this.draft.keep((this.#known = program));
    this.set({ program });
  }

  /** Whether the result on screen is that of an earlier state of the program. */
  get isEdited() {
    return this.get('program') !== undefined && this.program !== this.runner.source;
  }

  willUpdate() {
    // A program from a link or an attribute has nothing to do with the one that was run.
    if (this.get('program') !== this.#known) {
      this.#known = this.get('program');
      this.runner.forget();
      const draft = this.draft.begin(this.program);
      if (draft !== undefined) this.readAttribute('program', (this.#known = draft));
    }
    super.willUpdate();
  }

  request() {
    const input = { pattern: this.get('pattern') ?? '', version: this.runner.version };
    return { task: 'program', input };
  }

  /** Every step is drawn from one run of the program, made once for each input. */
  fetchFrame() {
    const session = /** @type {NonNullable<typeof this.session>} */ (this.session);
    if (this.#filming?.session !== session) {
      const film = this.runner.film(session.summary, () => session === this.session);
      this.#filming = { session, film };
    }
    return this.#filming.film;
  }

  get film() {
    return this.runner.report && this.frame;
  }

  get length() {
    return this.film?.length ?? 0;
  }

  /** @param {{ text: string, pattern: string }} input */
  stepThrough(input) {
    this.set({ ...input, fold: undefined, fasta: undefined, step: '1' });
    this.focus('.root');
  }

  strides() {
    return {
      comparison: super.strides().step,
      window: (/** @type {number} */ from, /** @type {1 | -1} */ direction) =>
        this.film?.byWindow(from, direction) ?? 0,
    };
  }

  sentence() {
    return this.film?.sentence(this.t, this.shownStep, this.isFinishedFigure) ?? [];
  }

  counts() {
    const counts = this.film?.counts(this.shownStep) ?? [];
    return counts.map((count) => ({ ...count, label: this.t(`count.${count.name}`) }));
  }

  /** The line to light: that of the step or, before the first, that of a fault. */
  get mark() {
    const { kit, report } = this.runner;
    if (!kit || !report || this.isEdited) return undefined;
    const fault = report.findings?.tests.failure?.fault ?? report.fault;
    const isBefore = !this.film || this.isFinishedFigure;
    const ofStep = this.film?.mark(this.shownStep, this.isFinishedFigure);
    return ofStep ?? (fault && isBefore ? kit.markOf({ ...fault, variables: [] }) : undefined);
  }

  get #showsInputs() {
    return this.shows('inputs') && !this.projector.on;
  }

  get hasMore() {
    return false;
  }

  get embeddedHeight() {
    return this.runner.source === undefined ? HEIGHTS.unrun : HEIGHTS.run;
  }

  get layout() {
    return [...super.layout, this.isEdited, this.showsOutcome];
  }

  get pictureWidth() {
    return Math.floor(this.width * (this.projector.on ? BESIDE_PROGRAM : 1));
  }

  /** @param {boolean} isFinished */
  #staircase(isFinished) {
    const { text = '', pattern = '' } = this.session?.summary ?? {};
    const blank = () => ({
      text: [...text.slice(0, 200)],
      pattern: [...pattern],
      rows: [{ window: 0 }],
    });
    const stairs = this.film?.staircase(this.shownStep, isFinished) ?? blank();
    return { label: this.t('program.picture'), ...stairs };
  }

  async figures() {
    const stairs = this.#staircase(this.shownStep === 0);
    const scene = plainStaircase(this.t, { ...stairs, ...EXPORTED });
    return this.film ? [{ name: 'staircase', title: stairs.label, scene }] : [];
  }

  renderInputs() {
    // While a long text is searched, the result is out of sight and cannot say so.
    const isWaiting =
      this.runner.report && this.session && !this.hasResult && !this.isBetweenResults;
    return html`${renderProgram(this)}
      <div class="fields">${this.textInput.render()}${lineField(this, 'pattern')}</div>
      ${isWaiting ? html`<div class="fields"><div class="waiting">${renderProgress(this)}</div></div>` : nothing}`;
  }

  renderHeading() {
    return html`<div class="finding" aria-live="polite">${renderFinding(this)}</div>`;
  }

  renderPicture() {
    this.#pane.follow(this.session, this.shownStep);
    return this.#pane.render({
      ...this.#staircase(this.isFinishedFigure),
      width: this.pictureWidth,
      height: this.room.height,
      onPick: (row) => this.player.jump(row.done ?? 0),
    });
  }

  renderResult() {
    return html`<div class="bench ${this.film ? '' : 'idle'}">
      ${this.#showsInputs ? nothing : renderProgram(this)}${super.renderResult()}
    </div>`;
  }
}
