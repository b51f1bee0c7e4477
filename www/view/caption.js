// On paper, a view's inputs are a caption.

import { html, nothing } from 'lit';
import { showSymbols } from '../text/symbols.js';

const QUOTED = 160;

/** @param {string | Uint8Array} data */
function quoted(data) {
  const shown = showSymbols(data.slice(0, QUOTED), { spaces: false });
  return html`<code>${shown}${data.length > QUOTED ? '…' : ''}</code>`;
}

/** Its name, its text, and each setting that has a value and a field. @param {import('./view.js').View<any>} view */
export function renderCaption(view) {
  const { t, kind, source } = view;
  const { uncaptioned } = /** @type {import('./view.js').ViewKind} */ (view.constructor);
  const settings = kind.settings.flatMap((name) => {
    const value = view.get(name);
    if (!value || !t.has(`field.${name}`) || uncaptioned.includes(name)) return [];
    const choice = `${name}.${value}`;
    return [[name, t.has(choice) ? t(choice) : quoted(value)]];
  });
  const hasText = view.readsText && source.data.length > 0;
  const inputs = hasText ? [['text', quoted(source.data)], ...settings] : settings;
  return html`<p class="caption">
    <strong>${t(`view.${kind.view}`)}</strong>
    ${inputs.map(([name, value]) => html`<span>${t('labelled', { label: t(`field.${name}`) })} ${value}</span>`)}
    ${view.hasResult || view.problem ? nothing : html`<em>${t('not-computed')}</em>`}
  </p>`;
}
