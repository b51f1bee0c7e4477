// The links and elements whose readings are in pages.json. A reading takes the step, the number
// of steps and the counts, and nothing of the wording or the layout.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VARIANTS } from './inputs.js';

const ALGORITHMS = Object.keys(VARIANTS);
const PRESETS = ['nsi', 'eduscol', 'mp2i', 'sedgewick', 'langmead'];
const PERIODIC = 'pattern=abaaba&text=cbbaacbaababaabaababaacbabaababaabaabbaabaaba';
const ACCENTS = 'pattern=t%C3%A9t%C3%A9&text=%C3%A9t%C3%A9+ent%C3%AAt%C3%A9+t%C3%A9t%C3%A9t%C3%A9';
const TIED = 'frequencies=a+1,b+1,c+2,d+2&message=aabcd';
const SMALL_RUN = 'trials=5&text-length=500&from=6&to=6';

/** Every step of these is read, which holds their order. */
const WALKED = [
  'search',
  ...ALGORITHMS.map((name) => `search?algorithm=${name}&pattern=abab&text=abcababab`),
  'hash',
  'huffman',
  `huffman?${TIED}`,
  `huffman?${TIED}&choices=1.4.2`,
  'lzw',
  'lzw?text=ab&alphabet=used&codes=0+1+2+4',
];

const LINKS = {
  search: [
    '',
    'search?algorithm=kmp&pattern=grigou&text=grisettegrigou&step=24&lang=fr',
    'search?v=1&algorithm=boyer-moore&step=12&pattern=GCAGAGAG&text=GCATCGCAGAGAGTATACAGTACG&end',
    'search?v=1&pattern=R%C3%AAnal&step=500&z=eJzzKs3JTM1TSC1R8M1NVUhJVQg6vCovMUfhw_wZDQpeo5KjkqOSo5K0lwQAv6DNeA&end',
    'search?pattern=ab&step=end&bytes=eJxj-J-Y1JCYxAAADxgDBg',
    'search?pattern=%25%26%2B&text=a%25%26%2B+%F0%9F%98%80%25%26%2B%2E&step=end&embed',
    'search?step=9999&theme=dark&code=ocaml&table-form=both',
    'search?step=2&min-step=5&max-step=20',
    'search?pattern=%C3%A9%0A&text=e%CC%81%0D%0A%C3%A9%0A&step=end',
    'search?pattern=%C3%A9%0A&text=e%CC%81%0D%0A%C3%A9%0A&step=end&raw',
    'search?pattern=GTAC&text=%3Eone%0AACGT%0AACGT%0A%3Etwo%0AACGT&step=end&fasta',
    'search?pattern=l%27a+b&text=L%E2%80%99A%C2%A0++B&step=end&fold=case+apostrophes+no-break+spaces',
  ],
  'search options': [
    'stop=first',
    'after-match=table',
    'algorithm=bad-character&bad-character=whole-pattern',
    'algorithm=bad-character&bad-character=before-mismatch',
    'algorithm=boyer-moore&good-suffix=weak',
    'algorithm=boyer-moore&galil',
    'algorithm=rabin-karp&digits=letters&base=26&modulus=5',
    'algorithm=rabin-karp&modulus=11&verify=false',
  ].map((options) => `search?${options}&step=40&${PERIODIC}`),
  presets: [
    ...PRESETS.map((preset) => `search?preset=${preset}&step=15&${ACCENTS}`),
    ...PRESETS.map((preset) => `search?preset=${preset}&algorithm=boyer-moore&step=40&${PERIODIC}`),
    `search?preset=nsi&stop=all&algorithm=bad-character&step=40&${PERIODIC}`,
    `huffman?preset=nsi&${TIED}&step=14`,
    'huffman?preset=mp2i&text=%C3%A9t%C3%A9&step=end',
  ],
  compare: [
    'compare?panel=race',
    'compare?panel=race&racers=horspool+automaton&step=7',
    ...ALGORITHMS.map((name) => `compare?panel=race&racers=${name}&step=end&${PERIODIC}`),
    `compare?panel=race&racers=boyer-moore&galil&step=end&${PERIODIC}`,
  ],
  hash: [
    'hash?text=2359023141526739921&pattern=31415&digits=decimal&base=10&modulus=13&step=8',
    'hash?verify=false&step=30',
    'hash?text=ushers&patterns=he%0Ashe&step=end',
    `hash?unit=byte&modulus=7&step=9&${ACCENTS}`,
  ],
  huffman: [
    'huffman?text=DEECDDEBFACCECCEDBAEE&ties=merged-first&step=45',
    'huffman?frequencies=a+20,b+15,c+7,d+14,e+44&step=end',
    'huffman?frequencies=a+1,b+1,c+1&message=aab&leaf-order=reverse&step=10',
    'huffman?text=abaabc&bits=0+11+10&step=24',
    'huffman?text=%C3%A9t%C3%A9&unit=byte&step=end',
  ],
  lzw: [
    'lzw?text=TOBEORNOTTOBEORTOBEORNOT&step=20',
    'lzw?text=ABRACADABRABRABRA&alphabet=ascii&end-code&width=8&step=end',
    'lzw?text=barbapapa&alphabet=first-seen&first-code=1&step=9',
    'lzw?text=barbapapa&alphabet=rpbaz&step=9',
    'lzw?text=%C3%A9t%C3%A9t%C3%A9&alphabet=used&unit=byte&step=end',
  ],
  // Each has one point.
  experiment: [
    'experiment?to=4',
    'experiment?from=15&seed=4294967295&trials=5&algorithms=morris-pratt+automaton+horspool',
    ...['bigrams', 'dna', 'binary', 'uniform', 'text'].map(
      (source) =>
        `experiment?source=${source}&pattern-kind=drawn&seed=7&algorithms=naive&${SMALL_RUN}`,
    ),
    `experiment?source=bigrams&seed=8&algorithms=boyer-moore&good-suffix=weak&${SMALL_RUN}`,
    'experiment?sweep=text-length&from=300&to=300&pattern-length=5&trials=5&algorithms=kmp',
    'experiment?sweep=alphabet-size&from=3&to=3&text-length=300&trials=5&algorithms=bad-character',
  ],
};

