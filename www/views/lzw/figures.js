// The curve, the dictionary and the trace, as data.

import { chartScene } from '../../figures/chart.js';
import { mono, path } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';
import { spell, symbolRead } from './words.js';

/** @import { Table } from '../../figures/figure.js' */
/** @import { LzwEntry, LzwFrame, LzwSummary } from '#wasm' */
/** @import { Translator } from '../../i18n/translate.js' */

/** @param {Translator} t @param {string[]} names */
const heading = (t, names) => names.map((name) => t(`lzw.column.${name}`));

/**
 * Bits per symbol since the start of the text, under each code.
 * @param {Translator} t @param {LzwSummary} summary @param {number} width @param {number} [position] Marked, if given.
 */
export function curveScene(t, { curve, symbols }, width, position) {
  const points = (/** @type {number} */ column) =>
    curve.map((point) => ({ x: point[0], y: point[column] }));
  const scene = chartScene(t, {
    ...{ width, height: 230, label: t('lzw.curve') },
    x: { label: t('lzw.curve.x'), domain: [0, symbols], integers: true },
    y: { label: t('lzw.curve.y') },
    series: [
      { label: 'Huffman', points: points(2), colour: 'muted', line: 'dashed' },
      { label: 'LZW', points: points(1), mark: curve.length <= 30 ? 'dot' : undefined },
    ],
  });
  if (position)
    scene.shapes.push(
      path([scene.place(position, 0), scene.place(position, Infinity)], {
        stroke: 'edge',
        dashed: true,
      }),
    );
  return scene;
}

/** At most `rows` points of it. @param {Translator} t @param {LzwSummary} summary @param {number} rows @returns {Table} */
export function curveTable(t, { curve }, rows) {
  const every = Math.max(1, Math.ceil(curve.length / rows));
  const kept = curve.filter((_, index) => (curve.length - 1 - index) % every === 0);
  const body = kept.map((point) => point.map((value) => t.number(value)));
  return { caption: t('lzw.curve'), rows: [[t('lzw.curve.x'), 'LZW', 'Huffman'], ...body] };
}

/** An alphabet of bytes or of ASCII goes without saying. @param {Translator} t @param {LzwSummary} summary @param {LzwEntry[]} entries @returns {Table} */
export function dictionaryTable(t, { alphabet, firstCode }, entries) {
  const letters =
    alphabet.length < 128
      ? alphabet.map((symbol, place) => [mono(firstCode + place), mono(showSymbol(symbol))])
      : [];
  const learnt = entries.map((entry) => [mono(entry.code), mono(spell(entry))]);
  return {
    caption: t('lzw.dictionary'),
    rows: [heading(t, ['code', 'word']), ...letters, ...learnt],
  };
}

/** One row per step, as it is written on the board. @param {Translator} t @param {LzwSummary} summary @param {LzwFrame[]} frames @param {boolean} isDecoding @returns {Table} */
export function traceTable(t, { endCode }, frames, isDecoding) {
  const rows = frames.flatMap((frame) => {
    const { kind, word, added } = frame;
    const entry = mono(added && `${added.code} : ${spell(added)}`);
    if (kind === 'fail') return [];
    if (isDecoding) return [[mono(word?.code ?? endCode), mono(spell(word)), entry]];
    const before =
      kind === 'extend' && word
        ? { ...word, symbols: word.symbols.slice(0, -1), length: word.length - 1 }
        : word;
    const read = kind === 'extend' || kind === 'emit' ? symbolRead(frame) : '';
    return [
      [
        mono(spell(before)),
        mono(read),
        mono(kind === 'extend' ? '' : (word?.code ?? endCode)),
        entry,
      ],
    ];
  });
  const columns = isDecoding
    ? ['read-code', 'word', 'added']
    : ['prefix', 'symbol', 'emitted', 'added'];
  return {
    caption: t(isDecoding ? 'lzw.trace.decode' : 'lzw.trace.encode'),
    rows: [heading(t, columns), ...rows],
  };
}
