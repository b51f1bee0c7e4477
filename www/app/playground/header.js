// The playground's top bar.

import { html, nothing } from 'lit';
import { PRESETS, choosePreset } from '../../settings/presets.js';
import { select } from '../../ui/fields.js';
import { iconButton } from '../../ui/icons.js';
import { DARK_READER, themeOf } from '../../ui/styles.js';

/**
 * @param {import('../../i18n/translate.js').Translator} t
 * @param {import('../../view/view.js').View<any>} view
 * @param {{ navigation: unknown, share(): void, worksheets?: () => void }} parts
 */
export function renderHeader(t, view, { navigation, share, worksheets }) {
  const course = select(
    {
      label: t('preset'),
      value: view.get('preset') ?? '',
      onChange: (name) => view.set(choosePreset(name || undefined)),
    },
    ['', ...Object.keys(PRESETS)].map((name) => [name, t(`preset.${name || 'none'}`)]),
  );
  const lang = t.language === 'fr' ? 'en' : 'fr';
  const current = themeOf(view.element, view.get('theme')) ?? (DARK_READER.matches && 'dark');
  const theme = current === 'dark' ? 'light' : 'dark';
  return html`<header>
    <h1>Algo<span>texte</span></h1>
    <div class="places">
      ${navigation}
      ${worksheets ? html`<button class="sheets" @click=${worksheets}>${t('worksheets')}</button>` : nothing}
    </div>
    <div class="actions">
      ${course}
      <button
        class="language"
        lang=${lang}
        aria-label=${t('other-language')}
        @click=${() => view.set({ lang })}
      >
        ${lang.toUpperCase()}
      </button>
      ${iconButton('theme', t(`theme.${theme}`), () => view.set({ theme }))}
      ${iconButton('keys', t('keys'), view.keyboard.showHelp)}
      ${iconButton('projector', t('projector'), view.projector.toggle)}
      <button class="primary" @click=${share}>${t('share')}</button>
    </div>
  </header>`;
}
