import { html, nothing } from 'lit';
import { iconButton } from './icons.js';

/** The buttons under an embedded view; the playground has its own. @param {import('../view/view.js').View<any>} view */
export function renderTools(view) {
  const { t, projector } = view;
  if (projector.on) {
    return html`<div class="leave">
      ${iconButton('close', t('projector.leave'), projector.toggle)}
    </div>`;
  }
  if (!view.shows('tools') || view.hasAttribute('data-in-playground')) return nothing;
  const open = () => view.goTo(view.kind.view, { hide: undefined });
  return html`<div class="tools">
    ${iconButton('keys', t('keys'), view.keyboard.showHelp)}
    ${iconButton('projector', t('projector'), projector.toggle)}
    ${iconButton('open', t('open-page'), open)}
  </div>`;
}
