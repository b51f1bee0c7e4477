// A step is fetched beforehand and drawn over the former one. Neither may show.

import { expect, test } from './fixtures.js';

const VERSE = 'le ver vert va vers le verre vert, puis revient vers un autre verre ; ';
const LONG = Array.from({ length: 12 }, (_, k) => `${k}. ${VERSE}`).join('');

async function stepTo(page, step) {
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.stage')).toHaveAttribute('data-step', String(step));
}

/** Each element of the result with its attributes and its own text, whatever their history. */
const drawing = (page) =>
  page.locator('.result').evaluate((result) =>
    [...result.querySelectorAll('*')].map((element) => {
      const attributes = [...element.attributes].filter(({ value }) => value);
      const written = attributes.map(({ name, value }) => `${name}=${value}`).sort();
      const text = element.children.length === 0 ? element.textContent : '';
      return `${element.localName} ${written.join(' ')} ${text}`;
    }),
  );

for (const [view, settings, from] of [
  ['search', { text: LONG, pattern: 'verre' }, 150],
  ['hash', { text: LONG, pattern: 'verre' }, 50],
  ['huffman', { text: 'abracadabra' }, 24],
  ['huffman', { text: 'abracadabra', reveal: 'false' }, 8],
  ['lzw', { text: LONG }, 500],
  ['lz77', { text: LONG }, 30],
]) {
  const { text, ...others } = settings;
  test(`${view} ${new URLSearchParams(others)}: stepping draws what a link to the step does`, async ({
    page,
    open,
  }) => {
    const to = from + 13;
    await open(view, { text, ...others, step: to });
    await page.waitForTimeout(500);
    const linked = await drawing(page);
    await open(view, { text, ...others, step: from });
    for (let step = from + 1; step <= to; step++) await stepTo(page, step);
    await expect.poll(() => drawing(page)).toEqual(linked);
  });
}

for (const algorithm of ['naive', 'kmp', 'automaton', 'horspool', 'boyer-moore', 'sunday']) {
  test(`${algorithm}: far into a text, the text only scrolls forward`, async ({ page, open }) => {
    await open('search', { text: LONG, pattern: 'Julien', algorithm, step: 200 });
    const firsts = [];
    for (let step = 201; step <= 240; step++) {
      await stepTo(page, step);
      const labels = await page.locator('.staircase text').allTextContents();
      firsts.push(Number(labels.find((label) => /^\d{2,}$/.test(label))));
    }
    expect(firsts).toEqual(firsts.toSorted((a, b) => a - b));
    expect(firsts.at(-1)).toBeGreaterThan(firsts[0]);
  });
}
