// What <algo-huffman> and <algo-lzw> share: stages, something typed to decode, and real files.

import { html, nothing, unsafeCSS } from 'lit';
import { createSource, runOnce } from '../engine/bridge.js';
import { NARROW } from '../figures/figure.js';
import { segments, select } from '../shared/fields.js';
import { describeProblem } from '../shared/problems.js';
import { SteppedView } from '../shared/stepped-view.js';
import { TextInput } from '../text-input/text-input.js';
import css from './compression.css';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { FileTool, isCompressed } from './tool.js';

/** A setting lives in a text area and in the address, where a novel has no place. */
const SETTING_BYTES = 100_000;

/**
 * Of pseudocode in each language, the one function that has a line tagged `tag`; else the first.
 * @param {{ fr: string, en: string }} listings
 * @param {string | undefined} tag
 */
export function functionTagged(listings, tag) {
  const [fr, en] = [listings.fr, listings.en].map((listing) => {
    const functions = listing.split(/\r?\n\r?\n/);
    return functions.find((source) => source.split(/\s/).includes(`@${tag}`)) ?? functions[0];
  });
  return { fr, en };
}

/** Gives every opened file to the file tool, and to the lesson too unless it is compressed. */
class AnyFileInput extends TextInput {
  /** @param {File | undefined} file */
  async openFile(file) {
    const view = /** @type {CompressionView<any, any>} */ (this.view);
    if (!file) return;
    const expands = await isCompressed(file);
    if (view.shows('files') && (expands || !view.textSetting)) view.files.run(file, expands);
    if (!expands || !view.shows('files')) await super.openFile(file);
  }

  /** @param {import('../text-input/text-input.js').OpenedFile} file @param {string} [wanted] */
  async decode(file, wanted) {
    const { textSetting, source } = /** @type {CompressionView<any, any>} */ (this.view);
    if (textSetting && file.bytes.length > SETTING_BYTES) {
      return this.view.fail({ code: 'table-too-long', field: textSetting });
    }
    if (textSetting) {
      return runOnce('decoding', createSource(file.bytes), {}).then(
        ({ text }) => this.view.set({ [textSetting]: text }),
        (problem) => this.view.fail({ ...problem, field: textSetting }),
      );
    }
    await super.decode(file, wanted);
    // What is not text can be compressed all the same.
    if (this.view.source === source && !wanted) await super.decode(file, 'bytes');
  }
}

/**
 * @template {import('../engine/protocol.js').Task} T
 * @template Frame
 * @extends {SteppedView<T, Frame>}
 */
export class CompressionView extends SteppedView {
  /** @type {import('../shared/translate.js').Catalogue} */
  static messages = { fr, en };
  static styles = [...SteppedView.styles, unsafeCSS(css)];

  files = new FileTool(this);
  /** @type {TextInput} */
  textInput = new AnyFileInput(this);
  /** Whether the last change was to what is decoded. */
  #hasTyped = false;

  // What a view provides.

  /** The format it compresses files to. @returns {import('#wasm').FileFormat} */
  get format() {
    return 'huffman';
  }

  /** The setting that holds what a student typed to be decoded. */
  get typedSetting() {
    return '';
  }

  /** The setting that an opened file goes to, when that is not the text. @returns {string | undefined} */
  get textSetting() {
    return undefined;
  }

  /** Each is named by the message `stage.<name>`. @returns {{ name: string, first: number, last: number }[]} */
  get stages() {
    return [];
  }

  get length() {
    return this.stages.at(-1)?.last ?? 0;
  }

  strides() {
    /** @param {number} from @param {1 | -1} direction */
    const stage = (from, direction) => {
      const ends = this.stages.map(({ last }) => last);
      return (
        (direction > 0 ? ends.find((end) => end > from) : ends.findLast((end) => end < from)) ??
        direction * Infinity
      );
    };
    return { ...super.strides(), stage };
  }

  /** @param {import('../shared/settings.js').Settings} changes @param {import('../engine/bridge.js').Source} [source] */
  set(changes, source) {
    this.#hasTyped = Boolean(changes[this.typedSetting]);
    super.set(changes, source);
  }

  /** Results follow typing: the view goes to where decoding ends. */
  async onSession() {
    const decoding = this.stages.find(({ name }) => name === 'decode');
    if (this.#hasTyped && decoding) this.set({ step: String(decoding.last) });
  }

  /** What was typed is decoded as far as it can be, so its fault does not end the session. */
  renderFailure() {
    const { failure } = /** @type {{ failure?: import('#wasm').ErrorDetails }} */ (
      this.session?.summary ?? {}
    );
    if (!failure) return nothing;
    return html`<p class="problem" role="alert">
      ${this.t.rich(...describeProblem(failure, this.get))}
    </p>`;
  }

  renderStages() {
    const { t, stages, shownStep } = this;
    if (this.projector.on || !this.shows('player')) return nothing;
    const value = stages.find(({ last }) => shownStep <= last)?.name ?? '';
    const onChange = (/** @type {string} */ wanted) =>
      this.player.jump(stages.find(({ name }) => name === wanted)?.first ?? 0);
    const choices = stages.map(
      ({ name }) => /** @type {[string, string]} */ ([name, t(`stage.${name}`)]),
    );
    const control = this.pictureWidth < NARROW && choices.length > 3 ? select : segments;
    return html`<div class="stages">
      ${control({ label: t('stages'), value, onChange }, choices)}
    </div>`;
  }
}
