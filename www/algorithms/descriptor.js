// What the page must be told of a search algorithm. Types only.

/** @import { Step, Tables } from '#wasm' */
/** @import { Scene, Table } from '../figures/figure.js' */
/** @import { Catalogue, Message, Translator } from '../i18n/translate.js' */
/** @import { Sym } from '../text/symbols.js' */

/** @typedef {Required<import('../library/search.js').SearchOptions>} Options */
/** @template {Step['kind']} K @typedef {Extract<Step, { kind: K }>} StepOf */

/**
 * One moment of a search.
 * @typedef {object} Moment
 * @property {Translator} t
 * @property {Sym[]} pattern
 * @property {Options} options
 * @property {Tables} tables Finished, or as far as they are built.
 * @property {boolean} [bothForms] Adds the form in which other courses write each table.
 * @property {Step} [step] The last step done.
 * @property {Step} [before] The step before it, while the tables are built.
 * @property {Step} [after] The step after it, likewise.
 * @property {import('#wasm').Row} [row] What has happened in the current window.
 * @property {Sym} [symbol] The symbol of the text that the step reads.
 * @property {Sym} [behind] The symbol of the text just before the window.
 */

/**
 * A step, in words.
 * @typedef {object} Narration
 * @property {Message[]} says What it did, with its real values.
 * @property {string} line The tag of the lines that it lights in the listings.
 * @property {Message} [asks] How "Your turn" asks for it, when the core has a question there.
 */

/** @typedef {{ [K in Step['kind']]?: (moment: Moment, step: StepOf<K>) => Narration }} Narrators */

/**
 * @typedef {object} Descriptor
 * @property {Catalogue} messages With its name, `algorithm.<name>`.
 * @property {'course' | 'further'} level Only the first kind is compared by default.
 * @property {{ [K in keyof Options]?: Options[K][] | Options[K] }} options Its own: the choices of
 *   each, the default first, or else its default flag or number.
 * @property {(options: Options) => (string | false)[]} rule The messages that state its rule.
 * @property {'comparisons' | 'hashes' | 'transitions'} work What it does at each turn.
 * @property {'window' | 'rest-of-window' | 'window-and-next'} reads The symbols it may read in a
 *   turn: the whole window, only what follows the prefix known to be equal, or one more.
 * @property {(options: Options) => [worst: string, typical: string, space: string]} bounds
 * @property {Omit<import('../figures/chart.js').Series, 'label' | 'points'>} curve Its look in a
 *   chart. No two are alike in black and white.
 * @property {(moment: Moment) => Table[]} tables
 * @property {boolean} hasTwoForms Whether `bothForms` changes them.
 * @property {(moment: Moment, width: number) => Scene[]} diagrams Drawn under the staircase.
 * @property {Narrators} steps One for each kind of step that it makes.
 * @property {(options: Options) => import('../listings/languages.js').Listings} listings
 * @property {(options: Options, bothForms: boolean) => Instructions} worksheet
 */

/**
 * The messages `worksheet.<name>` that say how to fill the tables, and then how to search.
 * @typedef {{ tables: (string | false)[], search: (string | false)[] }} Instructions
 */

export {};
