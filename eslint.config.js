import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';

/** The folders of core/, lowest first. Each imports only from those before it. */
const LAYERS = [
  'lang',
  'trace',
  'jdk',
  'expression',
  'beans',
  'aop',
  'context',
  'xml',
  'annotations',
  'tx',
  'web',
  'util',
  'scheduling',
  'cache',
  'retry',
  'boot',
  'api',
  'typescript',
  'java',
  'project',
  'workspace',
  'explain',
];

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

const platform = { regex: '^(node:|react|zustand|monaco-editor|@xyflow)', message: 'core/ runs anywhere.' };
const factoryInternals = {
  regex: '/beans/([\\w-]+/|(factory-parts|factory-trace|survey|texts|unseen)\\.ts)',
  message: "Import from core/beans/index.ts, and use the factory's public methods or `factory.spi`.",
};
const climbingTo = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join('|')})(/|$)`, message });
const forbid = (files, ...patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns: [factoryInternals, ...patterns] }] },
});

const WORDING = '/^(message|reason|title)$/';
const readingMessages = [
  `CallExpression[callee.property.name=/^(includes|startsWith|endsWith|match)$/] > MemberExpression > :matches(Identifier.object[name=${WORDING}], MemberExpression.object[property.name=${WORDING}])`,
  `CallExpression[callee.property.name=/^(test|exec)$/] Identifier[name=${WORDING}]`,
].map((selector) => ({ selector, message: 'Wording may change. Let the problem or the event carry the fact.' }));

export default typescript.config(
  {
    ignores: [
      'dist',
      'test-results',
      'playwright-report',
      'conformance/*/',
      'diagnoses/*/',
      'public/lessons',
      'src/example/workspace',
      'src/templates/workspaces',
      '**/fixtures',
    ],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Spring has marker interfaces, and they count at run time.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['core/**'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'fetch', 'localStorage'] },
  },
  {
    files: ['core/{explain/problems,project}/**'],
    ignores: TESTS,
    rules: { 'no-restricted-syntax': ['error', ...readingMessages] },
  },
  LAYERS.map((layer, index) =>
    forbid(
      `core/${layer}/**`,
      platform,
      climbingTo(
        [...LAYERS.slice(index + 1), 'src', 'cli', 'tooling'],
        `core/${layer} imports only from layers below.`,
      ),
    ),
  ),
  forbid('src/**', climbingTo(['cli', 'tooling'], 'The app does not depend on Node code.')),
  forbid('cli/**', climbingTo(['src'], 'The command line does not depend on the app.')),
);
