import css from '@eslint/css';
import js from '@eslint/js';
import globals from 'globals';
import { dirname, join, relative, sep } from 'node:path';
import { compatibility } from './scripts/lib/compatibility.js';

/** The rooms of www/. Each imports only from those after it. */
const ROOMS = [
  ...['app', 'views', 'search', 'compress', 'algorithms', 'view', 'link', 'ui', 'figures'],
  ...['listings', 'settings', 'engine', 'library', 'text', 'i18n'],
];

/** A file's room; each view is one of its own. */
function roomOf(path) {
  const [room, view] = relative(join(import.meta.dirname, 'www'), path).split(sep);
  return { name: room === 'views' ? `views/${view}` : room, floor: ROOMS.indexOf(room) };
}

const isWorker = (path) => /[./\\]worker\.js$/.test(path);

/** What is wrong with one file's importing another, if anything. */
function faultOf(from, to) {
  if (isWorker(to) && !isWorker(from)) return 'Only worker code may import worker code.';
  const [here, there] = [from, to].map(roomOf);
  const isEntryPoint = here.name.endsWith('.js');
  if (isEntryPoint || here.name === there.name || there.name === 'pages') return undefined;
  if (here.floor < 0) return `${here.name} is not among the rooms of eslint.config.js.`;
  return here.floor < there.floor ? undefined : `${here.name} may not import from ${there.name}.`;
}

const importsGoDown = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({
      source,
    }) {
      if (!source?.value?.startsWith('.')) return;
      const message = faultOf(context.filename, join(dirname(context.filename), source.value));
      if (message) context.report({ node: source, message });
    },
  }),
};

export default [
  { ignores: ['build', 'dist', '**/target', 'test-results'] },
  {
    files: ['**/*.js'],
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-var': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['www/**/*.js'],
    plugins: { layout: { rules: { 'imports-go-down': importsGoDown } }, compatibility },
    rules: { 'layout/imports-go-down': 'error', 'compatibility/scripts': 'error' },
    languageOptions: {
      globals: { ...globals.browser, algotexteProgram: false, packedPython: false },
    },
  },
  {
    files: ['www/**/*.css'],
    language: 'css/css',
    plugins: { css, compatibility },
    rules: { 'compatibility/styles': 'error' },
  },
  { files: ['scripts/**/*.js', '*.js'], languageOptions: { globals: globals.node } },
  {
    // These run in Node and send functions to a browser.
    files: ['tests/**', 'benches/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
