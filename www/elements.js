// dist/algotexte.js: defines the elements.

import { playgroundOf } from './app/playground/playground.js';
import { elementOf } from './view/element.js';
import { CompareView } from './views/compare/view.js';
import { ExperimentView } from './views/experiment/view.js';
import { HashView } from './views/hash/view.js';
import { HuffmanView } from './views/huffman/view.js';
import { PHRASE_VIEWS } from './views/phrases/index.js';
import { ProgramView } from './views/program/view.js';
import { SearchView } from './views/search/view.js';
import { SizesView } from './views/sizes/view.js';

/** In the order of the playground's menus. @type {import('./app/playground/navigation.js').Families} */
const VIEWS = {
  search: [SearchView, CompareView, HashView, ExperimentView, ProgramView],
  compress: [HuffmanView, ...PHRASE_VIEWS, SizesView],
};

// A course page may well include the script twice.
if (!customElements.get('algo-playground')) {
  for (const view of Object.values(VIEWS).flat())
    customElements.define(`algo-${view.view}`, elementOf(view));
  customElements.define('algo-playground', playgroundOf(VIEWS));
}
