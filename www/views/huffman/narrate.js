// What a step did: its sentence, the line of code that it lights, and that line's variables.

import { describeProblem } from '../../ui/problems.js';
import { conclusionOf, verdictOf } from './results.js';

/** @import { Message, Translator } from '../../i18n/translate.js' */
/** @import { Model, Moment } from './model.js' */
/** @typedef {{ line?: string, sentence: Message[], variables?: Record<string, string | number> }} Narration */

/**
 * The line's tag is also the key of its message.
 * @param {string} line @param {Message[1]} values @param {Narration['variables']} variables
 * @param {Message | false} [more]
 * @returns {Narration}
 */
const say = (line, values, variables, more) => ({
  line,
  sentence: [[`huffman.${line}`, values], ...(more ? [more] : [])],
  variables,
});

/** Under the finished figure, before the first step. @param {Translator} t @param {Model} model @returns {Message[]} */
export function introduce(t, model) {
  const { method } = model.summary;
  if (model.leafCount === 0) return [[`huffman.empty${method === 'given' ? '.given' : ''}`]];
  const invitation = model.isWeighed ? [] : [/** @type {Message} */ (['huffman.unweighed'])];
  return [[`huffman.finished.${method}`], ...verdictOf(t, model), ...invitation];
}

/** At the last step. @param {Translator} t @param {Model} model @param {Moment} moment @returns {Message[]} */
export function conclude(t, model, moment) {
  /** @type {Message[]} */
  const last =
    moment.stage === 'read' ? [['huffman.read-done']] : narrate(t, model, moment).sentence;
  return [
    ...last,
    ...conclusionOf(t, model),
    ...(model.summary.optimum ? verdictOf(t, model).slice(-1) : []),
  ];
}

/** @param {Translator} t @param {Model} model @param {Moment} moment @returns {Narration} */
function narrateStart(t, model, { stage }) {
  const { sizes, symbols } = model.summary;
  if (stage === 'count') return { sentence: [['huffman.start', { n: sizes.symbols }]] };
  if (stage === 'given') return { sentence: [['huffman.finished.given']] };
  const n = symbols.length;
  return say(stage === 'cut' ? 'sort' : 'leaves', { n, sum: model.weight(t, model.root) }, {});
}

/** @param {Translator} t @param {Model} model @param {Moment} moment @param {number} node @returns {Narration} */
function narrateBuilding(t, model, { stage, index, queue }, node) {
  const trees = stage === 'cut' ? model.children(node) : model.taken(node);
  const [first, second] = trees.map((tree) => model.name(tree));
  const [a, b, sum] = [...trees, node].map((tree) => model.weight(t, tree));
  const values = { first, second, a, b, sum };
  const [l, r] = model.children(node).map((tree) => model.name(tree));
  if (stage === 'cut') {
    const isLast = index === model.leafCount - 1;
    return say('cut', values, { k: model.spans[trees[0]] }, isLast && ['huffman.cut-done']);
  }
  if (index % 2 === 0) {
    /** @type {Message} */
    const next = node === model.root ? ['huffman.built'] : ['huffman.requeue', { n: queue.length }];
    return say('join', values, { l, r }, next);
  }
  const { weights } = model.summary;
  const isTied = queue.length > 2 && weights[queue[2]] === weights[trees[1]];
  return say('take', values, { l, r }, isTied && ['huffman.tie', { b }]);
}

/** @param {Translator} t @param {Model} model @param {Moment} moment @returns {Narration} */
export function narrate(t, model, moment) {
  const { stage, index, node, path, position, bits } = moment;
  const { failure } = model.summary;
  if (failure && moment.hasFailed)
    return { line: 'descend', sentence: [describeProblem(failure, () => '')] };
  if (model.leafCount === 0) return { sentence: introduce(t, model) };
  if (node === undefined) return narrateStart(t, model, moment);

  const isLeaf = node < model.leafCount;
  const symbol = model.name(node);
  const c = `'${symbol}'`;
  switch (stage) {
    case 'count': {
      const n = moment.counts[node];
      return say('count', { symbol, position, n }, { c, 'weight[c]': n });
    }
    case 'merge':
    case 'cut':
      return narrateBuilding(t, model, moment, node);
    case 'codes':
      if (model.leafCount === 1) return { line: 'code', sentence: [['huffman.lone', { symbol }]] };
      return say('code', { symbol, path, n: path.length }, { path: `"${path}"` });
    case 'encode':
      return say('encode', { symbol, path, position, bits }, { c, 'code[c]': `"${path}"` });
    case 'decode': {
      const b = path.slice(-1);
      if (!isLeaf) return say('descend', { bit: b, side: t(`huffman.side.${b}`), path }, { b });
      return say('output', { bit: b, path, symbol }, { b, c });
    }
    default: {
      /** @type {Message | false} */
      const done = index === 2 * model.leafCount - 2 && [`huffman.${stage}-done`];
      return say(`${stage}-${isLeaf ? 'leaf' : 'node'}`, { symbol }, isLeaf ? { c } : {}, done);
    }
  }
}
