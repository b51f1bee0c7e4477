// What the phrase view must know of a method. Each has a folder beside this file.

/** @import { Scene, Shape, Table } from '../../figures/figure.js' */
/** @import { Catalogue, Message, Translator, Values } from '../../i18n/translate.js' */
/** @import { Code } from '../../listings/languages.js' */
/** @import { OptionKinds, Settings } from '../../settings/settings.js' */
/** @import { Input, Moment, Run, Summary } from './phrases.worker.js' */
/** @import { Strip } from './strip.js' */
/** @import { Field } from './tokens.js' */
/** @import { PhraseView } from './view.js' */

/**
 * @typedef {object} Narration
 * @property {string[]} keys The step's sentences, each the message `<method>.<key>`.
 * @property {string} [line] The tag of the lines to light, if not the kind of step.
 * @property {Values} [values] Besides those that every method has.
 * @property {Code['variables']} [variables]
 */

/**
 * @typedef {object} Descriptor
 * @property {'rle' | 'lz77' | 'lz78' | 'lzw'} name
 * @property {'codes' | 'tokens'} typed The setting that holds what to decode, and the count's name.
 * @property {OptionKinds} options The library's.
 * @property {string[]} settings Its attributes, besides `typed` and `unit`.
 * @property {Record<string, Settings>} examples The first is the default.
 * @property {Catalogue} messages
 * @property {import('../../compress/file-tool.js').Format} [format] What it compresses files to.
 * @property {boolean} [hasDictionary]
 * @property {(get: PhraseView['get']) => Field[]} fields Those of a token, as it is written.
 * @property {(view: PhraseView) => Partial<Input>} [input] What else the engine needs.
 * @property {(get: PhraseView['get']) => Message[]} rule The conventions in force.
 * @property {(view: PhraseView) => unknown} [renderOptions] Folded away.
 * @property {(view: PhraseView) => unknown} [renderField] Beside the text.
 * @property {(view: PhraseView) => unknown} [renderNotice] Under the fields.
 * @property {(view: PhraseView) => { renderLink(): unknown, render(): unknown }} [myAnswer]
 *   "I get something else": its link beside the first count, and its panel.
 * @property {(moment: Moment, summary: Summary, values: Values) => Narration} narrate
 * @property {(view: PhraseView, moment: Moment) => Pick<Code, 'listings' | 'frenchNames' | 'settings'>} code
 *   Its lines are tagged with the kinds of step; in decoding, `start`, `clear` and `end` after `decode-`.
 * @property {number} [headroom] What `decorate` needs above a row, in cells.
 * @property {(t: Translator, moment: Moment, strip: Strip, summary: Summary) => { under: Shape[], over: Shape[] }} [decorate]
 * @property {(t: Translator, moment: Moment, width: number, height: number) => Scene} [inset]
 *   Beside the text, when that is a picture.
 * @property {(t: Translator, run: Run) => Table['rows']} [trace] In place of a row for each token.
 * @property {(t: Translator, run: Run) => unknown} [renderGiven] What an exercise must be told.
 */

export {};
