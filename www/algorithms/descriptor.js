// What the page must be told of a search algorithm. Types only.

/** @import { Step } from '#wasm' */
/** @import { Scene, Table } from '../figures/figure.js' */
/** @import { Catalogue, Message, Translator } from '../i18n/translate.js' */
/** @import { Sym } from '../text/symbols.js' */

/** @typedef {Required<import('../library/search.js').SearchOptions>} Options */
/** With the prefix function, beside a fallback table. @typedef {import('#wasm').Tables & { prefix?: number[] }} Tables */
/** @template {Step['kind']} K @typedef {Extract<Step, { kind: K }>} StepOf */

/**
 * One moment of a search.
 * @typedef {object} Moment
 * @property {Translator} t
 * @property {Sym[]} pattern
 * @property {Options} options
 * @property {Tables} tables Finished, or as far as they are built.
 * @property {boolean} [isBuilding] Whether some entries are still to be written.
 * @property {boolean} [bothForms] Adds the form in which other courses write each table.
 * @property {boolean} [prefixForm] Writes a fallback table as the prefix function.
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
 * @property {Record<string, string | number>} [variables] Those of the listings, which count from 0.
 * @property {Sketch} [sketch] For a step that builds a table.
 * @property {Message} [asks] How "Your turn" asks for it, when the core has a question there.
 * @property {Message} [clue] What a first wrong answer gets. It does not give the right one.
 * @property {boolean} [isPosition] Whether the answer depends on where positions start.
 */

/**
 * What a step of the preprocessing draws on the pattern.
 * @typedef {object} Sketch
 * @property {number} [focus] The index that it is about.
 * @property {import('../search/staircase.js').Row} [copy] The pattern, laid against itself.
 * @property {{ from: number, to: number, label: string, isDistance?: boolean }} [measure] A bracket
 *   under these cells, or an arrow from one to the other.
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
 * @property {boolean} [hasPrefixForm] Whether `prefixForm` does.
 * @property {(moment: Moment, width: number) => Scene[]} diagrams Drawn under the staircase.
 * @property {(n: number, m: number) => Message | undefined} [remark] What must be said of a text
 *   of `n` symbols and a pattern of `m`.
 * @property {Narrators} steps One for each kind of step that it makes.
 * @property {(options: Options) => import('../listings/languages.js').Listings} listings
 * @property {(options: Options, bothForms: boolean, notation?: Notation) => Instructions} worksheet
 */

/** @typedef {{ origin?: number, prefixForm?: boolean }} Notation */

/**
 * The messages `worksheet.<name>` that say how to fill the tables, and then how to search.
 * @typedef {{ tables: (string | false)[], search: (string | false)[] }} Instructions
 */

export {};
