/**
 * What to add to the title of a figure that holds only the first of its rows.
 * @param {import('../i18n/translate.js').Translator} t @param {number} shown @param {number} total
 */
export const rangeNote = (t, shown, total) =>
  shown < total ? ` ${t('compression.range', { first: 1, last: shown, total })}` : '';
