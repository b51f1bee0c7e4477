// "Your turn": which two trees merge?

import { html } from 'lit';

/**
 * @param {import('./view.js').HuffmanView} view
 * @param {import('./model.js').Model} model
 * @param {{ step: number, offered: number[] }} question
 * @param {(left: number, right: number) => void} onChosen
 * @returns {import('../../ui/quiz.js').Question}
 */
export function mergeQuestion(view, model, { step, offered }, onChosen) {
  /** @type {number | undefined} */
  let first;

  return {
    prompt: ['huffman.question'],
    async check(answer) {
      const [one, other] = answer.split(' ').map(Number);
      const judged = await view.session?.ask('judge', [step, one, other]);
      if (!judged) return { hint: [], reason: [] };
      if (judged.verdict === 'accepted') return void onChosen(...judged.trees);
      const { lighter, picked } = judged;
      const [a, b] = [lighter, picked].map((tree) => model.weight(view.t, tree));
      return {
        hint: [],
        reason: [
          [
            'huffman.question.lighter',
            { lighter: model.name(lighter), picked: model.name(picked), a, b },
          ],
        ],
      };
    },
    renderAnswer() {
      /** @param {number} tree */
      function pick(tree) {
        const other = first;
        first = other === undefined ? tree : undefined;
        if (other !== undefined && other !== tree) view.quiz.submit(`${other} ${tree}`);
        view.requestUpdate();
      }
      return html`<div class="trees">
        ${offered.map(
          (tree) =>
            html`<button aria-pressed=${tree === first} @click=${() => pick(tree)}>
              <code>${model.name(tree)}</code> ${model.weight(view.t, tree)}
            </button>`,
        )}
      </div>`;
    },
  };
}
