// The text field: type, paste, drop or open a file.

import { html, noChange, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { createSource, runOnce } from '../../engine/bridge.js';
import { TEXT_BYTES } from '../../text/limits.js';
import { showSymbols } from '../../text/symbols.js';
import { field, valueOf } from '../fields.js';
import { fileButton } from '../file-button.js';
import { describeProblem } from '../problems.js';
import { encodingChoice, renderReadingNotices } from './notices.js';

/** A textarea takes most of a second over a megabyte, so a longer text is only previewed. */
const EDITABLE_LENGTH = 20_000;
const PREVIEW_LENGTH = 240;

/** @typedef {{ name: string, bytes: Uint8Array }} OpenedFile */

export class TextInput {
  /**
   * Why the last file was not taken. The text in place stays, and the message with it.
   * @type {{ problem: import('../problems.js').Problem, name: string, file?: OpenedFile, over: unknown } | undefined}
   */
  #refusal;
  /** The source that the field shows. @type {unknown} */
  #shown;

  /** @param {import('../../view/view.js').View<any>} view */
  constructor(view) {
    this.view = view;
  }

  /** A file may be dropped anywhere on the view. @param {DragEvent} event */
  handleEvent(event) {
    const takesFiles = this.view.shows('inputs') && event.dataTransfer?.types.includes('Files');
    if (event.defaultPrevented || !takesFiles) return;
    event.preventDefault();
    if (event.type === 'drop') this.openFile(event.dataTransfer?.files[0]);
  }

  /** @param {File | undefined} file */
  async openFile(file) {
    if (!file) return;
    const { name, size } = file;
    if (size > TEXT_BYTES)
      return this.#refuse({ code: 'text-too-large', size, limit: TEXT_BYTES }, name);
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer) return this.#refuse({ code: 'unreadable-file' }, name);
    await this.decode({ name, bytes: new Uint8Array(buffer) });
  }

  /** @param {OpenedFile} file @param {string} [wanted] An encoding or `bytes`; else it is detected. */
  async decode({ name, bytes }, wanted) {
    const file = { name, bytes };
    if (wanted === 'bytes') return this.view.set({}, createSource(bytes, file));
    try {
      /** @type {import('#wasm').Decoded} */
      const { text, ...reading } = await runOnce('decoding', createSource(bytes), {
        encoding: wanted,
      });
      this.view.set({}, createSource(text, { ...file, ...reading }));
    } catch (problem) {
      this.#refuse(/** @type {any} */ (problem), name, file);
    }
  }

  /** @param {import('../problems.js').Problem} problem @param {string} name @param {OpenedFile} [file] */
  #refuse(problem, name, file) {
    this.#refusal = { problem, name, file, over: this.view.source };
    this.view.requestUpdate();
  }

  /** A key pressed before a long text is drawn must not replace it. @param {Event} event */
  #type = (event) => {
    if (this.#shown === this.view.source) this.view.set({ text: valueOf(event) });
  };

  /** Takes past the textarea what it would be slow with, or change in silence. @param {ClipboardEvent} event */
  #paste = (event) => {
    const area = /** @type {HTMLTextAreaElement} */ (event.currentTarget);
    const { value, selectionStart, selectionEnd, readOnly } = area;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!pasted) return void this.openFile(event.clipboardData?.files[0]);
    const text = readOnly
      ? pasted
      : value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    if (!readOnly && text.length <= EDITABLE_LENGTH && !text.includes('\r')) return;
    event.preventDefault();
    this.view.set({ text });
  };

  /** @param {unknown} [actions] More buttons for the label's line, such as the examples. */
  render(actions) {
    const { view } = this;
    const { t, source } = view;
    const { data } = source;
    const editable =
      typeof data === 'string' &&
      data.length <= EDITABLE_LENGTH &&
      !(view.reading.raw && data.includes('\r'));
    // A long text is drawn with its result: a frame of its own would hold that result up.
    if (!editable && source !== this.#shown && view.isBetweenResults) return noChange;
    this.#shown = source;
    const start = editable ? data : data.slice(0, PREVIEW_LENGTH);
    const read =
      typeof start === 'string' && !view.reading.raw ? start.replace(/\r\n?/g, '\n') : start;
    const { length, unit } = view.session?.report ?? {};
    const clear = () => {
      view.set({ text: '' });
      /** @type {HTMLElement} */ (view.renderRoot.querySelector('#text')).focus();
    };
    return field(
      view,
      'text',
      html`<textarea
        id="text"
        rows="1"
        spellcheck="false"
        autocapitalize="off"
        placeholder=${t('text.placeholder')}
        ?readonly=${!editable}
        .value=${live(editable ? read : showSymbols(read, { spaces: false }))}
        @input=${this.#type}
        @paste=${this.#paste}
      ></textarea>`,
      html`<span class="size"
          >${length === undefined ? '' : t(`text.size.${unit}`, { n: length })}</span
        >
        ${editable ? nothing : html`<button class="link" @click=${clear}>${t('text.clear')}</button>`}
        ${fileButton({ id: 'file', label: t('text.open'), look: 'link' }, (file) => this.openFile(file))}
        ${actions}`,
    );
  }

  #renderRefusal() {
    const { view } = this;
    if (this.#refusal?.over !== view.source) return (this.#refusal = undefined);
    const { problem, name, file } = this.#refusal;
    const asBytes =
      file &&
      html`<button @click=${() => this.decode(file, 'bytes')}>${view.t('text.as-bytes')}</button>`;
    return html`<p class="problem" role="alert">
      <strong>${name}</strong> — ${view.t.rich(...describeProblem(problem, view.get))}
      ${file && problem.code === 'wrong-encoding' ? encodingChoice(view, file, '') : asBytes}
    </p>`;
  }

  renderNotices() {
    return [this.#renderRefusal(), renderReadingNotices(this.view)];
  }
}
