// Real files: drop one and get it compressed, or drop a compressed one and get it back.

import { html, nothing } from 'lit';
import { Channel, createSource } from '../engine/bridge.js';
import { TEXT_BYTES } from '../text/limits.js';
import { select } from '../ui/fields.js';
import { fileButton } from '../ui/file-button.js';
import { download } from '../ui/output.js';
import { describeProblem } from '../ui/problems.js';
import { progressBar } from '../ui/progress.js';

/**
 * @typedef {object} Format The view words its invitation, as the message `files.invite`.
 * @property {import('#wasm').FileFormat} name
 * @property {string} extension
 * @property {number[]} widths The choices of widest code, the default first. There may be none.
 */

const MAGIC_NUMBERS = [
  [0x89, 0x48, 0x55, 0x46],
  [0x1f, 0x9d],
];
const SUFFIX = /\.(huf|z)$/i;

/** By its first bytes, or else by its name: a damaged file must not be compressed again. @param {File} file */
export async function isCompressed(file) {
  const start = new Uint8Array(
    await file
      .slice(0, 4)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0)),
  );
  return (
    SUFFIX.test(file.name) ||
    MAGIC_NUMBERS.some((magic) => magic.every((byte, at) => start[at] === byte))
  );
}

/**
 * @typedef {object} Work
 * @property {File} file
 * @property {boolean} expands Whether it is decompressed.
 * @property {number} progress
 * @property {Blob} [output]
 * @property {import('../ui/problems.js').Problem} [problem]
 */

export class FileTool {
  #isOpen = false;
  /** @type {number | undefined} */
  #maxBits;
  #channel = new Channel();
  /** @type {Work | undefined} */
  #work;

  /** @param {import('./compression-view.js').CompressionView<any, any>} view @param {Format} format */
  constructor(view, format) {
    this.view = view;
    this.format = format;
    this.#maxBits = format.widths[0];
    view.addController(this);
  }

  hostDisconnected() {
    this.#channel.close();
    this.#work = undefined;
  }

  /** Unless it `expands`, the panel is left as it is. @param {File} file @param {boolean} expands */
  async run(file, expands) {
    /** @type {Work} */
    const work = (this.#work = { file, expands, progress: 0 });
    /** @param {Partial<Work>} change */
    const update = (change) => {
      Object.assign(work, change);
      this.view.requestUpdate();
    };
    this.#isOpen ||= expands;
    this.#channel.close();
    // LZW can double a file's size, and that file must come back.
    const limit = expands ? 2 * TEXT_BYTES : TEXT_BYTES;
    if (file.size > limit) return update({ problem: { code: 'file-too-large', limit } });
    update({});
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (this.#work !== work || work.problem) return;
    if (!buffer) return update({ problem: { code: 'unreadable-file' } });

    const options = expands ? undefined : { format: this.format.name, maxBits: this.#maxBits };
    const onProgress = (/** @type {number} */ progress) => update({ progress });
    try {
      const { summary } = await this.#channel.open(
        'file',
        createSource(new Uint8Array(buffer)),
        options,
        { onProgress },
      );
      update({ output: new Blob([summary], { type: 'application/octet-stream' }) });
    } catch (problem) {
      update({ problem: /** @type {Work['problem']} */ (problem) });
    }
    this.#channel.close();
  }

  /** @param {File | undefined} file */
  async #take(file) {
    if (file) await this.run(file, await isCompressed(file));
  }

  /** @param {Work} work */
  #cancel(work) {
    this.#channel.close();
    work.problem = { code: 'cancelled' };
    this.view.requestUpdate();
  }

  renderButton() {
    const toggle = () => {
      this.#isOpen = !this.#isOpen;
      this.view.requestUpdate();
    };
    if (!this.view.shows('files')) return nothing;
    const { t } = this.view;
    const work = this.#isOpen ? undefined : this.#work;
    return html`<button class="link fold" aria-expanded=${this.#isOpen} @click=${toggle}>
        ${t('files')}
      </button>
      ${work?.output ? this.#renderDownload(work, work.output, 'link') : nothing}`;
  }

  /** @param {Work} work @param {Blob} output @param {string} look */
  #renderDownload({ file, expands }, output, look) {
    const [{ t }, { format }] = [this.view, this];
    const name = expands ? file.name.replace(SUFFIX, '') || 'file' : file.name + format.extension;
    return html`<button class=${look} @click=${() => download(name, output)}>
      ${t('files.download', { name })}
    </button>`;
  }

  /** @param {Work} work */
  #renderWork(work) {
    const { t, get } = this.view;
    const { file, expands, progress, output, problem } = work;
    if (problem) {
      const [key, values] = describeProblem(
        { ...problem, mebibytes: problem.limit / 2 ** 20 },
        get,
      );
      return html`<p class="problem" role="alert">
        <strong>${file.name}</strong> — ${t.rich(key, values)}
      </p>`;
    }
    if (!output) return progressBar(t, progress, () => this.#cancel(work));
    const values = {
      name: file.name,
      before: file.size,
      after: output.size,
      percent: (100 * output.size) / file.size,
    };
    return html`<div class="outcome">
      <p role="status">
        ${t.rich(expands || file.size === 0 ? 'files.sizes' : 'files.ratio', values)}
        ${!expands && output.size > file.size ? t('compression.larger') : nothing}
      </p>
      ${this.#renderDownload(work, output, 'primary')}
    </div>`;
  }

  render() {
    if (!this.#isOpen || !this.view.shows('files')) return nothing;
    const [{ t }, { format }] = [this.view, this];
    /** @param {DragEvent} event */
    const onDrop = (event) => {
      event.preventDefault();
      this.#take(event.dataTransfer?.files[0]);
    };
    /** @param {string} maxBits */
    const onChange = (maxBits) => {
      this.#maxBits = Number(maxBits);
      if (this.#work && !this.#work.expands) this.run(this.#work.file, false);
    };
    const widths = select(
      { label: t('files.width'), value: String(this.#maxBits), onChange },
      format.widths.map((n) => [String(n), t('files.width.value', { n })]),
    );
    return html`<section class="files" aria-label=${t('files')} @drop=${onDrop}>
      <div class="outcome">
        <p>${t.rich('files.invite')}</p>
        ${format.widths.length > 0 ? widths : nothing}
        ${fileButton({ id: 'any-file', label: t('files.choose') }, (file) => this.#take(file))}
      </div>
      ${this.#work ? this.#renderWork(this.#work) : nothing}
    </section>`;
  }
}