const ELEMENTS = [
  '<algo-search></algo-search>',
  '<algo-search text="abracadabra" pattern="abra" after-match="table" step="9" hide="inputs code"></algo-search>',
  '<algo-search text="aaaaaaaa" pattern="aaa" algorithm="boyer-moore" galil step="end" max-step="20"></algo-search>',
  '<algo-search text="Été, été" pattern="été" preset="mp2i" fold="case" raw="false" min-step="7" lang="fr"></algo-search>',
  '<algo-compare text="FINDINAHAYSTACKNEEDLE" pattern="NEEDLE" panel="race" racers="kmp horspool" step="3"></algo-compare>',
  '<algo-hash text="arararar" pattern="aa" digits="letters" base="26" modulus="17" step="4"></algo-hash>',
  '<algo-experiment source="uniform" alphabet-size="9" seed="3" from="5" to="5" trials="5" algorithms="naive"></algo-experiment>',
  '<algo-huffman text="abracadabra" step="30"></algo-huffman>',
  '<algo-huffman frequencies="a 1, b 1, c 2, d 2" choices="1.4.2" step="end"></algo-huffman>',
  '<algo-lzw text="barbapapabap" alphabet="used" step="10"></algo-lzw>',
];

/** The links and elements, in groups. */
export const PAGES = { 'every step': WALKED, ...LINKS, elements: ELEMENTS };

/** Runs in the page. Gives the step on screen, its range and counts, once it shows `wanted`. */
async function readStage(result, wanted) {
  const find = (selector) => result.querySelector(selector);
  const shownStep = () => Number(find('[data-step]').dataset.step);
  const scrubber = find('[data-step] input[type=range]');
  if (wanted !== undefined) {
    scrubber.value = wanted;
    scrubber.dispatchEvent(new Event('input', { bubbles: true }));
    while (shownStep() !== wanted) await new Promise((resolve) => setTimeout(resolve));
  }
  const counts = (part) => {
    const shown = [...result.querySelectorAll(`[data-count] ${part}`)];
    const nameOf = (node) => node.closest('[data-count]').dataset.count;
    return Object.fromEntries(shown.map((node) => [nameOf(node), node.textContent.trim()]));
  };
  const [step, steps] = [shownStep(), Number(scrubber.max)];
  return { step, steps, totals: counts('.total'), now: counts('.now') };
}

/** The counted rows of an experiment's CSV file; times differ at each run. */
async function readExperiment(page) {
  const button = page.getByRole('button', { name: /CSV/ });
  // In course notes, the measures are one press away.
  if (!(await button.isVisible())) await page.getByRole('button', { name: 'More details' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  const lines = readFileSync(await download.path(), 'utf8').split('\r\n');
  const [heading, ...rows] = lines.map((line) => line.split(','));
  const cell = (row, name) => row[heading.indexOf(name)];
  const counted = rows.filter((row) => ['comparisons', 'updates'].includes(cell(row, 'quantity')));
  const entry = (row) => [
    `${row[0]} ${cell(row, 'algorithm')} ${cell(row, 'quantity')}`,
    `${cell(row, 'mean')} ± ${cell(row, 'deviation')}`,
  ];
  return { sweep: heading[0], measures: Object.fromEntries(counted.map(entry)) };
}

async function show(page, dist, source) {
  await page.goto('about:blank');
  if (!source.startsWith('<'))
    return page.goto(`${pathToFileURL(join(dist, 'index.html'))}#${source}`);
  await page.setContent(`<!doctype html><html lang="en"><body>${source}`);
  await page.addScriptTag({ path: join(dist, 'algotexte.js') });
}

/**
 * Opens a link or an element of the build in `dist`, and reads it. `running` has, for each count,
 * its value at each step read. Step 0 is left out: it may show the blank or the finished figure.
 * @param {boolean} [totalStandsIn] Whether a count that shows no running value is read at its total.
 */
export async function readPage(page, dist, source, totalStandsIn) {
  await show(page, dist, source);
  const isExperiment = /^(<algo-)?experiment/.test(source);
  const content = page.locator(isExperiment ? '[data-points="1"]' : '[data-step]');
  const result = page.locator('[aria-busy=false]', { has: content }).first();
  await result.waitFor({ state: 'attached' });
  if (isExperiment) return readExperiment(page);

  const handle = await result.elementHandle();
  const opened = await handle.evaluate(readStage);
  const { step, steps, totals } = opened;
  const frames = step > 0 ? [opened] : [];
  if (WALKED.includes(source))
    for (let next = 1; next <= steps; next++) frames.push(await handle.evaluate(readStage, next));
  const running = {};
  for (const frame of frames) {
    const values = totalStandsIn ? { ...frame.totals, ...frame.now } : frame.now;
    for (const [name, value] of Object.entries(values)) (running[name] ??= {})[frame.step] = value;
  }
  return { step, steps, totals, running };
}
