import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layering } from './scripts/eslint-layering.mjs';

// Scripts run in Node, and hand functions to a browser page.
const SCRIPT_GLOBALS = [
  ...['Buffer', 'URL', 'URLSearchParams', 'console', 'fetch', 'performance', 'process', 'setTimeout', 'clearTimeout'],
  ...['document', 'requestAnimationFrame', 'window'],
];

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'react-hooks': reactHooks },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // The JSX namespace needs interfaces that only extend React's.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: Object.fromEntries(SCRIPT_GLOBALS.map((name) => [name, 'readonly'])) },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { hudframe: { rules: { layering } } },
    rules: {
      'hudframe/layering': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
);
