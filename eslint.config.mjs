import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { TAGS } from './scripts/elements.mjs';
import { structure } from './scripts/lint-structure.mjs';

/** A folder imports only those before it. `*` stands for all others, the charts, which do not import each other. */
const CORE_LAYERS = ['data', 'model', 'graph', 'read', 'color', 'scene', 'edges', '*', 'features', 'api'];
const BASE_LAYERS = [
  'host',
  'locales',
  'data',
  'state',
  'style',
  'content',
  'frame',
  'input',
  'output',
  'chrome',
  'edges',
  'features',
];

const forbid = (names, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex: `(^|/)(${names.join('|')})(/|$)`, message }] }],
});
const everywhere = new Set(Object.keys({ ...globals.builtin, ...globals['shared-node-browser'] }));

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
  { files: ['stories/dashboard/*.js'], languageOptions: { globals: { chart: 'readonly' } } },
  { files: ['packages/*/test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/*/src/**'],
    plugins: { structure },
    rules: {
      'structure/declared-imports': 'error',
      'structure/no-cycle': 'error',
      'structure/kernel': 'error',
      // One statement does one thing.
      'no-multi-assign': 'error',
      '@typescript-eslint/consistent-type-imports': [
        'error',
        { fixStyle: 'inline-type-imports', disallowTypeAnnotations: false },
      ],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression:not(ExpressionStatement > *, ArrowFunctionExpression > *, ForStatement > *)',
          message: 'Write the assignment as a statement of its own.',
        },
      ],
    },
  },
  {
    files: ['packages/base/src/**'],
    rules: { 'structure/layers': ['error', { folders: BASE_LAYERS }] },
  },
  {
    files: ['packages/core/src/**'],
    rules: {
      'structure/layers': ['error', { folders: CORE_LAYERS, files: 'below' }],
      'no-restricted-globals': [
        'error',
        ...Object.keys({ ...globals.browser, ...globals.node })
          .filter((name) => !everywhere.has(name))
          .map((name) => ({ name, message: 'Core runs in Node, workers and pages alike.' })),
      ],
      ...forbid(
        ['lit', 'base', 'react', 'vue', ...TAGS.map((name) => `@hierarchy-elements/${name}`)],
        'Core knows no DOM.',
      ),
    },
  },
  { files: ['packages/base/src/**'], rules: forbid(TAGS, 'Base knows no element.') },
  ...TAGS.map((name) => ({
    files: [`packages/${name}/src/**`],
    rules: forbid(
      TAGS.filter((other) => other !== name),
      'Elements share code through base and core, never with each other.',
    ),
  })),
);
