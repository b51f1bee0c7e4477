// The curve, the dictionary and the trace, as data.

import { rangeNote } from '../../compress/range.js';
import { chartScene } from '../../figures/chart.js';
import { mono, path } from '../../figures/figure.js';
import { firstEntries } from './dictionary.js';
import { fieldOf, spell } from './words.js';

/** @import { Figure, Table } from '../../figures/figure.js' */
/** @import { Translator } from '../../i18n/translate.js' */
/** @import { Descriptor } from './descriptor.js' */
/** @import { Message, Moment, Run } from './phrases.worker.js' */
/** @import { Field } from './tokens.js' */

/** An exported table stops after this many steps or entries, and says so. */
const ROWS = 200;

/** @param {Translator} t @param {string[]} names */
export const heading = (t, names) => names.map((name) => t(`column.${name}`));

/** @param {import('#wasm').PhraseEntry | undefined} entry */
export const addedCell = (entry) => mono(entry && `${entry.code} : ${spell(entry)}`);

/**
 * Bits per symbol since the start of the text, under each code.
 * @param {Translator} t @param {string} label @param {Message} message @param {number} width @param {number} [position] Marked, if given.
 */
export function curveScene(t, label, { curve, symbols }, width, position) {
  const points = (/** @type {number} */ column) =>
    curve.map((point) => ({ x: point[0], y: point[column] }));
  const scene = chartScene(t, {
    ...{ width, height: 230, label: t('phrases.curve') },
    x: { label: t('phrases.curve.x'), domain: [0, symbols], integers: true },
    y: { label: t('phrases.curve.y') },
    series: [
      { label: 'Huffman', points: points(2), colour: 'muted', line: 'dashed' },
      { label, points: points(1), mark: curve.length <= 30 ? 'dot' : undefined },
    ],
  });
  if (position) {
    const ends = [scene.place(position, 0), scene.place(position, Infinity)];
    scene.shapes.push(path(ends, { stroke: 'edge', dashed: true }));
  }
  return scene;
}

/** At most `rows` points of it. @param {Translator} t @param {string} label @param {Message} message @param {number} rows @returns {Table} */
export function curveTable(t, label, { curve }, rows) {
  const every = Math.max(1, Math.ceil(curve.length / rows));
  const kept = curve.filter((_, index) => (curve.length - 1 - index) % every === 0);
  const body = kept.map((point) => point.map((value) => t.number(value)));
  return { caption: t('phrases.curve'), rows: [[t('phrases.curve.x'), label, 'Huffman'], ...body] };
}

/** A row for each token: the phrase before it in encoding, and after it in decoding. @param {Translator} t @param {Descriptor} descriptor @param {Field[]} fields @param {Run} run */
function tokenRows(t, { name, hasDictionary }, fields, { frames, message, isDecoding }) {
  /** @type {<T>(phrase: T, token: T[], added: T) => T[]} */
  const row = (phrase, token, added) => [
    ...(isDecoding ? [...token, phrase] : [phrase, ...token]),
    ...(hasDictionary ? [added] : []),
  ];
  const body = frames.flatMap(({ kind, phrase, whole, added }) => {
    if (!phrase || kind === 'find') return [];
    const token = fields.map((field) => mono(fieldOf(phrase, field, message)));
    return [row(mono(spell(whole, 24, message)), token, addedCell(added))];
  });
  return [
    heading(t, row(name === 'rle' ? 'run' : 'phrase', /** @type {string[]} */ (fields), 'added')),
    ...body,
  ];
}

/** The steps as they are written on the board. @param {Translator} t @param {Descriptor} descriptor @param {Field[]} fields @param {Run} run @returns {Table} */
export const traceTable = (t, descriptor, fields, run) => ({
  caption: t(run.isDecoding ? 'phrases.trace.decode' : 'phrases.trace.encode'),
  rows: descriptor.trace?.(t, run) ?? tokenRows(t, descriptor, fields, run),
});

/**
 * The tables and the curve that Share exports. They stop at the step, if what follows is hidden.
 * @param {import('./view.js').PhraseView} view @param {NonNullable<import('./view.js').PhraseView['session']>} session @param {Moment} moment
 * @returns {Promise<Figure[]>}
 */
export async function exportedTables(view, session, moment) {
  const { t, descriptor, fields, showsOutcome, shownStep, stages, title } = view;
  const { name, hasDictionary } = descriptor;
  const { isDecoding, since, learnt, message } = moment;
  const { first, last } = stages[isDecoding ? stages.length - 1 : 0];
  const run = await session.ask('run', [
    isDecoding,
    Math.min(ROWS, showsOutcome ? ROWS : shownStep - first),
  ]);
  const trace = traceTable(t, descriptor, fields, run);
  trace.caption += rangeNote(t, run.frames.length, last - first);

  /** @type {Figure[]} */
  const figures = [{ name: `${name}-trace`, title: trace.caption, table: trace }];
  if (hasDictionary) {
    const entries = await session.ask('entries', [isDecoding, since, Math.min(ROWS, learnt)]);
    const pairs = [
      ...firstEntries(t, session.summary, message.letters),
      ...entries.map((entry) => [entry.code, spell(entry)]),
    ];
    const caption = t('phrases.dictionary') + rangeNote(t, entries.length, learnt);
    const rows = [
      heading(t, [fields[0], 'word']),
      ...pairs.map(([code, word]) => [mono(code), mono(word)]),
    ];
    figures.unshift({ name: `${name}-dictionary`, title: caption, table: { caption, rows } });
  }
  if (showsOutcome && message.symbols > 0) {
    const [scene, table] = [
      curveScene(t, title, message, 640),
      curveTable(t, title, message, Infinity),
    ];
    figures.push({ name: `${name}-curve`, title: scene.label, scene, table });
  }
  return figures;
}
