// Turning from one view to another: the text comes along, and each is found where it was left.

import { COMMON_SETTINGS, NO_STEPS } from '../../settings/settings.js';
import { DISPLAY } from '../../view/stateful.js';

/** @import { Settings } from '../../settings/settings.js' */
/** @import { State, Stateful } from '../../view/stateful.js' */
/** @typedef {Pick<typeof Stateful, 'view' | 'settings' | 'settingsFor'>} Kind */

export class Tabs {
  /** For each view that was left: its step, and the settings that the step rests on. @type {Map<string, { step?: string, tokens?: string, inputs: string[] }>} */
  #left = new Map();

  forget() {
    this.#left.clear();
  }

  /** Another input makes another run, in which the former step means nothing. @param {string[]} changed */
  note(changed) {
    const inputs = changed.filter((name) => !DISPLAY.includes(name));
    for (const [view, left] of this.#left) {
      if (inputs.some((name) => left.inputs.includes(name))) this.#left.delete(view);
    }
  }

  /** @param {State} state @param {Kind} from @param {Kind} to @returns {State} */
  turn({ settings, source }, from, to) {
    const inputs = ['text', ...COMMON_SETTINGS, ...from.settings];
    this.#left.set(from.view, { step: settings.step, tokens: settings.tokens, inputs });
    const missing = Object.entries(source ? to.settingsFor(source) : {}).filter(
      ([name]) => settings[name] === undefined,
    );
    // One method's tokens mean nothing to another.
    const { step, tokens } = this.#left.get(to.view) ?? {};
    /** @type {Settings} */
    const own = { ...NO_STEPS, step, tokens, quiz: undefined };
    return {
      view: to.view,
      source,
      settings: { ...settings, ...Object.fromEntries(missing), ...own },
    };
  }
}
