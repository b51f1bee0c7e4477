// What stands around the editor and the staircase: the call, the variables and the verdict.

import { html, nothing } from 'lit';
import { DEFAULTS, algorithmName, describeRule } from '../../search/options.js';
import { select, valueOf } from '../../ui/fields.js';
import { describeProblem } from '../../ui/problems.js';
import { progressBar } from '../../ui/progress.js';
import { LIMITS } from './limits.js';

/** @typedef {import('./view.js').ProgramView} View */
/** @typedef {import('./python/verdict.js').Verdict} Verdict */

/** How the function is called, and the fields that correct it. @param {View} view */
function callParts(view) {
  const { t, runner, optionsOpen } = view;
  const { findings, calls = [] } = runner.report ?? {};
  if (!runner.report) return [];
  const { call = '', reading } = findings?.subject ?? {};
  const toggle = () => {
    view.optionsOpen = !optionsOpen;
    view.requestUpdate();
  };
  const onChange = (/** @type {string} */ typed) => {
    runner.call = typed.trim() || undefined;
    runner.run();
  };
  const button = html`<button
    class="link fold call"
    title=${t('call.change')}
    aria-expanded=${optionsOpen}
    @click=${toggle}
  >
    ${call ? html`${t('call.called')} <code>${call}</code>` : t('call.change')}
  </button>`;
  const fields = html`<div class="options call-fields" ?hidden=${!optionsOpen}>
    <label class="label" for="calls">${t('call.choose')}</label>
    ${select(
      { id: 'calls', value: call, onChange },
      calls.map((one) => [one, one]),
    )}
    <label class="label" for="call">${t('call.write')}</label>
    <input
      id="call"
      spellcheck="false"
      autocapitalize="off"
      .value=${call}
      @change=${(/** @type {Event} */ event) => onChange(valueOf(event))}
    />
    <p class="note">
      ${reading && t.rich(`call.${reading.kind}`)}
      ${reading?.count === undefined ? nothing : t('call.count')}
    </p>
  </div>`;
  return [button, fields];
}

/** @param {View} view */
function renderOutput({ t, film, showsOutcome }) {
  if (!film?.run.output || !showsOutcome) return nothing;
  return html`<details class="output" open>
    <summary class="note">${t('output')}</summary>
    <pre tabindex="0" .textContent=${film.run.output}></pre>
    ${film.run.isOutputCut ? html`<p class="note">${t('output.cut', LIMITS)}</p>` : nothing}
  </details>`;
}

/** The editor, under its call and its Run button. @param {View} view */
export function renderProgram(view) {
  const { t, mark, draft } = view;
  const [call, callFields] = callParts(view);
  const { original = view.program } = draft;
  const restore = html`<button class="link" @click=${() => view.edit(original)}>
    ${t('program.restore')}
  </button>`;
  const variables = mark?.variables.map(
    ({ name, value }) => html`<code><b>${name}</b> = ${value}</code>`,
  );
  return html`<div class="program ${view.runner.source === undefined ? 'unrun' : ''}">
    <div class="label">
      <label for="program">${t('program')}</label>
      ${call}${original === view.program ? nothing : restore}
      <button class="primary" @click=${view.runner.run}>${t('program.run')}</button>
    </div>
    ${callFields}
    <div class="source" ?hidden=${!view.shows('code')}>
      ${view.editor.render(mark)}
      <p class="variables" tabindex=${variables?.length ? 0 : nothing}>${variables}</p>
    </div>
    ${renderOutput(view)}
  </div>`;
}

/** @param {View} view @param {Verdict} verdict */
function renderVerdict(view, { kind, title, paragraphs }) {
  const { t, isEdited } = view;
  /** @param {import('./python/verdict.js').Part} part */
  function renderPart(part) {
    if ('algorithm' in part) return html`<strong>${algorithmName(view, part.algorithm)}</strong>.`;
    if ('rule' in part) return describeRule(view, { ...DEFAULTS, ...part.rule });
    if (!('show' in part)) return t.rich(...part);
    return html`<button class="link" @click=${() => view.stepThrough(part.show)}>
      ${t('counter.show')}
    </button>`;
  }
  return html`<section
    class="verdict ${isEdited ? '' : kind}"
    data-verdict=${isEdited ? nothing : kind}
    tabindex=${view.hasFixedHeight ? 0 : nothing}
  >
    <h2>${t(isEdited ? 'edited' : title)}</h2>
    ${paragraphs.map((parts) => html`<p>${parts.map((part) => [renderPart(part), ' '])}</p>`)}
  </section>`;
}

/** @param {View} view */
export function renderProgress({ t, runner: { progress = 1, forget } }) {
  return progress < 1
    ? html`<p>${t('python.loading')}</p>
        <div aria-live="off">${progressBar(t, progress, forget)}</div>`
    : html`<p>${t('python.running')} <button @click=${forget}>${t('cancel')}</button></p>`;
}

/** The verdict or, until there is one, how things stand. @param {View} view */
export function renderFinding(view) {
  const { t, get, film, showsOutcome } = view;
  const { kit, report, problem, progress } = view.runner;
  if (problem) {
    const verdict = kit?.verdictOnStop(problem.code);
    return verdict
      ? renderVerdict(view, verdict)
      : html`<p class="problem">${t.rich(...describeProblem(problem, get))}</p>`;
  }
  if (kit && report)
    return showsOutcome ? renderVerdict(view, kit.verdictOf(t, report, film?.run)) : nothing;
  if (progress !== undefined) return renderProgress(view);
  const key = get('program') === undefined ? 'program.invitation' : 'program.given';
  return html`<p class="invitation">${t(key)}</p>`;
}
