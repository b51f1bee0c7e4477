// What the compression views share: stages, something typed to decode, and real files.

import { html, nothing, unsafeCSS } from 'lit';
import { createSource, runOnce } from '../engine/bridge.js';
import { NARROW } from '../figures/figure.js';
import { segments, select } from '../ui/fields.js';
import { describeProblem, problemLine } from '../ui/problems.js';
import { SteppedView } from '../view/stepped-view.js';
import { AnyBytesInput } from './any-bytes-input.js';
import css from './compression.css';
import en from './en.json' with { type: 'json' };
import { FileTool, isCompressed } from './file-tool.js';
import fr from './fr.json' with { type: 'json' };

/** A setting lives in a text area and in the address, where a novel has no place. */
const SETTING_BYTES = 100_000;

/** Gives every opened file to the file tool, and to the lesson too unless it is compressed. */
class AnyFileInput extends AnyBytesInput {
  /** @param {File | undefined} file */
  async openFile(file) {
    const view = /** @type {CompressionView<any, any>} */ (this.view);
    if (!file) return;
    const expands = await isCompressed(file);
    const files = view.shows('files') ? view.files : null;
    if (expands || !view.textSetting) files?.run(file, expands);
    if (!expands || !files) await super.openFile(file);
  }

  /** @param {import('../ui/text-input/text-input.js').OpenedFile} file @param {string} [wanted] */
  async decode(file, wanted) {
    const { textSetting } = /** @type {CompressionView<any, any>} */ (this.view);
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
  }
}

/**
 * @template {import('../engine/protocol.js').Task} T
 * @template Frame
 * @extends {SteppedView<T, Frame>}
 */
export class CompressionView extends SteppedView {
  /** @type {import('../i18n/translate.js').Catalogue} */
  static messages = { fr, en };
  static styles = [...SteppedView.styles, unsafeCSS(css)];

  /** @type {import('../ui/text-input/text-input.js').TextInput} */
  textInput = new AnyFileInput(this);
  /** Whether the last change was to what is decoded. */
  #hasTyped = false;

  /**
   * @param {import('lit').LitElement} element
   * @param {import('./file-tool.js').Format | null} format What it compresses files to, if anything.
   */
  constructor(element, format) {
    super(element);
    this.files = format && new FileTool(this, format);
  }

  // What a view provides.

  /** The setting that holds what a student typed to be decoded. */
  get typedSetting() {
    return '';
  }

  /** The setting that an opened file goes to, when that is not the text. @returns {string | undefined} */
  get textSetting() {
    return undefined;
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

  /** @param {import('../settings/settings.js').Settings} changes @param {import('../engine/bridge.js').Source} [source] */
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
    return problemLine(this.t.rich(...describeProblem(failure, this.get)));
  }

  renderHeading() {
    if (this.projector.on || !this.shows('player')) return nothing;
    const control = this.pictureWidth < NARROW && this.stages.length > 3 ? select : segments;
    return html`<div class="stages screen-only">${this.player.renderStages(control)}</div>`;
  }
}
