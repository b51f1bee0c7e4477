// The algorithm's code, with the current line lit.

import { html, nothing } from 'lit';
import { keepLitInSight } from '../figures/in-sight.js';
import { PROGRAM_LANGUAGES, isProgramLanguage, nameOf, sourceOf } from '../listings/languages.js';
import { readListing } from '../listings/marks.js';
import { segments } from './fields.js';
import { copyButton } from './output.js';

/** @import { Code } from '../listings/languages.js' */
/** @typedef {import('../view/view.js').View<any>} View */

/** @type {[string, string][]} */
const PROGRAMS = Object.entries(PROGRAM_LANGUAGES).map(([name, { label }]) => [name, label]);

/** Why there is no listing. @param {View} view @param {Code} code @param {string} name */
function renderAbsence(view, { fitsBytes }, name) {
  const { t } = view;
  if (fitsBytes || !isProgramLanguage(name)) return html`<p class="note">${t('code.none')}</p>`;
  const useBytes = () => view.set({ unit: 'byte' });
  const canSwitch = view.kind.settings.includes('unit') && view.get('unit') !== 'byte';
  return html`<p class="note">
    ${t('code.needs-bytes', { language: PROGRAM_LANGUAGES[name].label })}
    ${canSwitch ? html`<button class="link" @click=${useBytes}>${t('code.use-bytes')}</button>` : nothing}
  </p>`;
}

/** @param {View} view @param {Code} code */
export function renderCode(view, code) {
  const { t } = view;
  const { settings, lit, variables = {} } = code;
  const wanted = view.get('code');
  const language = isProgramLanguage(wanted) ? wanted : 'pseudo';
  const source = sourceOf(code, language, t.language);
  const lines = source ? readListing(source, settings) : [];
  const firstLit = lines.findIndex(({ tags }) => tags.includes(lit ?? ''));
  const values = Object.entries(variables)
    .map(([name, value]) => `${nameOf(code, name, t.language)}\u00a0=\u00a0${value}`)
    .join(', ');
  const onChange = (/** @type {string} */ code) => view.set({ code });
  return html`<section class="code" aria-label=${t('code')}>
    <div class="panel-title">
      ${segments({ label: t('code'), value: language, onChange }, [
        ['pseudo', t('code.pseudo')],
        ...PROGRAMS,
      ])}
      ${source ? copyButton(t, () => lines.map(({ text }) => `${text}\n`).join('')) : nothing}
    </div>
    ${
      source
        ? html`<ol class="listing" tabindex="0" ${keepLitInSight()}>
            ${lines.map(({ text, tags }, index) => {
              const isLit = tags.includes(lit ?? '');
              const indent = `--indent:${text.search(/\S|$/)}ch`;
              return html`<li
                class=${isLit ? 'lit' : ''}
                aria-current=${isLit}
                .style=${indent}
                .textContent=${text}
                data-values=${index === firstLit && values ? values : nothing}
              ></li>`;
            })}
          </ol>`
        : renderAbsence(view, code, language)
    }
  </section>`;
}
