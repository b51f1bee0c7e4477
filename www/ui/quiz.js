// "Your turn": the player stops before a step, and asks what it will be.

import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isOn } from '../settings/settings.js';

/** @import { Message } from '../i18n/translate.js' */

/** The reason, if the answer is wrong. @typedef {Message[] | undefined} Verdict */

/**
 * @typedef {object} Question
 * @property {Message} prompt
 * @property {(answer: string) => Verdict | Promise<Verdict>} check On a right answer it
 *   may change the view's settings, so that the run goes on from that choice.
 * @property {(submit: (answer: string) => void) => unknown} [renderAnswer] In place of the box
 *   for a typed number.
 */

/** The whole number typed, with either minus sign; else NaN. @param {string} answer */
export function typedInteger(answer) {
  const plain = answer.replace(/\s/g, '').replace('−', '-');
  return /^[+-]?\d+$/.test(plain) ? Number(plain) : NaN;
}

export class Quiz {
  /** @type {{ question: Question, session: unknown, step: number, reason?: Message[] } | undefined} */
  #asked;
  /** The step that a right answer led to. */
  #earned = -1;

  /** @param {import('../view/stepped-view.js').SteppedView<any, any>} view */
  constructor(view) {
    this.view = view;
  }

  get on() {
    return this.view.hasQuestions && isOn(this.view.get('quiz'));
  }

  /** The question waiting for an answer. Moving elsewhere drops it. */
  get #waiting() {
    const { view } = this;
    const asked = this.#asked;
    const holds = asked && this.on && asked.session === view.session && asked.step === view.step;
    return holds ? asked : (this.#asked = undefined);
  }

  /** Goes one step forward, or asks about it first. */
  async advance() {
    const { view } = this;
    const { session, step } = view;
    if (step === view.range.last) return;
    this.#earned = -1;
    if (!this.#waiting) {
      const question = await view.question(step + 1);
      if (!question) return view.seek(step + 1);
      this.#asked = { question, session, step };
    }
    view.player.pause();
    view.requestUpdate();
    await view.updateComplete;
    const hasFocus = view.matches(':focus-within') || view.hasAttribute('data-in-playground');
    if (hasFocus) this.#focus('.quiz input, .quiz button');
    // On a phone the player may cover it. A host's page is not ours to scroll.
    if (view.hasAttribute('data-in-playground') && parent === self)
      view.renderRoot.querySelector('.quiz')?.scrollIntoView({ block: 'nearest' });
  }

  /** @param {string} selector */
  #focus(selector) {
    const element = /** @type {HTMLElement | null} */ (
      this.view.renderRoot.querySelector(selector)
    );
    element?.focus({ preventScroll: true });
  }

  /** @param {number} step */
  #show(step) {
    this.#asked = undefined;
    this.#focus('.root');
    // Not `seek`: the answer may have started another session, whose length is not known yet.
    this.view.set({ step: String(step) });
  }

  #submit = async (/** @type {string} */ answer) => {
    const asked = this.#waiting;
    if (!asked) return;
    asked.reason = await asked.question.check(answer);
    if (asked.reason) return this.view.requestUpdate();
    this.#show((this.#earned = asked.step + 1));
  };

  renderPraise() {
    const isEarned = this.on && this.#earned === this.view.shownStep;
    return isEarned ? html`<strong class="praise">${this.view.t('quiz.right')}</strong> ` : nothing;
  }

  /** The question, in place of the sentence. */
  render() {
    const asked = this.#waiting;
    if (!asked) return undefined;
    const { t } = this.view;
    const { question, reason, step } = asked;
    /** @param {Event} event */
    const submitTyped = (event) => {
      const box = /** @type {Element} */ (event.currentTarget)
        .closest('.quiz')
        ?.querySelector('input');
      if (box?.value.trim()) this.#submit(box.value);
    };
    // No <form>: a sandboxed iframe would refuse to submit it.
    const typed = html`<input
        aria-labelledby="prompt"
        autocomplete="off"
        @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === 'Enter' && submitTyped(event)}
      /><button class="primary" @click=${submitTyped}>${t('quiz.check')}</button>`;
    return keyed(
      step,
      html`<div class="quiz" role="group" aria-labelledby="prompt">
        <p id="prompt">${t.rich(...question.prompt)}</p>
        ${question.renderAnswer?.(this.#submit) ?? typed}
        <button class="link" @click=${() => this.#show(step + 1)}>${t('quiz.skip')}</button>
        <p class="reason" role="alert">
          ${reason && html`<strong>${t('quiz.wrong')}</strong> ${reason.map((m) => [t.rich(...m), ' '])}`}
        </p>
      </div>`,
    );
  }
}
