import { cellOf } from './figure.js';

/**
 * The same table, fit to be hidden: a link that cannot be seen must not take the focus.
 * @param {import('./figure.js').Table} table
 */
export const withoutLinks = (table) => ({
  ...table,
  rows: table.rows.map((row) => row.map((cell) => cellOf(cell).text)),
});
