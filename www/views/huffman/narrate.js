// What a step did: its sentence, and the line of code that it lights.

import { describeProblem } from '../../ui/problems.js';

/** @import { Message, Translator } from '../../i18n/translate.js' */

/**
 * @param {Translator} t
 * @param {import('./model.js').Model} model
 * @param {import('./model.js').Moment} moment
 * @returns {{ line?: string, sentence: Message[] }}
 */
export function narrate(t, model, moment) {
  const { stage, index, node, path, position, bits, queue } = moment;
  const { failure, sizes, weights } = model.summary;
  if (failure && moment.hasFailed)
    return { line: 'descend', sentence: [describeProblem(failure, () => '')] };
  if (model.leafCount === 0) return { sentence: [['huffman.empty']] };
  if (node === undefined) {
    return stage === 'count'
      ? { sentence: [['huffman.start', { n: sizes.symbols }]] }
      : { line: 'leaves', sentence: [['huffman.leaves', { n: model.leafCount }]] };
  }

  const [left, right] = model.children(node);
  const isLeaf = left === undefined;
  const symbol = model.name(node);
  /** The line's tag is also the key of its message. @param {string} line @param {Message[1]} values @param {Message | false} [more] */
  const say = (line, values, more) => ({
    line,
    sentence: /** @type {Message[]} */ ([[`huffman.${line}`, values], ...(more ? [more] : [])]),
  });

  switch (stage) {
    case 'count':
      return say('count', { symbol, position, n: moment.counts[node] });
    case 'merge': {
      const [a, b, sum] = [left, right, node].map((tree) => model.weight(t, tree));
      const values = { left: model.name(left), right: model.name(right), a, b, sum };
      if (index % 2 === 0) {
        return say(
          'join',
          values,
          node === model.root ? ['huffman.built'] : ['huffman.requeue', { n: queue.length }],
        );
      }
      const isTied = queue.length > 2 && weights[queue[2]] === weights[right];
      return say('take', values, isTied && ['huffman.tie', { b }]);
    }
    case 'codes':
      if (model.leafCount === 1) return { line: 'code', sentence: [['huffman.lone', { symbol }]] };
      return say('code', { symbol, path, n: path.length, weight: model.weight(t, node) });
    case 'encode':
      return say('encode', { symbol, path, position, bits });
    case 'decode': {
      const bit = path.slice(-1);
      if (!isLeaf) return say('descend', { bit, side: t(`huffman.side.${bit}`), path });
      return say('output', { bit, path, symbol });
    }
    default:
      return say(
        `${stage}-${isLeaf ? 'leaf' : 'node'}`,
        { symbol },
        index === 2 * model.leafCount - 2 && [`huffman.${stage}-done`],
      );
  }
}
