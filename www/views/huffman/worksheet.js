// Exercises on a prefix code: to build it from weights, or to use one that is given.

import { html, nothing } from 'lit';
import { drawScene } from '../../figures/draw.js';
import { mono } from '../../figures/figure.js';
import { showSymbols } from '../../text/symbols.js';
import { lineToFill, shortExample, tableToFill } from '../../view/worksheet.js';
import { optionOf } from './inputs.js';
import { showLabels } from './labels.js';
import { FINISHED, Model } from './model.js';
import { treeScene } from './tree-scene.js';

/** @import { Translator } from '../../i18n/translate.js' */
/** @import { HuffmanView } from './view.js' */
/** @typedef {typeof import('./huffman.worker.js').openHuffmanSheet} Task */
/** @typedef {import('../../engine/protocol.js').SummaryOf<Task>} Solved */
/** @typedef {Solved['exercises'][number]} Exercise */

/** What a sheet has room for. */
const LONGEST_TEXT = 48;
const MOST_SYMBOLS = 14;

/**
 * The table beside the room for the tree.
 * @param {Translator} t @param {Model} model @param {boolean} isKey
 * @param {string[]} columns @param {number} firstAnswer The first column to fill in.
 */
function tableAndTree(t, model, isKey, columns, firstAnswer) {
  const { symbols, codes } = model.summary;
  // By symbol: any other order would hint at the weights.
  const leaves = [...symbols.keys()].sort((a, b) => (symbols[a] < symbols[b] ? -1 : 1));
  /** @param {number} leaf @returns {Record<string, string>} */
  const cells = (leaf) => ({
    symbol: model.name(leaf),
    weight: model.weight(t, leaf),
    code: codes[leaf],
  });
  const rows = [
    columns.map((name) => t(`huffman.column.${name}`)),
    ...leaves.map((leaf) => columns.map((name) => mono(cells(leaf)[name]))),
  ];
  return html`<div class="beside">
    ${tableToFill(isKey, { caption: '', rows }, (r, c) => r > 0 && c >= firstAnswer)}
    <div class="tree">${isKey ? drawScene(treeScene(t, model, FINISHED)) : nothing}</div>
  </div>`;
}

/** @param {Translator} t @param {Exercise} exercise @param {boolean} isKey */
function toBuild(t, exercise, isKey) {
  const { text, sizes, optimum } = exercise;
  const columns = ['symbol', 'weight', 'code'];
  return {
    given: text === undefined ? undefined : t.rich('worksheet.text', { text: showSymbols(text) }),
    work: [
      tableAndTree(t, new Model(exercise), isKey, columns, text === undefined ? 2 : 1),
      lineToFill(isKey, [
        [t('worksheet.answer.bits'), t.number(sizes.huffman)],
        optimum
          ? [t('worksheet.answer.optimum'), t.number(optimum.bits)]
          : [t('worksheet.answer.fixed'), t.number(sizes.fixed)],
      ]),
    ],
  };
}

/** @param {Translator} t @param {Exercise} exercise @param {boolean} isKey */
function toDecode(t, exercise, isKey) {
  const { bits, lines, symbols } = exercise;
  // Whoever is given a code is not given its weights.
  const model = new Model({ ...exercise, weights: exercise.weights.map(() => 0) });
  const decoded = showLabels(lines.decoded.map((leaf) => symbols[leaf]));
  return {
    given: html`<span .style=${'word-break:break-all'}
      >${t.rich('worksheet.bits', { bits: bits?.trim() || lines.coded })}</span
    >`,
    work: [
      tableAndTree(t, model, isKey, ['symbol', 'code'], 2),
      lineToFill(isKey, [[t('worksheet.answer.decoded'), decoded]]),
    ],
  };
}

/** @param {import('../../view/worksheet.js').Course} course @param {Solved} solved @returns {import('../../view/worksheet.js').Worksheet} */
function write(course, { exercises }) {
  const { t, get } = course;
  const method = get('codebook') === undefined ? optionOf(course, 'method') : 'given';
  const leaves = `worksheet.leaves.${optionOf(course, 'leaf-order')}`;
  const ties = `worksheet.ties.${optionOf(course, 'ties')}`;
  /** @type {Record<string, string[]>} */
  const rules = {
    huffman: [`huffman.rule.${optionOf(course, 'lighter')}`, leaves, ties],
    'shannon-fano': [leaves, 'worksheet.cuts'],
    given: ['huffman.rule.given'],
  };
  const writeOne = method === 'given' ? toDecode : toBuild;
  return {
    title: t(`worksheet.${method}`),
    rule: rules[method].map((key) => t(key)).join(' '),
    questions: [t(`worksheet.${method}.tree`), t(`worksheet.${method}.codes`)],
    exercises: exercises.map((exercise) => (isKey) => writeOne(t, exercise, isKey)),
  };
}

/** @param {HuffmanView} view @returns {import('../../view/worksheet.js').Example} */
function example(view) {
  const summary = view.session?.summary;
  const given = view.request().input;
  if (!summary?.lines.decoded.length || summary.failure)
    return { obstacle: ['worksheet.example.no-code'] };
  if (summary.symbols.length > MOST_SYMBOLS)
    return { obstacle: ['worksheet.example.too-many', { most: MOST_SYMBOLS }] };
  if (summary.lines.lengths[1] > LONGEST_TEXT)
    return { obstacle: ['worksheet.example.too-long', { longest: LONGEST_TEXT }] };
  return view.readsText && !view.isGiven ? shortExample(view, LONGEST_TEXT, given) : { given };
}

/** @type {import('../../view/worksheet.js').WorksheetKind<Task>} */
export const worksheet = {
  task: 'huffmanSheet',
  options: (view) => view.request().input.options,
  example,
  write,
};
