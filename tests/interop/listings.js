// Reads listings off the code panel, and holds them to the core. Each subject has its own spec.

import { expect } from '@playwright/test';
import { join } from 'node:path';
import { root } from '../../scripts/lib/shell.js';
import { kebab } from '../../www/settings/settings.js';
import { runAll } from './listings-run.js';

export const LANGUAGES = ['python', 'ocaml', 'c'];
export const UNITS = ['char', 'byte'];

/** OCaml and C have a listing in characters only where they are bytes too. */
export const accentFor = ({ code, unit }) => (code !== 'python' && unit === 'char' ? 'z' : 'é');

/** Every choice of one value for each key. */
export const combinations = (choices) =>
  Object.entries(choices).reduce(
    (all, [key, values]) => all.flatMap((some) => values.map((one) => ({ ...some, [key]: one }))),
    [{}],
  );

/** Seeded words over `alphabet`, of a length within the bounds. */
export function randomWords(seed) {
  const below = (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
  return (alphabet, least, most) => {
    const symbols = [...alphabet];
    const length = least + below(most - least + 1);
    return Array.from({ length }, () => symbols[below(symbols.length)]).join('');
  };
}

/** Texts full of ties and repeats, among them some of a single symbol. */
export function texts(alphabet) {
  const word = randomWords(1952);
  return Array.from({ length: 80 }, (_, k) => word(alphabet.slice(0, 1 + (k % 8)), 1, 1 + k));
}

/** A symbol as a listing holds it: a byte is the character of that code. */
export const asCharacter = (symbol) =>
  typeof symbol === 'number' ? String.fromCharCode(symbol) : symbol;
export const codePoints = (symbols) => symbols.map((one) => asCharacter(one).codePointAt(0));

/** What the panel shows for these options, on a French and on an English page; '' if nothing. */
async function shownListings(page, view, options) {
  if (!(await page.evaluate(() => customElements.get('algo-search') !== undefined))) {
    await page.addScriptTag({ path: join(root, 'dist/algotexte.js') });
  }
  const attributes = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [kebab(name), Array.isArray(value) ? value.join('') : value]);
  const read = async ([view, attributes]) => {
    const element = document.createElement(`algo-${view}`);
    for (const [name, value] of attributes) element.setAttribute(name, value);
    document.body.replaceChildren(element);
    while (!element.shadowRoot.querySelector('.code, .problem')) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    const listings = {};
    for (const lang of ['en', 'fr']) {
      element.setAttribute('lang', lang);
      await element.updateComplete;
      const lines = [...element.shadowRoot.querySelectorAll('.listing li')];
      listings[lang] = lines.map((line) => `${line.textContent}\n`).join('');
    }
    return listings;
  };
  return page.evaluate(read, [view, attributes]);
}

/**
 * Runs the listings of `view` in the language `code`, in French and in English. A trial has the
 * element's `attributes`, the `program(listing, lang)` that calls the listing and prints one JSON
 * value a line, and the values `expected`.
 */
export async function checkListings(page, view, code, trials) {
  const runs = [];
  for (const { attributes, program, expected } of trials) {
    const shown = await shownListings(page, view, { ...attributes, code });
    for (const [lang, listing] of Object.entries(shown)) {
      const label = `${lang} with ${JSON.stringify(attributes)}`;
      expect(listing, label).not.toBe('');
      runs.push({ label, source: program(listing, lang), expected });
    }
  }
  const printed = runAll(
    code,
    runs.map(({ source }) => source),
  );
  runs.forEach(({ label, expected }, k) => expect(printed[k], label).toEqual(expected));
}
