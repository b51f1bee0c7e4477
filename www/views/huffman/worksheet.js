// Huffman exercises: the weights, the tree, the codes.

import { html, nothing } from 'lit';
import { drawScene } from '../../figures/draw.js';
import { lineToFill, tableToFill } from '../../view/worksheet.js';
import { Model } from './model.js';
import { treeScene } from './tree-scene.js';

/** @typedef {typeof import('./huffman.worker.js').openHuffmanSheet} Task */
/** @typedef {import('../../engine/protocol.js').SummaryOf<Task>} Solved */

/** The moment at which the tree is whole and nothing is lit. */
const FINISHED = /** @type {import('./model.js').Moment} */ ({ stage: 'encode' });

/** @param {import('../../view/worksheet.js').Course} course @param {Solved} solved @returns {import('../../view/worksheet.js').Worksheet} */
function write({ t, get }, { exercises }) {
  const rules = [
    'huffman.rule',
    `worksheet.leaves.${get('leaf-order') ?? 'symbol'}`,
    `worksheet.ties.${get('ties') ?? 'merged-last'}`,
  ];
  return {
    title: t('worksheet.huffman'),
    rule: rules.map((key) => t(key)).join(' '),
    questions: [t('worksheet.huffman.tree'), t('worksheet.huffman.codes')],
    exercises: exercises.map((exercise) => (isKey) => {
      const { text, symbols, weights, codes, sizes } = exercise;
      // By symbol: any other order would hint at the weights.
      const leaves = [...symbols.keys()].sort((a, b) => (symbols[a] < symbols[b] ? -1 : 1));
      const rows = [
        ['symbol', 'weight', 'code'].map((name) => t(`huffman.column.${name}`)),
        ...leaves.map((leaf) =>
          [symbols[leaf], weights[leaf], codes[leaf]].map((cell) => ({
            text: `${cell}`,
            mono: true,
          })),
        ),
      ];
      const tree = isKey ? drawScene(treeScene(t, new Model(exercise), FINISHED)) : nothing;
      return {
        given: t.rich('worksheet.text', { text }),
        work: html`<div class="beside">
            ${tableToFill(isKey, { caption: '', rows }, (r, c) => r > 0 && c > 0)}
            <div class="tree">${tree}</div>
          </div>
          ${lineToFill(isKey, [
            [t('worksheet.answer.bits'), sizes.huffman],
            [t('worksheet.answer.fixed'), sizes.fixed],
          ])}`,
      };
    }),
  };
}

/** @type {import('../../view/worksheet.js').WorksheetKind<Task>} */
export const worksheet = {
  task: 'huffmanSheet',
  options: (view) => view.request().input.options,
  write,
};
