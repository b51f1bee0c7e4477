// "Your turn": a round of questions, each on a step that is about to be shown, then a score.

import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isOn } from '../settings/settings.js';

/** @import { Message } from '../i18n/translate.js' */

/**
 * What a wrong answer gets: a hint the first time, and then the reason. A right one gets nothing.
 * @typedef {{ hint: Message[], reason: Message[] } | undefined} Verdict
 */

/**
 * @typedef {object} Question
 * @property {Message} prompt
 * @property {(answer: string) => Verdict | Promise<Verdict>} check On a right answer it may change
 *   the view's settings, so that the run goes on from that choice.
 * @property {() => unknown} [renderAnswer] In place of the box for a typed number.
 */

/** @typedef {{ question: Question, session: unknown, step: number, misses: number, said?: Message[] }} Asked */

/** A novel has thousands of questions. */
const ROUND = 20;
/** Time to see a right answer drawn, before the next question. */
const PRAISE_MS = 900;

/** The whole number typed, with either minus sign; else NaN. @param {string} answer */
export function typedInteger(answer) {
  const plain = answer.replace(/\s/g, '').replace('−', '-');
  return /^[+-]?\d+$/.test(plain) ? Number(plain) : NaN;
}

export class Quiz {
  /** @type {Asked | undefined} */
  #asked;
  /** The session that the round is played on. @type {unknown} */
  #session;
  #score = { asked: 0, right: 0 };
  /** The step at which the score is shown, once the round is over. @type {number | undefined} */
  #endedAt;
  /** Set from a right answer until the next one is given or shown. */
  #isPraised = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #goOn;

  /** @param {import('../view/stepped-view.js').SteppedView<any, any>} view */
  constructor(view) {
    this.view = view;
    view.addController(this);
  }

  get on() {
    return this.view.hasQuestions && isOn(this.view.get('quiz'));
  }

  toggle = () => this.view.set({ quiz: this.on ? undefined : 'true' });

  /** The question waiting for an answer, which a figure may `submit`. Moving elsewhere drops it. */
  get question() {
    return this.#waiting?.question;
  }

  get #waiting() {
    const { view } = this;
    const asked = this.#asked;
    const holds = asked && this.on && asked.session === view.session && asked.step === view.step;
    return holds ? asked : (this.#asked = undefined);
  }

  hostUpdated() {
    const { view } = this;
    const session = this.on ? view.session : undefined;
    if (session === this.#session || (this.on && !view.hasResult)) return;
    this.#session = session;
    // An answer that changes the settings opens another session, in the same round.
    if (this.#goOn && session) return;
    this.interrupt();
    if (session) this.#startRound(view.step < view.range.last ? view.step : view.range.first);
  }

  /** The user has moved to another step. */
  interrupt() {
    clearTimeout(this.#goOn);
    this.#goOn = this.#endedAt = undefined;
    this.#isPraised = false;
  }

  /** @param {number} step */
  async #startRound(step) {
    const { view } = this;
    this.#score = { asked: 0, right: 0 };
    this.#endedAt = undefined;
    const isPastThem = (await this.#firstAfter(step)) === undefined;
    await this.#askAfter(isPastThem ? view.range.first : step);
  }

  /** @param {number} step */
  async #firstAfter(step) {
    const { view } = this;
    const next = view.session && (await view.nextQuestion(step + 1));
    return next !== undefined && next <= view.range.last ? next : undefined;
  }

  /** @param {number} step */
  async #askAfter(step) {
    const { view } = this;
    const { session } = view;
    const next = await this.#firstAfter(step);
    const question = next && this.#score.asked < ROUND && (await view.question(next));
    if (!this.on || session !== view.session) return;
    view.player.pause();
    const stop = next === undefined ? view.range.last : question ? next - 1 : step;
    view.seek(stop);
    if (question) this.#asked = { question, session, step: stop, misses: 0 };
    else this.#endedAt = stop;
    await view.element.updateComplete;
    this.#invite();
  }

  /** A field that is being typed in keeps the focus, and a host's page is not ours to scroll. */
  #invite() {
    const { view } = this;
    const focused = view.renderRoot.activeElement;
    if (focused?.closest('.inputs') || (!focused && view.isEmbedded)) return;
    // A phone's keyboard would cover the figure that the answer can be given on.
    view.focus(matchMedia('(pointer: coarse)').matches ? '.root' : '.quiz input, .quiz button');
    for (const part of view.isEmbedded ? [] : ['.picture', '.quiz'])
      view.renderRoot.querySelector(part)?.scrollIntoView({ block: 'nearest' });
  }

