// Says what was done to the text before it was read, and offers the other choice.

import { html, nothing } from 'lit';
import { select } from '../fields.js';

/** @typedef {import('../../view/view.js').View<any>} View */

/** @type {Record<import('#wasm').Encoding, string>} */
const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  ibm850: 'CP850 (DOS)',
  macintosh: 'Mac Roman',
};

/** @param {View} view @param {import('./text-input.js').OpenedFile} file @param {string} value */
export function encodingChoice(view, file, value) {
  const label = view.t('text.encoding');
  const onChange = (/** @type {string} */ wanted) => view.textInput.decode(file, wanted);
  /** @type {[string, string][]} */
  const choices = [...Object.entries(ENCODINGS), ['bytes', view.t('text.bytes')]];
  return select({ label, value, onChange }, value ? choices : [['', label], ...choices]);
}

/** @param {View} view */
export function renderReadingNotices(view) {
  const { t, reading, source } = view;
  /** @type {string[]} */
  const notes = [...new Set(view.session?.report.notes)];
  /** @param {string} label @param {import('../../settings/settings.js').Settings} changes */
  const action = (label, changes) =>
    view.shows('inputs')
      ? html` <button class="link" @click=${() => view.set(changes)}>${t(label)}</button>`
      : nothing;
  const parts = [];
  const { file } = source;
  if (file) {
    const choice = encodingChoice(view, file, file.encoding ?? 'bytes');
    parts.push(
      html`<strong>${file.name}</strong> ${t('text.read-as')} ${choice}
        ${file.bom ? t('text.bom') : ''}`,
    );
  }
  if (file?.likelier) {
    const readAgain = () => view.textInput.decode(file, file.likelier);
    parts.push(
      html`<strong>${t('text.misread')}</strong>
        <button class="link" @click=${readAgain}>
          ${t('text.read-again', { encoding: ENCODINGS[file.likelier] })}
        </button>`,
    );
  }
  const changes = notes.filter((note) => note !== 'fasta').map((note) => t(`text.${note}`));
  if (changes.length > 0) parts.push([changes.join(' '), action('text.keep', { raw: 'true' })]);
  if (reading.raw) parts.push([t('text.raw'), action('text.normalize', { raw: undefined })]);
  if (notes.includes('fasta')) {
    const [said, offer] = reading.fasta
      ? ['text.sequence', 'undo']
      : ['text.fasta', 'text.keep-sequence'];
    parts.push([t(said), action(offer, { fasta: reading.fasta ? undefined : 'true' })]);
  }
  for (const name of typeof source.data === 'string' ? reading.folds : []) {
    const fold = reading.folds.filter((other) => other !== name).join(' ') || undefined;
    parts.push([t(`text.folded.${name}`), action('undo', { fold })]);
  }
  return parts.length > 0
    ? html`<p class="notice">${parts.map((part) => [part, ' '])}</p>`
    : nothing;
}
