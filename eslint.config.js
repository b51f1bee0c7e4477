import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build', 'dist', '**/target', 'test-results'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-var': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['www/**'],
    languageOptions: { globals: { ...globals.browser, algotexteProgram: false } },
  },
  { files: ['scripts/**', '*.js'], languageOptions: { globals: globals.node } },
  {
    // These run in Node and send functions to a browser.
    files: ['tests/**', 'benches/**'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
