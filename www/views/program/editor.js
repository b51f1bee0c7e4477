// The program's field: a textarea over its numbered lines, one of which may be lit.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { valueOf } from '../../ui/fields.js';

/** @typedef {import('./python/film.js').Mark} Mark */

const INDENT = '    ';

/** As typing would, so that Undo still works. @param {HTMLTextAreaElement} area @param {string} text */
function type(area, text) {
  if (document.execCommand('insertText', false, text)) return;
  area.setRangeText(text, area.selectionStart, area.selectionEnd, 'end');
  area.dispatchEvent(new Event('input'));
}

/** @param {HTMLTextAreaElement} area */
const lineStart = ({ value, selectionStart }) =>
  value.slice(0, selectionStart).lastIndexOf('\n') + 1;

/** @param {HTMLTextAreaElement} area @param {boolean} isOutwards */
function indent(area, isOutwards) {
  const { value, selectionStart, selectionEnd: end } = area;
  if (selectionStart === end && !isOutwards) return type(area, INDENT);
  const start = lineStart(area);
  const lines = value.slice(start, end);
  const moved = isOutwards
    ? lines.replace(/^( {1,4}|\t)/gm, '')
    : lines.replace(/^(?=.)/gm, INDENT);
  if (moved === lines) return;
  area.setSelectionRange(start, end);
  type(area, moved);
  if (selectionStart < end) area.setSelectionRange(start, start + moved.length);
}

/** @param {HTMLTextAreaElement} area */
function breakLine(area) {
  const line = area.value.slice(lineStart(area), area.selectionStart);
  type(area, `\n${line.match(/^\s*/)?.[0]}${/:\s*$/.test(line) ? INDENT : ''}`);
}

/** Python's message, or the values of the numbers that the line names. @param {Mark} mark @param {string} line */
function aside({ error, variables }, line) {
  const words = line.split(/[^\p{L}\p{N}_]/u);
  const named = variables.filter(
    ({ name, value }) => words.includes(name) && /^-?\d+$/.test(value),
  );
  return error || named.map(({ name, value }) => `${name} = ${value}`).join(', ') || nothing;
}

export class Editor {
  /** After Esc, Tab moves on as it does elsewhere. */
  #isLeaving = false;
  /** @type {number | undefined} */
  #litLine;

  /** @param {import('./view.js').ProgramView} view */
  constructor(view) {
    this.view = view;
  }

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    const { key, shiftKey, ctrlKey, metaKey, isComposing } = event;
    const area = /** @type {HTMLTextAreaElement} */ (event.currentTarget);
    const isOurs = (key === 'Enter' && !isComposing) || (key === 'Tab' && !this.#isLeaving);
    if (key !== 'Shift') this.#isLeaving = key === 'Escape';
    if (!isOurs) return;
    event.preventDefault();
    if (key === 'Tab') indent(area, shiftKey);
    else if (ctrlKey || metaKey) this.view.runner.run();
    else breakLine(area);
  };

  /** Scrolls up or down to a line when it is first lit. @param {Element | undefined} box @param {number | undefined} line */
  #follow(box, line) {
    if (!box || line === this.#litLine) return;
    this.#litLine = line;
    queueMicrotask(() => {
      const lit = /** @type {HTMLElement | null} */ (box.querySelector('.lit'));
      if (!lit) return;
      const spare = box.clientHeight - lit.offsetHeight;
      const seen = lit.offsetTop - box.scrollTop;
      if (seen < 0 || seen > spare) box.scrollTop = lit.offsetTop - spare / 2;
    });
  }

  /** @param {Mark | undefined} mark */
  render(mark) {
    const { view } = this;
    const { t, program } = view;
    const lines = program.split('\n').map((line, k) => {
      const lit = mark?.line === k + 1 ? mark : undefined;
      const look = lit ? (lit.error === undefined ? 'lit' : 'lit faulty') : '';
      return html`<li
        class=${look}
        data-values=${lit ? aside(lit, line) : nothing}
        .textContent=${line}
      ></li>`;
    });
    return html`<div class="editor" ${ref((box) => this.#follow(box, mark?.line))}>
      <div class="sheet">
        <ol aria-hidden="true">
          ${lines}
        </ol>
        <textarea
          id="program"
          wrap="off"
          spellcheck="false"
          autocapitalize="off"
          autocorrect="off"
          aria-description=${t('program.keys')}
          .value=${live(program)}
          @keydown=${this.#onKey}
          @input=${(/** @type {Event} */ event) => view.edit(valueOf(event))}
        ></textarea>
      </div>
    </div>`;
  }
}
