// The rules and slips that give an answer, grouped and listed.

import { html, nothing } from 'lit';
import { describeRule } from '../../../search/options.js';
import { kebab } from '../../../settings/settings.js';

/** @import { Options } from '../../../algorithms/descriptor.js' */
/** @import { Explanation } from '../../../library/explain.js' */
/** @import { Fit } from '../../../library/fits.js' */
/** @import { SearchView } from '../view.js' */

/** Before the list is unfolded, this many rules, and as many slips. */
const NEAREST = 2;

/** Explanations that differ only in options that did not matter, the nearest first. @typedef {Explanation[]} Group */

/** @param {Fit[]} fits @returns {Group[]} */
export function groupsOf(fits) {
  /** @type {Map<string, Group>} */
  const groups = new Map();
  for (const { explanation, windows, matches } of fits) {
    const { options, slip } = explanation;
    const key = [options.algorithm, options.unit, slip, windows, matches].join();
    groups.set(key, [...(groups.get(key) ?? []), explanation]);
  }
  return [...groups.values()];
}

/** The options that are not those in force. @param {Explanation} explanation @param {Options} current */
const changesOf = ({ options }, current) =>
  Object.entries(options).filter(
    ([name, value]) => current[/** @type {keyof Options} */ (name)] !== value,
  );

/** Another rule with a slip is far-fetched: it is shown at first only if nothing simpler fits. @param {Group[]} groups @param {Options} current */
export function nearestOf(groups, current) {
  const rules = groups.filter(([{ slip }]) => !slip);
  const own = groups.filter(([first]) => first.slip && changesOf(first, current).length === 0);
  const slips = rules.length + own.length > 0 ? own : groups;
  return [...rules.slice(0, NEAREST), ...slips.slice(0, NEAREST)];
}

/** Each option that has other values in the group, with those values. @param {SearchView} view @param {Group} group */
function otherSettings({ t }, [nearest, ...others]) {
  return Object.entries(nearest.options).flatMap(([name, own]) => {
    const values = new Set(
      others.map(({ options }) => options[/** @type {keyof Options} */ (name)]),
    );
    values.delete(own);
    if (values.size === 0) return [];
    const option = t(`field.${kebab(name)}`);
    if (typeof own === 'boolean') return t('answer.flag', { option });
    const named = [...values].map((value) => t(`${kebab(name)}.${value}`));
    return t('answer.choice', { option, values: named.join(', ') });
  });
}

/**
 * @param {SearchView} view @param {Group} group @param {Options} current
 * @param {{ isChosen: boolean, choose(): void, adopt(changes: Record<string, string>): void }} actions
 */
export function renderGroup(view, group, current, { isChosen, choose, adopt }) {
  const { t } = view;
  const [{ options, slip }] = group;
  const changes = changesOf(group[0], current).map(([name, value]) => [kebab(name), String(value)]);
  const rule = [
    describeRule(view, { ...current, ...options }),
    options.stop === current.stop ? nothing : t(`answer.stop.${options.stop}`),
    options.unit === 'char' && current.unit === 'byte' ? [' ', t('answer.char')] : nothing,
  ];
  const same = isChosen ? otherSettings(view, group) : [];
  const offer = changes.length > 0 ? 'rule' : slip === 'numbered-from-one' && 'origin';
  const settings = offer === 'rule' ? Object.fromEntries(changes) : { origin: '1' };
  return html`<li data-algorithm=${options.algorithm} data-slip=${slip ?? nothing}>
    <button class="fit" aria-pressed=${isChosen} @click=${choose}>
      ${slip ? html`<strong class="slip">${t(`slip.${slip}`)}</strong>` : nothing}
      <span>${changes.length > 0 ? rule : t('answer.same-rule')}</span>
      ${same.length > 0 ? html`<span class="note">${t('answer.same', { settings: t.list(same) })}</span>` : nothing}
    </button>
    ${offer ? html`<button class="adopt" @click=${() => adopt(settings)}>${t(`answer.adopt.${offer}`)}</button>` : nothing}
  </li>`;
}
