// <algo-rle>, <algo-lz77>, <algo-lz78> and <algo-lzw>: one view, and a descriptor for each.

import { CompressionView } from '../../compress/compression-view.js';
import { merge } from '../../i18n/translate.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { lz77 } from './lz77/index.js';
import { lz78 } from './lz78/index.js';
import { lzw } from './lzw/index.js';
import { rle } from './rle/index.js';
import { PhraseView } from './view.js';
import { worksheetOf } from './worksheet.js';

export const PHRASE_VIEWS = [lzw, rle, lz77, lz78].map(
  (descriptor) =>
    class extends PhraseView {
      static view = descriptor.name;
      static settings = [...descriptor.settings, descriptor.typed, 'unit'];
      static example = Object.values(descriptor.examples)[0];
      static messages = merge(CompressionView.messages, { fr, en }, descriptor.messages);
      static worksheet = worksheetOf(descriptor);

      /** @param {import('lit').LitElement} element */
      constructor(element) {
        super(element, descriptor);
      }
    },
);
