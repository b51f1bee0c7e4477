// The views, in the order of the playground's tabs.

import { CompareView } from './compare/view.js';
import { ExperimentView } from './experiment/view.js';
import { HashView } from './hash/view.js';
import { HuffmanView } from './huffman/view.js';
import { LzwView } from './lzw/view.js';
import { SearchView } from './search/view.js';

/** @type {(Omit<typeof import('./shared/view.js').View, 'prototype'> & (new () => import('./shared/view.js').View<any>))[]} */
export const VIEWS = [SearchView, CompareView, HashView, ExperimentView, HuffmanView, LzwView];
