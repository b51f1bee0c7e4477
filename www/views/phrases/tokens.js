// Tokens as people write them: `(3, a)`, `3a`, `<0,0,'b'>`, `#4 #1`.

import { showSymbols } from '../../text/symbols.js';

/** @import { Sym } from '../../text/symbols.js' */
/** @typedef {'count' | 'distance' | 'length' | 'index' | 'code' | 'symbol'} Field */
/** A token, and how it was typed. A symbol may still be several digits. @typedef {{ typed: string, symbol?: Sym } & Partial<Record<Exclude<Field, 'symbol'>, number>>} TypedToken */

const { raw } = String;
const LARGEST_CODE = 2 ** 32 - 1;
/** How much of a bad token is quoted. */
const QUOTED = 40;

/** @type {Record<string, string | undefined>} */
const NAMES = {
  ...{ '␣': ' ', space: ' ', espace: ' ', '↵': '\n', '⇥': '\t', '⍽': '\u00a0' },
  ...{ '\\n': '\n', '\\t': '\t', '\\r': '\r', '\\\\': '\\', "\\'": "'", '\\"': '"' },
  ...Object.fromEntries('EOF None null end fin ε ∅'.split(' ').map((name) => [name, undefined])),
};
const NAMED = raw`(?:Some )?'\\?.?'|"\\?.?"|C\(.\)|‹[\w+\\]+›|◌\p{M}|\\[ntr]|e?space|EOF|None|null|end|fin`;
const BETWEEN_TOKENS = /[\s,;|[\]]/;

/** @param {string} list */
export function readCodes(list) {
  const words = list.split(/[\s,;|#[\](){}]+/).filter(Boolean);
  return words.map((found, position) => {
    if (/^(\d+|0x[\da-f]+)$/i.test(found) && Number(found) <= LARGEST_CODE) return Number(found);
    throw refusal('not-a-code', found, position);
  });
}

/** @param {string} code @param {string} found @param {number} position */
export const refusal = (code, found, position) =>
  Object.assign(new Error(code), { code, found: [...found].slice(0, QUOTED).join(''), position });

/** One symbol, under any of its names. @param {string | undefined} typed @returns {Sym | undefined} */
export function readSymbol(typed) {
  if (!typed) return undefined;
  if (Object.hasOwn(NAMES, typed)) return NAMES[typed];
  const [, inner] = typed.match(/^(?:(?:Some )?['"]|C\(|‹)(.*)['")›]$/su) ?? [];
  if (inner === undefined) return typed.replace(/^◌(?=.)/, '');
  if (inner[0] === '\\') return NAMES[inner] ?? inner.at(-1);
  if (/^[\dA-F]{2}$/.test(inner)) return parseInt(inner, 16);
  const code = /^U\+[\dA-F]{4,6}$/.test(inner) ? parseInt(inner.slice(2), 16) : Infinity;
  return code <= 0x10ffff ? String.fromCodePoint(code) : inner || undefined;
}

/** The spellings of a token, each with a group for each field. @param {Field[]} fields */
function spellings(fields) {
  const digits = fields.includes('count') ? raw`-?\d+(?!\d)|` : '';
  const [open, close, number] = [raw`[(<⟨[{]\s*`, raw`\s*[)>⟩\]}]`, raw`(\d+)(?!\d)`];
  const [any, bare] = ['.', raw`[^\s,;|()[\]]`].map((one) => `(${NAMED}|${digits}${one})`);
  const comma = raw`(?:\s*[,;:×]\s*|\s*)`;
  /** @param {string} symbol */
  const all = (symbol) => fields.map((field) => (field === 'symbol' ? symbol : number)).join(comma);
  const numbers = fields.slice(1).map(() => number);
  const withoutSymbol = [
    `${open}${numbers.join(comma)}${close}${bare}(?<![<⟨{])`,
    raw`${open}${numbers.join(comma)}(?:\s*[,;])?${close}`,
    raw`${numbers.join(comma)}(?=[\s,;\]]*$)`,
  ];
  const sources = [
    // A blank is a symbol, unless the token is the last and copies something.
    ...(digits ? [] : [raw`${withoutSymbol[1]}(?<=[1-9]\d*[\s,;]*.)(?=[\s|\]]*$)`]),
    `${open}${all(any)}${close}`,
    all(bare),
    ...(digits ? [] : withoutSymbol),
  ];
  return sources.map((source) => new RegExp(source, 'ysu'));
}

/**
 * Throws at the first thing that is no token.
 * @param {string} typed @param {Field[]} fields In the order they are written.
 * @returns {TypedToken[]}
 */
export function readTokens(typed, fields) {
  const list = typed.replace(/["']?(count|distance|length|index|symbol)["']?\s*[:=]\s*/g, '');
  const forms = spellings(fields);
  /** @type {TypedToken[]} */
  const tokens = [];
  for (let at = 0; at < list.length;) {
    let match;
    for (const form of forms) {
      form.lastIndex = at;
      match ??= form.exec(list);
    }
    if (match) {
      const [whole, ...parts] = match;
      const values = fields.map((field, k) => [
        field,
        field === 'symbol' ? readSymbol(parts[k]) : Math.min(Number(parts[k]), LARGEST_CODE),
      ]);
      tokens.push({ typed: whole.slice(0, QUOTED), ...Object.fromEntries(values) });
    } else if (!BETWEEN_TOKENS.test(list[at])) {
      const [found] = list.slice(at, at + QUOTED).match(/^[(<⟨{][^)>⟩}]*.?|\S+/s) ?? [''];
      throw refusal('bad-token', found, tokens.length);
    }
    at += match?.[0].length ?? 1;
  }
  return tokens;
}

/** A symbol as `readSymbol` reads it back. @param {Sym} symbol */
export function writeSymbol(symbol) {
  const shown = showSymbols([symbol]);
  const isName = typeof symbol === 'string' && Object.hasOwn(NAMES, symbol);
  if (/^['\\]$/.test(shown)) return `'\\${shown}'`;
  return isName || /^[,;:×|"()[\]<>{}⟨⟩-]$/.test(shown) ? `'${shown}'` : shown;
}
