import { html, nothing } from 'lit';
import { iconButton } from './icons.js';

/** The buttons under an embedded view; the playground has its own. @param {import('../view/view.js').View<any>} view */
export function renderTools(view) {
  const { t, projector, isUnfolded } = view;
  if (projector.on || !view.isEmbedded) return nothing;
  const toggle = () => view.unfold(!isUnfolded);
  const more = html`<button class="link fold" aria-expanded=${isUnfolded} @click=${toggle}>
    ${t('more')}
  </button>`;
  const open = () => view.goTo(view.kind.view, { hide: undefined });
  const icons = [
    iconButton('keys', t('keys'), view.keyboard.showHelp),
    iconButton('projector', t('projector'), projector.toggle),
    iconButton('open', t('open-page'), open),
  ];
  if (!view.hasMore && !view.shows('tools')) return nothing;
  return html`<div class="tools">
    ${view.hasMore ? more : nothing}${view.shows('tools') ? icons : nothing}
  </div>`;
}
