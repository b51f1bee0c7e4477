// ESLint rules that refuse what a browser of the browserslist lacks, according to MDN's data.

import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from './browsers.js';

/** MDN's tree of features: each has its `__compat`, and its parts by name. @typedef {any} Feature */
/** @typedef {{ report(problem: { node: any, message: string }): void, sourceCode: any }} Context */

/** @type {Feature} */
const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** @type {Record<string, string>} */
const MDN_NAMES = { ios: 'safari_ios' };
/** A browser that ignores these draws the same thing, a little less finely. */
const COSMETIC = /^(scrollbar-|text-wrap|field-sizing|break-after|resize|cursor)|color-adjust$/;

/** @param {string} version @param {string} other */
const isAtMost = (version, other) =>
  version.replace('≤', '').localeCompare(other, 'en', { numeric: true }) <= 0;

/** The browsers that lack a feature. A prefix will do: the build adds it. @param {Feature} feature */
function lacking(feature) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = (/** @type {{ name: string, version: string }} */ { name, version }) =>
    [support[MDN_NAMES[name] ?? name]]
      .flat()
      .some(({ version_added: added, flags }) => added && !flags && isAtMost(added, version));
  return OLDEST_BROWSERS.filter((browser) => !has(browser));
}

/**
 * Reports a name if no feature that it can stand for is supported.
 * @param {Context} context @param {unknown} node @param {string} name @param {Feature[]} features
 */
function check(context, node, name, features) {
  const gaps = features.map(lacking);
  if (gaps.length === 0 || gaps.some((browsers) => browsers.length === 0)) return;
  const browsers = gaps[0].map((browser) => `${browser.name} ${browser.version}`);
  context.report({ node, message: `${name} is missing from ${browsers.join(', ')}.` });
}

/** The features of that name at any depth. @param {Feature} tree @param {string} name @returns {Feature[]} */
const named = (tree, name) =>
  Object.entries(tree).flatMap(([key, part]) =>
    key === '__compat' ? [] : key === name ? [part] : named(part, name),
  );

/** The types whose methods we may call on a value of unknown type. */
const COMMON_TYPES = [
  ...['Array', 'TypedArray', 'String', 'Map', 'Set', 'Promise'].map((n) => javascript.builtins[n]),
  ...['Node', 'Element', 'HTMLElement', 'Document', 'ShadowRoot'].map((name) => api[name]),
];

/** @param {string} name @returns {Feature} */
const globalNamed = (name) => javascript.builtins[name] ?? api[name] ?? api.Window[name];

const scripts = {
  /** @param {Context} context */
  create: (context) => ({
    Program() {
      const { through, variables } = context.sourceCode.scopeManager.globalScope;
      const known = variables.flatMap((/** @type {any} */ { references }) => references);
      for (const { identifier } of [...through, ...known]) {
        const { name, parent } = identifier;
        const owner = name === 'navigator' ? api.Navigator : globalNamed(name);
        check(context, identifier, name, [owner]);
        if (parent.object !== identifier || parent.computed) continue;
        const member = parent.property.name;
        const feature = owner?.[`${member}_static`] ?? owner?.[member];
        check(context, parent, `${name}.${member}`, [feature]);
      }
    },
    /** @param {any} node */
    'CallExpression > MemberExpression.callee[computed=false] > Identifier.property'(node) {
      if (globalNamed(node.parent.object.name)) return;
      const methods = COMMON_TYPES.flatMap((type) => type[node.name] ?? []);
      check(context, node, `${node.name}()`, methods);
    },
  }),
};

const styles = {
  /** @param {Context} context */
  create(context) {
    /** @param {any} node @param {string} name @param {Feature[]} features */
    function checkUnlessTested(node, name, features) {
      const around = context.sourceCode.getAncestors(node);
      const isTested = around.some((/** @type {any} */ { name }) => name === 'supports');
      if (!isTested) check(context, node, name, features);
    }
    /** @type {Record<string, (node: any) => void>} */
    const visitors = {
      Atrule: (node) => checkUnlessTested(node, `@${node.name}`, [css['at-rules'][node.name]]),
      'PseudoClassSelector, PseudoElementSelector': (node) =>
        checkUnlessTested(node, `:${node.name}`, [css.selectors[node.name]]),
      'Rule Rule, Rule Atrule': (node) =>
        checkUnlessTested(node, 'Nesting', [css.selectors.nesting]),
      Function: (node) => checkUnlessTested(node, `${node.name}()`, named(css.types, node.name)),
      Dimension: (node) => checkUnlessTested(node, node.unit, [css.types.length[node.unit]]),
      Declaration(node) {
        if (COSMETIC.test(node.property)) return;
        const property = css.properties[node.property];
        checkUnlessTested(node, node.property, [property]);
        for (const { type, name } of node.value.children ?? []) {
          if (type === 'Identifier') checkUnlessTested(node, name, [property?.[name]]);
        }
      },
    };
    return visitors;
  },
};

export const compatibility = { rules: { scripts, styles } };
