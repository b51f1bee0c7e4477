import { unsafeCSS } from 'lit';
import { PALETTE } from '../figures/palette.js';
import controlsCss from './controls.css';

const colours = Object.entries(PALETTE);
const variables = colours.map(([name, [light, dark]]) => `--${name}:light-dark(${light},${dark})`);
const paints = colours.map(
  ([name]) => `.fill-${name}{fill:var(--${name})}.stroke-${name}{stroke:var(--${name})}`,
);

/** Colours, type and controls. Lit adopts them as style sheets, which a strict CSP allows. */
export const baseStyles = [
  unsafeCSS(`.root{${variables.join(';')}}${paints.join('')}${controlsCss}`),
];
