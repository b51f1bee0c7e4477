// A strip per algorithm: how often each symbol of the text was read, and which never were.

import { group, rect, text } from '../../figures/figure.js';
import { showSymbol } from '../../text/symbols.js';
import { HEADING, SIZE, TOP, bandOf, rowHeading, textAxis } from './rows.js';

/** @import { Heat } from '#wasm' */
/** @import { Colour, Figure, Scene, Shape } from '../../figures/figure.js' */
/** @import { Grid, Summary } from './rows.js' */
/** @typedef {import('./view.js').CompareView} View */

export const LEGEND = 22;

/** For 0, 1, 2 and more reads: ever darker, so that it holds in black and white. @type {Colour[]} */
const SHADES = ['wash', 'accentSoft', 'accent', 'ink'];

/** @param {Heat} heat */
const readsOf = ({ compared, scanned }) => compared.map((count, bin) => count + scanned[bin]);
/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/**
 * A bin is as high as the share of it that was read, and as dark as those symbols' reads.
 * @param {View} view @param {Summary} summary @param {import('#wasm').Algorithm} algorithm @param {Heat} heat @param {number} cell @param {number} band
 */
function strip(view, { length, symbols }, algorithm, heat, cell, band) {
  return readsOf(heat).map((reads, bin) => {
    const from = bin * heat.width;
    const size = Math.min(heat.width, length - from);
    const read = size - heat.unread[bin];
    const shade = read && Math.min(3, Math.round(reads / read));
    const [width, height] = [
      Math.max(0.5, size * cell - 1),
      read && Math.max(1, (band * read) / size),
    ];
    /** @type {Shape[]} */
    const shapes = [];
    if (read < size) shapes.push(rect(0, 0, width, band, { fill: SHADES[0] }));
    if (read) shapes.push(rect(0, band - height, width, height, { fill: SHADES[shade] }));
    if (symbols && reads) {
      const digits = String(reads);
      const font = { size: Math.min(12, (1.6 * width) / digits.length) };
      shapes.push(
        text(width / 2, band / 2, digits, { ...font, fill: shade > 1 ? 'paper' : 'ink' }),
      );
    }
    const values = { from, to: from + size - 1, reads, unread: size - read };
    const title = view.t(size > 1 ? 'heat.bin' : 'heat.symbol', values);
    const onPick = () => view.showPosition(algorithm, from);
    return group(shapes, { x: from * cell + 1.5, y: HEADING, title, onPick });
  });
}

/** @param {View} view @param {number} n @param {number} length */
function wordUnread({ t }, n, length) {
  const share = Math.round((100 * n) / length);
  if (n === 0) return t('heat.all-read');
  return (
    t('heat.unread', { n }) + (share > 0 && share < 100 ? ` (${t('percent', { n: share })})` : '')
  );
}

/** @param {View} view */
function legend({ t }) {
  return SHADES.flatMap((fill, reads) => {
    const x = reads && 20 + 68 * reads;
    return [
      rect(x + 1, 6, 12, 12, { fill, stroke: 'line' }),
      text(x + 18, 12, t(`heat.shade.${reads}`), {
        size: SIZE - 1,
        anchor: 'start',
        fill: 'muted',
      }),
    ];
  });
}

/** @param {View} view @param {Summary} summary */
export const heatTitle = ({ t }, { symbols }) => t(symbols ? 'heat' : 'heat.binned');

/**
 * The figure from top to bottom: the text, each strip, the legend. The page draws each part on its
 * own, so that a strip that comes in does not redraw the others.
 * @param {View} view @param {Summary} summary @param {(Heat | undefined)[]} heats Those in so far. @param {Grid} grid
 * @returns {{ heat?: Heat, scene(): Scene }[]}
 */
export function heatParts(view, summary, heats, { width: room, pitch }) {
  const { t } = view;
  const { cell, width, shapes: axis } = textAxis(t, summary, room);
  const strips = summary.costs.map(({ algorithm }, index) => {
    const [name, heat] = [view.nameOf(algorithm), heats.at(index)];
    function scene() {
      const remark = heat ? wordUnread(view, sum(heat.unread), summary.length) : `${t('working')}…`;
      const cells = heat ? strip(view, summary, algorithm, heat, cell, bandOf(pitch)) : [];
      const shapes = [...rowHeading(HEADING, Math.min(width, room), name, remark), ...cells];
      return { width, height: pitch, label: `${name}, ${remark}`, shapes };
    }
    return { heat, scene };
  });
  return [
    { scene: () => ({ width, height: TOP, label: t('field.text'), shapes: axis }) },
    ...strips,
    { scene: () => ({ width, height: LEGEND, label: t('heat.legend'), shapes: legend(view) }) },
  ];
}

/** The strips in a few words each, to be read aloud. @param {View} view @param {Summary} summary @param {(Heat | undefined)[]} heats */
export function heatDigest(view, { costs }, heats) {
  const heading = ['field.algorithm', 'heat.column.reads', 'heat.shade.0', 'heat.column.along'];
  const rows = heats.flatMap((heat, index) =>
    !heat
      ? []
      : [
          [
            view.nameOf(costs[index].algorithm),
            ...[readsOf(heat), heat.unread].map((counts) => view.t.number(sum(counts))),
            readsOf(heat).join(', '),
          ],
        ],
  );
  return {
    caption: view.t('heat'),
    rows: [heading.map((key) => view.t(key)), ...rows],
    rowHeadings: true,
  };
}

/** @param {View} view @param {Summary} summary @param {Heat[]} heats @param {Grid} grid @returns {Figure} */
export function heatFigure(view, summary, heats, grid) {
  const parts = heatParts(view, summary, heats, grid).map((part) => part.scene());
  const top = (/** @type {number} */ index) =>
    sum(parts.slice(0, index).map(({ height }) => height));
  const scene = {
    width: parts[0].width,
    height: top(parts.length),
    label: heatTitle(view, summary),
    shapes: parts.map(({ shapes }, index) => group(shapes, { y: top(index) })),
  };
  const { costs, symbols } = summary;
  const reads = heats.map(readsOf);
  const rows = reads[0].map((_, bin) => [
    String(bin * heats[0].width) + (symbols ? ` ${showSymbol(symbols[bin])}` : ''),
    ...reads.map((counts) => String(counts[bin])),
  ]);
  const heading = [
    view.t('heat.column.position'),
    ...costs.map(({ algorithm }) => view.nameOf(algorithm)),
  ];
  const table = { caption: scene.label, rows: [heading, ...rows], rowHeadings: true };
  return { name: 'reads', title: scene.label, scene, table };
}
