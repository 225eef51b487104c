import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const END_OF_UNICODE_PATTERN = {
  selector: 'Literal[regex.flags=/[uv]/][regex.pattern=/^[^^].*\\$$/]',
  message: 'Node 26 counts back from $ in units, and so misses an astral character. Write (?!.) with the flag s.',
};

const PATTERNS_THAT_BABEL_MISSES = [
  ':matches(Literal[value=type(string)][value=/\\\\[pP]\\{/], TemplateElement[value.raw=/\\\\[pP]\\{/])',
  ':matches(NewExpression, CallExpression)[callee.name="RegExp"][arguments.1.value=/[uv]/]',
].map((selector) => ({
  selector,
  message: 'Hermes has no \\p{…}, and Babel rewrites it only in a regular expression literal. Write one of those.',
}));

// V8's optimising compiler turns such a number into text on a thread of its own, even in a branch that never runs. If the
// heap is due for collection just as the program ends, that thread and Node 20 wait for each other forever.
const LIMIT_AS_TEXT_IN_FUNCTION = {
  selector: ':function TemplateLiteral > Identifier[name=/^(MOST|LONGEST)_/]',
  message: 'A constant number in a template can hang Node at exit. Make this text a constant outside the function.',
};

/** The folders of `src`, from the bottom up. docs/contributing.md says what each is for. */
const LAYERS = [
  'errors',
  'scan',
  'alpha',
  'kinds',
  'values',
  'options',
  'comparators',
  'key',
  'sort',
  'by',
  'versions',
  'collations',
  'cli',
];

const importsPointDownward = LAYERS.slice(0, -1).map((layer, n) => {
  const above = [...LAYERS.slice(n + 1), 'index', 'compare', 'testing'].join('|');
  const regex = `^(node:|alphadecimal|(\\.\\./)+(${above})(/|$))`;
  const message = 'The library imports only from its own layer and those below it, and nothing from Node.';
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', 'site/.vitepress/cache/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-restricted-syntax': ['error', END_OF_UNICODE_PATTERN] } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  { files: ['site/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'no-restricted-syntax': ['error', END_OF_UNICODE_PATTERN, LIMIT_AS_TEXT_IN_FUNCTION] },
  },
  {
    // The library runs in browsers too.
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '**/cli/*'] }],
      'no-restricted-syntax': [
        'error',
        END_OF_UNICODE_PATTERN,
        LIMIT_AS_TEXT_IN_FUNCTION,
        ...PATTERNS_THAT_BABEL_MISSES,
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
    },
  },
  importsPointDownward,
);
