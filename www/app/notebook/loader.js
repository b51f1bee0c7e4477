// What follows each figure in a notebook's output: it starts Algotexte and makes the element.

import { inflate } from '../../engine/deflate.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };

/** The reader's, unless the call names one: JupyterLab's page is in English whoever reads it. @param {string} [tag] */
const languageOf = (tag = navigator.language) => (/^fr\b/i.test(tag) ? 'fr' : 'en');

/** @param {string} program */
async function run(program) {
  const bytes = await inflate(Uint8Array.from(atob(program), (sign) => sign.charCodeAt(0)));
  const text = new TextDecoder().decode(bytes);
  document.head.appendChild(Object.assign(document.createElement('script'), { text })).remove();
}

/** The element, or else a sentence on the mistake in the call. @param {string} view @param {Record<string, string>} settings */
function figureOf(view, settings) {
  const lang = languageOf(settings.lang);
  const messages = { fr, en }[lang];
  const Kind = /** @type {any} */ (customElements.get(`algo-${view}`));
  if (!Kind) return messages['unknown-view'].replace('{view}', () => view);
  /** @type {string[]} */
  const known = Kind.observedAttributes;
  const stray = Object.keys(settings).find((name) => !known.includes(name));
  if (stray) {
    const [name, names] = [stray, known.join(', ')].map((text) => text.replaceAll('-', '_'));
    return messages['unknown-attribute'].replace('{name}', name).replace('{names}', names);
  }
  const element = new Kind();
  for (const [name, value] of Object.entries({ lang, ...settings })) {
    element.setAttribute(name, value);
  }
  return element;
}

/**
 * @param {string} program algotexte.js, compressed by zlib, in base64.
 * @param {string | null} python algotexte-python.js, for the one view that needs it.
 */
export async function showFigures(program, python) {
  if (python) {
    globalThis.algotextePython ??= URL.createObjectURL(
      new Blob([python], { type: 'text/javascript' }),
    );
  }
  const page = /** @type {{ algotexteStarted?: Promise<void> }} */ (self);
  await (page.algotexteStarted ??= run(program)).catch(console.error);
  const isRunning = customElements.get('algo-playground');
  for (const place of document.querySelectorAll('[data-algotexte]')) {
    const [view, settings] = JSON.parse(place.getAttribute('data-algotexte') ?? '');
    place.removeAttribute('data-algotexte');
    const messages = { fr, en }[languageOf(settings.lang)];
    place.replaceChildren(isRunning ? figureOf(view, settings) : messages['too-old']);
    if (view === 'program' && !globalThis.algotextePython) place.prepend(messages['no-python']);
  }
}
