// "Your turn": which two trees merge, where a group is cut, and which symbol some bits stand for.
// Each is answered by tapping the figure, or by the buttons that serve the keyboard.

import { html } from 'lit';
import { showWeight } from './model.js';

/** @import { Message } from '../../i18n/translate.js' */
/** @import { Model, Moment } from './model.js' */
/** @import { HuffmanView } from './view.js' */

/**
 * @typedef {object} OnTheFigure
 * @property {number[]} offered The trees that have a button.
 * @property {(node: number) => void} tap
 * @property {() => number | undefined} [chosen] The tree to set off.
 * @property {Moment} [moment] What to draw while it waits, in place of the last step.
 */
/** @typedef {import('../../ui/quiz.js').Question & OnTheFigure} TreeQuestion */

/** A larger code is answered on its tree, or with the buttons of the code table. */
const MOST_BUTTONS = 40;

/** @param {HuffmanView} view @param {OnTheFigure} question */
const buttons = ({ t, model }, { offered, tap, chosen }) =>
  html`<div class="trees">
    ${offered.map(
      (tree) =>
        html`<button aria-pressed=${tree === chosen?.()} @click=${() => tap(tree)}>
          <code>${model.name(tree)}</code>
          ${model.summary.method === 'given' ? '' : model.weight(t, tree)}
        </button>`,
    )}
  </div>`;

/** @param {HuffmanView} view @param {number} step @returns {Promise<TreeQuestion | undefined>} */
async function mergeQuestion(view, step) {
  const { model, session } = view;
  const asked = await session?.ask('merge', [step]);
  if (!asked) return undefined;
  // The trees made since are not in the forest yet.
  const made = model.leafCount + asked.merge;
  /** @type {number | undefined} */
  let first;
  return {
    prompt: ['huffman.question.merge'],
    chosen: () => first,
    tap(node) {
      const [tree, other] = [model.ancestry(node).findLast((above) => above < made), first];
      first = other === undefined ? tree : undefined;
      if (other !== undefined && other !== tree) view.quiz.submit(`${other} ${tree}`);
      view.requestUpdate();
    },
    async check(answer) {
      const [one, other] = answer.split(' ').map(Number);
      const judged = await session?.ask('judgeMerge', [step, one, other]);
      if (judged?.verdict === 'accepted') return void view.chooseMerge(asked.merge, judged.trees);
      /** @type {Message[]} */
      const hint = [['huffman.hint.merge']];
      if (!judged) return { hint, reason: hint };
      const [lighter, picked] = [judged.lighter, judged.picked].map((tree) => model.name(tree));
      const [a, b] = [judged.lighter, judged.picked].map((tree) => model.weight(view.t, tree));
      return { hint, reason: [['huffman.reason.merge', { lighter, picked, a, b }]] };
    },
    offered: asked.offered,
  };
}

/** @param {HuffmanView} view @param {number} step @returns {Promise<TreeQuestion | undefined>} */
async function cutQuestion(view, step) {
  const { model, session } = view;
  const group = await session?.ask('cut', [step]);
  if (!group) return undefined;
  const root = model.ancestry(group[0]).find((node) => model.spans[node] === group.length);
  /** @param {number[]} sums */
  const valuesOf = (sums) => {
    const [a, b, gap] = sums.map((sum) => showWeight(view.t, sum));
    return { a, b, gap };
  };
  return {
    prompt: ['huffman.question.cut'],
    chosen: () => root,
    tap: (node) => void (group.includes(node) && view.quiz.submit(String(node))),
    async check(answer) {
      const missed = await session?.ask('judgeCut', [step, Number(answer)]);
      if (!missed) return undefined;
      const best = { ...valuesOf(missed.best), last: model.name(missed.last) };
      return {
        hint: [[`huffman.hint.${missed.tied ? 'tied-cut' : 'cut'}`, valuesOf(missed.picked)]],
        reason: [[`huffman.reason.${missed.tied ? 'tied-cut' : 'cut'}`, best]],
      };
    },
    offered: group.slice(0, -1),
  };
}

/** @param {HuffmanView} view @param {number} step @returns {Promise<TreeQuestion>} */
async function symbolQuestion(view, step) {
  const { model, session } = view;
  const { symbols, codes } = model.summary;
  // The step reads the code's last bit. The question is put before its first.
  const answer = await view.fetchFrame(step);
  const bits = answer.bits - answer.path.length;
  return {
    prompt: ['huffman.question.symbol', { position: bits }],
    moment: { ...answer, node: model.root, path: '', bits },
    tap: (node) => void (node < symbols.length && view.quiz.submit(String(node))),
    async check(leaf) {
      const missed = await session?.ask('judgeSymbol', [step, Number(leaf)]);
      if (!missed) return undefined;
      const [picked, symbol] = [Number(leaf), missed.reached].map((node) => model.name(node));
      return {
        hint: [['huffman.hint.symbol', { picked, code: codes[Number(leaf)] }]],
        reason: [['huffman.reason.symbol', { symbol, code: codes[missed.reached] }]],
      };
    },
    offered: symbols.length > MOST_BUTTONS ? [] : [...symbols.keys()],
  };
}

/** @param {HuffmanView} view @param {number} step */
export async function questionAt(view, step) {
  const { method } = view.model.summary;
  const ask =
    method === 'given' ? symbolQuestion : method === 'huffman' ? mergeQuestion : cutQuestion;
  const question = await ask(view, step);
  return question && { ...question, renderAnswer: () => buttons(view, question) };
}
