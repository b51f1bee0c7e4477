import { unsafeCSS } from 'lit';
import { PALETTE } from '../figures/palette.js';
import controlsCss from './controls.css';

export const DARK_READER = matchMedia('(prefers-color-scheme: dark)');

/** Whether CSS can follow the page's colour scheme by itself. */
export const followsColourScheme = () => CSS.supports('color', 'light-dark(red, red)');

/**
 * The `data-theme` of a root: the one chosen, or else the page's where CSS cannot follow it.
 * @param {Element} element @param {string | undefined} chosen
 */
export function themeOf(element, chosen) {
  if (chosen === 'light' || chosen === 'dark') return chosen;
  if (followsColourScheme()) return undefined;
  const schemes = getComputedStyle(element).colorScheme;
  const isDark = schemes.includes('dark') && (DARK_READER.matches || !schemes.includes('light'));
  return isDark ? 'dark' : 'light';
}

const colours = Object.entries(PALETTE);
/** @param {(light: string, dark: string) => string} pick */
const variables = (pick) =>
  colours.map(([name, [light, dark]]) => `--${name}:${pick(light, dark)}`).join(';');
const paints = colours.map(
  ([name]) => `.fill-${name}{fill:var(--${name})}.stroke-${name}{stroke:var(--${name})}`,
);
// Paper is always light.
const themes = [
  `.root{${variables((light) => light)}}`,
  `@media screen{.root[data-theme=dark]{${variables((_, dark) => dark)}}`,
  `@supports(color:light-dark(red,red)){.root{${variables((...both) => `light-dark(${both})`)}}}}`,
];

/** Colours, type and controls. Lit adopts them as style sheets, which a strict CSP allows. */
export const baseStyles = [unsafeCSS([...themes, ...paints, controlsCss].join(''))];
