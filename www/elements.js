// dist/algotexte.js: defines the elements.

import { Playground } from './playground/playground.js';
import { VIEWS } from './views.js';

// A course page may well include the script twice.
if (!customElements.get('algo-playground')) {
  for (const view of VIEWS) customElements.define(`algo-${view.view}`, view);
  customElements.define('algo-playground', Playground);
}
