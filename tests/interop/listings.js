// Reads listings off the code panel, and runs them.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../scripts/lib/shell.js';
import { kebab } from '../../www/settings/settings.js';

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

/** What the panel shows for these options, on a French and on an English page; '' if nothing. */
export async function shownListings(page, view, options) {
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

export const ocamlString = (text) =>
  `"${[...Buffer.from(text)].map((byte) => `\\${String(byte).padStart(3, '0')}`).join('')}"`;

const COMMANDS = { python: ['python3', ['-']], ocaml: ['ocaml', ['-stdin']] };

/** Runs a program that prints one JSON value a line. */
export function run(language, program) {
  const printed = execFileSync(...COMMANDS[language], { input: program, encoding: 'utf8' });
  return printed
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
