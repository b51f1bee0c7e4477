// The messages that every view has.

import { merge } from '../i18n/translate.js';
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import { textInputMessages } from './text-input/messages.js';

export const messages = merge({ fr, en }, textInputMessages);
