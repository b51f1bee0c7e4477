/** The core's default options of RLE and LZ77, as their fields show them. @type {Record<string, number>} */
export const DEFAULTS = { 'max-run': 255, window: 4095, 'max-length': 15 };
