// Settings are strings, named as attributes and links name them.

/** @typedef {Record<string, string | undefined>} Settings */
/** The library's options that a view has, in camel case. @typedef {Record<string, 'text' | 'flag' | 'integer'>} OptionKinds */

/** Those that every element has, besides `text`. */
export const COMMON_SETTINGS = [
  ...['lang', 'theme', 'preset', 'hide', 'raw', 'fasta', 'fold'],
  ...['step', 'min-step', 'max-step', 'autoplay', 'quiz', 'reveal', 'code'],
];

/** Each view numbers its own steps, so these do not pass from one to another. @type {Settings} */
export const NO_STEPS = { step: undefined, 'min-step': undefined, 'max-step': undefined };

/** @param {string} name */
export const kebab = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** An attribute is on when present, unless it says `false`. @param {string | undefined} value */
export const isOn = (value) => value !== undefined && value !== 'false';

/** @param {string | undefined} value */
export const words = (value) => value?.split(/[\s,]+/).filter(Boolean) ?? [];

/** Digits, perhaps grouped by threes as either language does. @param {string | undefined} value */
export function wholeNumber(value) {
  const sound = /^(\d+|\d{1,3}([\s,]\d{3})+)$/.test(value?.trim() ?? '');
  return sound ? Number(value?.replace(/\D/g, '')) : undefined;
}

/**
 * The library's options. A value that makes no sense is passed as it is, for the core to refuse.
 * @param {OptionKinds} kinds
 * @param {(name: string) => string | undefined} get
 * @returns {Record<string, any>}
 */
export function readOptions(kinds, get) {
  /** @type {Record<string, unknown>} */
  const options = {};
  for (const [name, kind] of Object.entries(kinds)) {
    const value = get(kebab(name));
    if (value === undefined) continue;
    const isFlag = kind === 'flag' && ['', 'true', 'false', kebab(name)].includes(value);
    options[name] = isFlag
      ? isOn(value)
      : ((kind === 'integer' ? wholeNumber(value) : value) ?? value);
  }
  return options;
}
