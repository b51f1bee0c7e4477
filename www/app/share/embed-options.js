// The choices that shape an embed.

import { html, nothing } from 'lit';
import { isOn, wholeNumber, words } from '../../settings/settings.js';
import { valueOf } from '../../ui/fields.js';
import { problemLine } from '../../ui/problems.js';
import { SteppedView } from '../../view/stepped-view.js';

/** @typedef {import('../../settings/settings.js').Settings} Settings */

/** What can be added to the figure, each with the parts of `hide` that it stands for. */
const ADDITIONS = { inputs: ['inputs', 'files'], tables: ['tables', 'matches'], code: ['code'] };

/**
 * The figure alone, in its reader's theme, unless the view already hides parts of its own.
 * @param {import('../../view/view.js').View<any>} view
 * @returns {Settings}
 */
export const firstEmbedOf = ({ get }) => ({
  hide: get('hide') ?? Object.values(ADDITIONS).flat().join(' '),
  theme: undefined,
  ...Object.fromEntries(['autoplay', 'min-step', 'max-step'].map((name) => [name, get(name)])),
});

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {import('../../view/view.js').View<any>} view
 * @param {Settings} chosen
 * @param {(changes: Settings) => void} change
 */
export function renderEmbedOptions(t, view, chosen, change) {
  /** @param {string} label @param {boolean} on @param {() => void} toggle */
  const box = (label, on, toggle) =>
    html`<label class="flag"
      ><input type="checkbox" .checked=${on} @change=${toggle} />${t(label)}</label
    >`;
  const hidden = words(chosen.hide);
  const part = (/** @type {keyof typeof ADDITIONS} */ name) =>
    box(`embed.${name}`, !hidden.includes(name), () => {
      const others = hidden.filter((other) => !ADDITIONS[name].includes(other));
      const hide = hidden.includes(name) ? others : [...others, ...ADDITIONS[name]];
      change({ hide: hide.join(' ') || undefined });
    });
  const bound = (/** @type {string} */ name) =>
    html`<label class="flag">
      ${t(`embed.${name}`)}
      <input
        inputmode="numeric"
        .value=${chosen[name] ?? ''}
        @input=${(/** @type {Event} */ event) => change({ [name]: valueOf(event) || undefined })}
      />
    </label>`;
  const autoplay = () => change({ autoplay: isOn(chosen.autoplay) ? undefined : 'true' });
  const steps = view instanceof SteppedView;
  return html`<div class="embed-options">
      <span class="flag">${t('embed.show')}</span>
      ${part('inputs')}${part('tables')}${steps ? part('code') : nothing}
    </div>
    <div class="embed-options" ?hidden=${!steps}>
      ${box('embed.autoplay', isOn(chosen.autoplay), autoplay)}${bound('min-step')}${bound('max-step')}
    </div>`;
}

/**
 * Why the chosen steps cannot be shown, if they cannot.
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {import('../../view/view.js').View<any>} view
 * @param {Settings} chosen
 */
export function renderRangeProblem(t, view, chosen) {
  if (!(view instanceof SteppedView) || !view.hasResult) return undefined;
  const { length } = view;
  const first = wholeNumber(chosen['min-step'] ?? '0') ?? NaN;
  const last = wholeNumber(chosen['max-step'] ?? String(length)) ?? NaN;
  if (first <= last && last <= length) return undefined;
  return problemLine(t('embed.bad-range', { length }));
}
