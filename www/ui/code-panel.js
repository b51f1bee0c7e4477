// The algorithm's code, with the current line lit.

import { html, nothing } from 'lit';
import { keepLitInSight } from '../figures/in-sight.js';
import { PROGRAM_LANGUAGES, isProgramLanguage, nameOf, sourceOf } from '../listings/languages.js';
import { readListing } from '../listings/marks.js';
import { segments } from './fields.js';
import { copyButton } from './output.js';

/** @type {[string, string][]} */
const PROGRAMS = Object.entries(PROGRAM_LANGUAGES).map(([name, { label }]) => [name, label]);

/** @param {import('../view/view.js').View<any>} view @param {import('../listings/languages.js').Code} code */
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
        : html`<p class="note">${t('code.none')}</p>`
    }
  </section>`;
}
