// The slips of the core, each in a sentence: `slip.<name>`.

import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };

export const slipMessages = { fr, en };
