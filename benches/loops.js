// The peer: the same counted searches in plain JavaScript, with default options, on typed arrays
// of one byte per symbol. The file imports nothing, so that a browser can load it too.

/** @typedef {(t: Uint8Array, x: Uint8Array) => { matches: number[], comparisons: number, windows: number }} Loop */

/** @type {Loop} */
function naive(t, x) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  let comparisons = 0;
  for (let i = 0; i <= n - m; i++) {
    let j = 0;
    while (j < m && t[i + j] === x[j]) j++;
    comparisons += j < m ? j + 1 : m;
    if (j === m) matches.push(i);
  }
  return { matches, comparisons, windows: n - m + 1 };
}

/** @param {Uint8Array} x @param {boolean} strict */
function fallbacks(x, strict) {
  const f = new Int32Array(x.length + 1).fill(-1);
  for (let j = 1, k = -1; j <= x.length; j++) {
    while (k >= 0 && x[k] !== x[j - 1]) k = f[k];
    k++;
    f[j] = strict && j < x.length && x[k] === x[j] ? f[k] : k;
  }
  return f;
}

/** @param {Uint8Array} t @param {Uint8Array} x @param {Int32Array} f */
function withFallbacks(t, x, f) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  let comparisons = 0;
  let windows = 0;
  let j = 0;
  for (let p = 0; p < n; p++) {
    while (j >= 0 && (comparisons++, t[p] !== x[j])) {
      j = f[j];
      windows++;
    }
    if (++j === m) {
      matches.push(p - m + 1);
      j = f[m];
      windows++;
    }
  }
  return { matches, comparisons, windows };
}

/** @type {Loop} */
function automaton(t, x) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  const delta = new Uint16Array((m + 1) << 8);
  delta[x[0]] = 1;
  for (let q = 1, border = 0; q <= m; q++) {
    delta.copyWithin(q << 8, border << 8, (border + 1) << 8);
    if (q === m) break;
    delta[(q << 8) | x[q]] = q + 1;
    border = delta[(border << 8) | x[q]];
  }
  for (let p = 0, q = 0; p < n; p++) {
    q = delta[(q << 8) | t[p]];
    if (q === m) matches.push(p - m + 1);
  }
  return { matches, comparisons: 0, windows: 0 };
}

/** @param {Uint8Array} x */
function lastPositions(x) {
  const last = new Int32Array(256).fill(-1);
  for (let k = 0; k < x.length - 1; k++) last[x[k]] = k;
  return last;
}

/** @type {Loop} */
function horspool(t, x) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  const d = new Int32Array(256).fill(m);
  for (let k = 0; k < m - 1; k++) d[x[k]] = m - 1 - k;
  let comparisons = 0;
  let windows = 0;
  for (let i = 0; i <= n - m; windows++) {
    let j = m - 1;
    while (j >= 0 && t[i + j] === x[j]) j--;
    comparisons += j < 0 ? m : m - j;
    if (j < 0) matches.push(i++);
    else i += d[t[i + m - 1]];
  }
  return { matches, comparisons, windows };
}

/** @type {Loop} */
function badCharacter(t, x) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  const last = lastPositions(x);
  let comparisons = 0;
  let windows = 0;
  for (let i = 0; i <= n - m; windows++) {
    let j = m - 1;
    while (j >= 0 && t[i + j] === x[j]) j--;
    comparisons += j < 0 ? m : m - j;
    if (j < 0) matches.push(i++);
    else i += Math.max(1, j - last[t[i + j]]);
  }
  return { matches, comparisons, windows };
}

/** The strong shift after a mismatch at `j`, or the period for -1. Patterns here are short. @param {Uint8Array} x @param {number} j */
function goodSuffix(x, j) {
  for (let s = 1; ; s++) {
    let k = x.length - 1;
    while (k > j && k >= s && x[k - s] === x[k]) k--;
    if (k < s || (k === j && x[j - s] !== x[j])) return s;
  }
}

/** @type {Loop} */
function boyerMoore(t, x) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  const last = lastPositions(x);
  const period = goodSuffix(x, -1);
  const shifts = new Int32Array(m);
  for (let j = 0; j < m; j++) shifts[j] = goodSuffix(x, j);
  let comparisons = 0;
  let windows = 0;
  for (let i = 0; i <= n - m; windows++) {
    let j = m - 1;
    while (j >= 0 && t[i + j] === x[j]) j--;
    comparisons += j < 0 ? m : m - j;
    if (j < 0) matches.push(i);
    i += j < 0 ? period : Math.max(shifts[j], j - last[t[i + j]]);
  }
  return { matches, comparisons, windows };
}

/** @type {(t: Uint8Array, x: Uint8Array, base?: number, modulus?: number) => ReturnType<Loop>} */
function rabinKarp(t, x, base = 256, modulus = 2 ** 31 - 1) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  let target = 0;
  let hash = 0;
  let power = 1;
  let comparisons = 0;
  for (let k = 0; k < m; k++) {
    target = (target * base + x[k]) % modulus;
    hash = (hash * base + t[k]) % modulus;
    power = (power * base) % modulus;
  }
  const removal = new Float64Array(256);
  for (let a = 0; a < 256; a++) removal[a] = modulus - ((a * power) % modulus);
  for (let i = 0; ; i++) {
    if (hash === target) {
      let j = 0;
      while (j < m && t[i + j] === x[j]) j++;
      comparisons += j < m ? j + 1 : m;
      if (j === m) matches.push(i);
    }
    if (i === n - m) return { matches, comparisons, windows: i + 1 };
    // Much quicker than % on numbers over 2^31, and exact below 2^53.
    const next = hash * base + removal[t[i]] + t[i + m];
    hash = next - Math.floor(next / modulus) * modulus;
  }
}

/** @type {Loop} */
function sunday(t, x) {
  const n = t.length;
  const m = x.length;
  const matches = [];
  const d = new Int32Array(256).fill(m + 1);
  for (let k = 0; k < m; k++) d[x[k]] = m - k;
  let comparisons = 0;
  let windows = 0;
  for (let i = 0; i <= n - m; i += d[t[i + m]]) {
    let j = 0;
    while (j < m && t[i + j] === x[j]) j++;
    comparisons += j < m ? j + 1 : m;
    windows++;
    if (j === m) matches.push(i);
    if (i + m === n) break;
  }
  return { matches, comparisons, windows };
}

/** Those of the default comparison. @type {Record<string, Loop>} */
export const LOOPS = {
  naive,
  'morris-pratt': (t, x) => withFallbacks(t, x, fallbacks(x, false)),
  kmp: (t, x) => withFallbacks(t, x, fallbacks(x, true)),
  automaton,
  horspool,
  'bad-character': badCharacter,
  'boyer-moore': boyerMoore,
  'rabin-karp': rabinKarp,
};

/** Those under "Going further" that have a fast path. @type {Record<string, Loop>} */
export const FURTHER_LOOPS = { sunday };

/** A text and its patterns with one byte per character, as the core keeps them. @param {string[]} strings */
export function narrow(strings) {
  const ranks = new Map();
  const rank = (/** @type {string} */ c) => ranks.get(c) ?? ranks.set(c, ranks.size).get(c);
  return strings.map((string) => Uint8Array.from(string, rank));
}
