// A sandbox drops a download or a call to print without a word. Jupyter serves its files in one.

import { adoptStyles, html, render } from 'lit';
import { languageOf, merge, translator } from '../../i18n/translate.js';
import { dialog } from '../dialog.js';
import { messages } from '../messages.js';
import { baseStyles, themeOf } from '../styles.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };

/** @import { Translator } from '../../i18n/translate.js' */

/** Whether a sandbox may be withholding a permission: a page can rarely know. @param {string} permission */
export function mayLack(permission) {
  const listed = self.frameElement?.getAttribute('sandbox');
  if (typeof listed === 'string') return !listed.includes(permission);
  if (self.origin === 'null' && /^(https?|about):/.test(location.href)) return true;
  try {
    // No page may take this domain, and Chrome's refusal names the sandbox if there is one.
    document.domain = '';
    return false;
  } catch (refusal) {
    return /sandbox/i.test(String(refusal));
  }
}

/** The `lang` of the control that was just used. @param {DocumentOrShadowRoot} tree @returns {string | null | undefined} */
function languageInUse({ activeElement: focused } = document) {
  const inner = focused?.shadowRoot && languageInUse(focused.shadowRoot);
  return inner || focused?.closest('[lang]')?.getAttribute('lang');
}

/**
 * Says what was blocked, over the whole page. Resolves once the reader has closed the message.
 * @param {string} key The message is `sandbox.<key>`.
 * @param {(t: Translator) => unknown} [renderOffer] What works instead.
 * @returns {Promise<void>}
 */
export function explainBlock(key, renderOffer) {
  const t = translator(merge(messages, { fr, en }), languageOf(languageInUse()));
  const host = document.body.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'open' });
  adoptStyles(root, baseStyles);
  // The page's shortcuts are not for what is typed here.
  host.addEventListener('keydown', (event) => event.stopPropagation());
  return new Promise((resolve) => {
    const content = html`<p>${t(`sandbox.${key}`)}</p>
      ${renderOffer?.(t)}`;
    const message = dialog(t, t('sandbox'), content, () => resolve(host.remove()));
    const theme = themeOf(host, undefined);
    render(html`<div class="root" lang=${t.language} data-theme=${theme}>${message}</div>`, root);
  });
}
