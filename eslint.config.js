import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  { files: ['docs/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    // The library runs in browsers too.
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '**/cli/*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
    },
  },
  {
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[regex.flags=/[uv]/][regex.pattern=/^[^^].*\\$$/]',
          message:
            'Node 26 counts back from $ in units, and so misses an astral character. Write (?!.) with the flag s.',
        },
      ],
    },
  },
);
