// Every symbol gets a visible form, whatever it is.

/** A character, or a byte. @typedef {string | number} Sym */

/** @type {Record<string, string>} */
const SIGNS = { ' ': '␣', '\n': '↵', '\t': '⇥', '\u00a0': '⍽', '\r': '\\r' };

/** @param {number} code @param {number} digits */
const hex = (code, digits) => code.toString(16).toUpperCase().padStart(digits, '0');

/** Its code point, or the byte. @param {Sym} symbol */
export const codeOf = (symbol) =>
  typeof symbol === 'number' ? symbol : Number(symbol.codePointAt(0));

/** Whether it is a text whose characters are each one byte. @param {string | Uint8Array} data */
export const isAscii = (data) => typeof data === 'string' && !/[^\0-\x7f]/.test(data);

/** @param {Sym} symbol @returns {string} */
export function showSymbol(symbol) {
  if (typeof symbol === 'number') {
    const character = String.fromCharCode(symbol);
    return /[ -~\t\n\r]/.test(character) ? showSymbol(character) : hex(symbol, 2);
  }
  const code = symbol.codePointAt(0) ?? 0;
  if (symbol in SIGNS) return SIGNS[symbol];
  // Unicode has pictures of the control characters, but many fonts do not.
  if (/[\p{C}\p{Z}\p{DI}]/u.test(symbol)) return `U+${hex(code, 4)}`;
  return /\p{M}/u.test(symbol) ? `◌${symbol}` : symbol;
}

/**
 * Symbols in a row. A form of several characters is bracketed, so that it reads as one.
 * @param {Iterable<Sym>} symbols
 * @param {{ spaces?: boolean }} [options] `spaces: false` leaves plain spaces blank, as in prose.
 */
export function showSymbols(symbols, { spaces = true } = {}) {
  const shown = Array.from(symbols, (symbol) => {
    if (typeof symbol === 'string' && symbol > ' ' && symbol <= '~') return symbol;
    if (!spaces && (symbol === ' ' || symbol === 32)) return ' ';
    return showSymbol(symbol).replace(/^[\w+\\]{2,}$/, '‹$&›');
  });
  return shown.join('');
}
