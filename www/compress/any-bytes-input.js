// A text field for compression: what is not text can be compressed all the same.

import { TextInput } from '../ui/text-input/text-input.js';

export class AnyBytesInput extends TextInput {
  /** @param {import('../ui/text-input/text-input.js').OpenedFile} file @param {string} [wanted] */
  async decode(file, wanted) {
    const { source } = this.view;
    await super.decode(file, wanted);
    if (this.view.source === source && !wanted) await super.decode(file, 'bytes');
  }
}
