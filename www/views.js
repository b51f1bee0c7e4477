// The views, in the order of the playground's tabs.

import { SearchView } from './search/view.js';

/** @type {(Omit<typeof import('./shared/view.js').View, 'prototype'> & (new () => import('./shared/view.js').View<any>))[]} */
export const VIEWS = [SearchView];
