// Run-length encoding.

import { html, noChange, nothing } from 'lit';
import { DEFAULTS } from '../../../compress/defaults.js';
import { wholeNumber } from '../../../settings/settings.js';
import { choiceField, numberField } from '../../../ui/fields.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import c from './listing.c';
import pseudoEn from './listing.en.txt';
import pseudoFr from './listing.fr.txt';
import ocaml from './listing.ml';
import python from './listing.py';
import { pictureScene } from './picture.js';

const MAX_RUN = DEFAULTS['max-run'];
const MOST_COLUMNS = 1000;
const CHOICES = { order: ['count-first', 'value-first'], read: ['list', 'text'] };
const HEART = '01100110 11111111 11111111 11111111 01111110 00111100 00011000';

/** The core checks only its own options. @param {import('../view.js').PhraseView['get']} get */
function wrongSetting(get) {
  const columns = wholeNumber(get('columns') ?? '1') ?? 0;
  if (columns < 1 || columns > MOST_COLUMNS)
    return { option: 'columns', least: 1, most: MOST_COLUMNS };
  const wrong = Object.entries(CHOICES).find(
    ([name, values]) => !values.includes(get(name) ?? values[0]),
  );
  return wrong && { option: wrong[0], choices: wrong[1] };
}

/** Says how the text was read when that is not as it stands, and offers the other way. @param {import('../view.js').PhraseView} view */
function renderNotice(view) {
  const { t, session, problem } = view;
  if (view.isBetweenResults) return noChange;
  const { isNumbers, grid, symbols: n = 0 } = session?.summary.encoded ?? {};
  const isRefused = problem?.code === 'not-a-byte' && problem.field === 'text';
  if (!isNumbers && !isRefused) return nothing;
  const columns = grid?.columns ?? 1;
  const said = [
    isRefused
      ? ''
      : t(grid ? 'rle.read.grid' : 'rle.read.list', { n, columns, rows: Math.ceil(n / columns) }),
    grid && !grid.pixels ? t('rle.read.large') : '',
  ];
  return html`<p class="notice">
    ${said.join(' ')}
    <button class="link" @click=${() => view.set({ read: 'text' })}>${t('rle.read.text')}</button>
  </p>`;
}

/** @type {import('../descriptor.js').Descriptor} */
export const rle = {
  name: 'rle',
  typed: 'tokens',
  options: { maxRun: 'integer' },
  settings: ['max-run', 'order', 'read', 'columns'],
  examples: {
    'rle-letters': { text: 'aaaaabbcdddd' },
    'rle-numbers': { text: '[4, 4, 4, 0, 5, 5]' },
    'rle-picture': { text: HEART.replaceAll(' ', '\n') },
    'rle-loses': { text: 'abracadabra' },
    'rle-cut': { text: 'aaaaaaaaaaaabb', 'max-run': '9' },
  },
  messages: { fr, en },
  fields: (get) => (get('order') === 'value-first' ? ['symbol', 'count'] : ['count', 'symbol']),
  input: ({ get }) => ({
    takesLists: get('read') !== 'text',
    columns: wholeNumber(get('columns')),
    wrong: wrongSetting(get),
  }),
  rule: (get) => [
    [
      `rle.rule.${get('order') === 'value-first' ? 'value' : 'count'}`,
      { most: get('max-run') ?? MAX_RUN },
    ],
  ],
  renderOptions: (view) => [
    choiceField(view, 'order', CHOICES.order),
    numberField(view, 'max-run', String(MAX_RUN)),
    choiceField(view, 'read', CHOICES.read),
    numberField(view, 'columns', ''),
  ],
  renderNotice,
  inset: pictureScene,

  narrate({ kind, isDecoding, phrase, message }, { options }, { start, number, symbol }) {
    const isCut =
      phrase && phrase.number === (options.maxRun ?? MAX_RUN) && phrase.end < message.symbols;
    const c = message.isNumbers ? String(symbol) : `'${symbol}'`;
    return {
      keys: [
        isDecoding && kind === 'start' ? 'decode-start' : kind,
        ...(kind === 'find' && isCut ? ['cut'] : []),
      ],
      variables: phrase && { ...(!isDecoding && { i: Number(start) }), n: Number(number), c },
    };
  },

  code: ({ fields }, { message }) => ({
    listings: { pseudo: { fr: pseudoFr, en: pseudoEn }, python, ocaml, c },
    frenchNames: {
      max_run: 'plage_max',
      size: 'taille',
      token: 'jeton',
      count: 'nombre',
      symbol: 'symbole',
      run: 'plage',
      from: 'depuis',
    },
    settings: { first: fields[0], numbers: message.isNumbers },
  }),
};
