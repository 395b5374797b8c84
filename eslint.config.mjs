import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const ELEMENTS = ['treemap-chart', 'radial-graph', 'space-tree'];
const forbid = (names, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex: `(^|/)(${names.join('|')})(/|$)`, message }] }],
});
const everywhere = new Set(Object.keys({ ...globals.builtin, TextDecoder: true, atob: true }));

export default ts.config(
  {
    ignores: [
      '**/dist/',
      '**/node_modules/',
      'storybook-static/',
      'stories/generated/',
      '**/.angular/',
      'bench/results/',
    ],
  },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  { files: ['packages/*/test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/core/src/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...Object.keys({ ...globals.browser, ...globals.node })
          .filter((name) => !everywhere.has(name))
          .map((name) => ({ name, message: 'Core runs in Node, workers and pages alike.' })),
      ],
      ...forbid(
        ['lit', 'base', 'react', ...ELEMENTS.map((name) => `@hierarchy-elements/${name}`)],
        'Core knows no DOM.',
      ),
    },
  },
  { files: ['packages/base/src/**'], rules: forbid(ELEMENTS, 'Base knows no element.') },
  ...ELEMENTS.map((name) => ({
    files: [`packages/${name}/src/**`],
    rules: forbid(
      ELEMENTS.filter((other) => other !== name),
      'Elements share code through base and core, never with each other.',
    ),
  })),
);
