// "Your turn": which two trees merge?

import { html } from 'lit';

/** Besides every right answer, the lightest trees up to this many are offered. */
const OFFERED = 10;

/**
 * @param {import('../shared/view.js').View<any>} view
 * @param {import('./model.js').Model} model
 * @param {number[]} queue The roots, lightest first.
 * @param {(left: number, right: number) => void} onChosen
 * @returns {import('../shared/quiz.js').Question}
 */
export function mergeQuestion(view, model, queue, onChosen) {
  const { weights } = model.summary;
  const offered = queue.filter(
    (tree, place) => place < OFFERED || weights[tree] <= weights[queue[1]],
  );
  // In the queue's order, the answer would be given away.
  offered.sort((a, b) => a - b);
  /** @type {number | undefined} */
  let first;

  return {
    prompt: ['huffman.question'],
    check(answer) {
      // The lighter goes left. Between equals, the first picked does.
      const [left, right] = answer
        .split(' ')
        .map(Number)
        .sort((a, b) => weights[a] - weights[b]);
      const lighter = queue.find(
        (tree) => tree !== left && tree !== right && weights[tree] < weights[right],
      );
      if (lighter === undefined) return void onChosen(left, right);
      const [a, b] = [lighter, right].map((tree) => model.weight(view.t, tree));
      return [
        [
          'huffman.question.lighter',
          { lighter: model.name(lighter), picked: model.name(right), a, b },
        ],
      ];
    },
    renderAnswer(submit) {
      /** @param {number} tree */
      function pick(tree) {
        const other = first;
        first = other === undefined ? tree : undefined;
        if (other !== undefined && other !== tree) submit(`${other} ${tree}`);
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