  /** What Next does: it shows the answer, or goes to the next question. After the last score, it leaves. */
  async advance() {
    const { view } = this;
    const [asked, hasEnded] = [this.#waiting, this.#endedAt === view.step];
    this.interrupt();
    if (asked) return this.#showAnswer(asked, false);
    if (!hasEnded) return this.#askAfter(view.step);
    return view.step < view.range.last ? this.#startRound(view.step) : this.toggle();
  }

  /** @param {Asked} asked @param {boolean} isRight */
  #showAnswer({ step, misses }, isRight) {
    this.#asked = undefined;
    this.#score.asked++;
    this.#score.right += Number(isRight && misses === 0);
    this.#isPraised = isRight;
    this.view.focus('.root');
    // Not `seek`: the answer may have started another session, whose length is not known yet.
    this.view.set({ step: String(step + 1) });
  }

  submit = async (/** @type {string} */ answer) => {
    const asked = this.#waiting;
    if (!asked) return;
    const verdict = await asked.question.check(answer);
    if (verdict) {
      this.#isPraised = false;
      asked.said = asked.misses++ === 0 ? verdict.hint : verdict.reason;
      /** @type {HTMLInputElement | null} */ (
        this.view.renderRoot.querySelector('.quiz input')
      )?.select();
      return this.view.requestUpdate();
    }
    this.#showAnswer(asked, true);
    this.#goOnSoon();
  };

  #goOnSoon() {
    clearTimeout(this.#goOn);
    this.#goOn = setTimeout(() => {
      if (!this.view.hasResult && !this.view.problem) return this.#goOnSoon();
      this.#goOn = undefined;
      if (this.view.hasResult) this.#askAfter(this.view.step);
    }, PRAISE_MS);
  }

  renderPraise() {
    const isPraised = this.on && this.#isPraised;
    return isPraised
      ? html`<strong class="praise">${this.view.t('quiz.right')}</strong> `
      : nothing;
  }

  #renderScore() {
    const { t, step, range } = this.view;
    const { asked } = this.#score;
    const again = html`<button class="primary" @click=${() => this.#startRound(step)}>
      ${t(step < range.last ? 'quiz.go-on' : 'quiz.again')}
    </button>`;
    return html`<div class="quiz score">
      <p role="status">${asked > 0 ? t('quiz.score', this.#score) : t('quiz.none')}</p>
      ${asked > 0 ? again : nothing}
      <button class="link" @click=${this.toggle}>${t('quiz.leave')}</button>
    </div>`;
  }

  /** The question or the score, in place of the sentence. */
  render() {
    const { t, step, shownStep } = this.view;
    const asked = this.#waiting;
    if (!asked) return this.on && this.#endedAt === step ? this.#renderScore() : undefined;
    const { question, said } = asked;
    /** @param {Event} event */
    const submitTyped = (event) => {
      const box = /** @type {Element} */ (event.currentTarget)
        .closest('.quiz')
        ?.querySelector('input');
      if (box?.value.trim()) this.submit(box.value);
    };
    // No <form>: a sandboxed iframe would refuse to submit it.
    const typed = html`<input
        aria-labelledby="prompt"
        autocomplete="off"
        @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === 'Enter' && submitTyped(event)}
      /><button class="primary" @click=${submitTyped}>${t('quiz.check')}</button>`;
    return keyed(
      step,
      html`<div class="quiz" role="group" aria-labelledby="prompt" aria-busy=${step !== shownStep}>
        <p id="prompt">${this.renderPraise()}${t.rich(...question.prompt)}</p>
        <div class="answer">
          ${question.renderAnswer?.() ?? typed}
          <button class="link" @click=${() => this.advance()}>${t('quiz.skip')}</button>
        </div>
        <p class="reason" role="alert">
          ${said && html`<strong>${t('quiz.wrong')}</strong> ${t.sentences(said)}`}
        </p>
      </div>`,
    );
  }
}
