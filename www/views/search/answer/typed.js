// What a student types: a count, windows, both (`14 / 0 4 5`), or a table in most layouts.

/**
 * @typedef {object} Typed
 * @property {number} [count]
 * @property {number[]} [list] Windows, or a table's values.
 * @property {(string | null)[]} [keys] The symbols of those values; `null` is any other symbol.
 * @property {'no-number' | 'not-whole' | 'unpaired'} [fault]
 */

/** The largest position or cell that the core takes. */
const LARGEST = 2 ** 31 - 1;
const GROUPED = /^[1-9]\d{0,2}([\s,.]\d{3})+(?!\d)(?=\D*$)/;
const OTHER = /^(\*|autres?|others?|otherwise|else|sinon|d[ée]faul?t)$/i;
/** A symbol in quotes, as an index, or a digit before a colon; a number; a word. */
const TOKEN =
  /['"](.)['"]|\p{L}\[['"]?(.)['"]?\](?=\s*=)|(\d)(?=\s*:)|((?<!\d)[-−–]\d+|\d+)|(\p{L}+|[^\s,;:=→>|()[\]{}'"/–-])/gu;

/** The two fields that one `answer` holds. @param {string} answer */
export function fieldsOf(answer) {
  const [, first = answer, windows] = answer.match(/^(.*?) \/ (.*)$/s) ?? [];
  return windows !== undefined && holdsCount(first) ? [first, windows] : [answer, ''];
}

/** Whether windows may go with this field: it is a count, or is being retyped. @param {string} field */
export const holdsCount = (field) => !field.trim() || readField(field).count !== undefined;

/** @param {string} field */
function tokensOf(field) {
  /** @type {(string | null)[]} */
  const keys = [];
  const list = [];
  // `d = {…}` names the table, not a symbol.
  const body = field.replace(/^\s*[\p{L}_]+\s*=\s*(?=[[{(])/u, '');
  for (const [, quoted, index, digit, number, word] of body.matchAll(TOKEN)) {
    if (number) list.push(Number(number.replace(/^\D/, '-')));
    else if (!word) keys.push(quoted ?? index ?? digit);
    else if (OTHER.test(word)) keys.push(null);
    else if ([...word].length === 1) keys.push(word === '␣' ? ' ' : word);
  }
  return { keys, list };
}

/** @param {string} field @returns {Typed} */
function readField(field) {
  const grouped = field.trim().match(GROUPED)?.[0];
  if (grouped) return { count: Number(grouped.replace(/\D/g, '')) };
  if (/\d\.\d/.test(field)) return { fault: 'not-whole' };
  const { keys, list } = tokensOf(field);
  if (list.length === 0) return { fault: 'no-number' };
  if (list.length === 1 && list[0] >= 0 && keys.length === 0 && !field.includes('[')) {
    return { count: Math.min(list[0], Number.MAX_SAFE_INTEGER) };
  }
  if (list.some((value) => Math.abs(value) > LARGEST)) return { fault: 'not-whole' };
  // `i = 0, i = 4` and `pi[0] = 0, pi[1] = 0` are plain lists.
  const isIndexed =
    /\[\d\]/.test(field) && keys.every((key, k) => key === String(+(keys[0] ?? 0) + k));
  if (isIndexed || new Set(keys).size < Math.min(2, list.length)) return { list };
  if (keys.length === list.length) return { keys, list };
  return keys.length + 1 === list.length ? { keys: [...keys, null], list } : { fault: 'unpaired' };
}

/** Nothing, while it is blank. @param {string} answer @returns {Typed | undefined} */
export function readAnswer(answer) {
  const [first, windows] = fieldsOf(answer);
  const typed = first.trim() ? readField(first) : undefined;
  if (!/\d/.test(windows)) return typed;
  const { list = [], fault } = readField(`[${windows}]`);
  return fault || list.some((window) => window < 0) ? { fault: 'not-whole' } : { ...typed, list };
}
