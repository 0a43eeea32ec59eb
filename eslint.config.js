import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layersRule } from './lint/layers-rule.js';

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['test/**'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-nocheck': 'allow-with-description' }],
      'no-restricted-syntax': [
        'error',
        {
          selector: "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: 'Await it: the test would end before the property has been checked.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.{js,ts,svelte,astro}'],
    plugins: { commnet: { rules: { layers: layersRule } } },
    rules: { 'commnet/layers': 'error' },
  },
  {
    files: ['src/**/*.{js,ts,svelte,astro}'],
    // The theme is set by an inline script, which can import nothing.
    ignores: ['src/components/ui/storage.ts', 'src/components/site/frame/ThemeProvider.astro/*'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['localStorage', 'sessionStorage'].map((name) => ({ name, message: 'It may throw: use ui/storage.ts.' })),
      ],
    },
  },
);
