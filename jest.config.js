// The tests of the source, which need no build. Those of the built package and of the site have their own settings.

import { fileURLToPath } from 'node:url';

export const SHARED = {
  rootDir: fileURLToPath(new URL('.', import.meta.url)),
  // Tests carry no annotations, so they are transpiled and not type-checked.
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        diagnostics: false,
        tsconfig: { allowJs: true, isolatedModules: true, esModuleInterop: true, target: 'es2022' },
      },
    ],
  },
  // The libraries of the command are ES modules, so they are transpiled too.
  transformIgnorePatterns: [
    '/dist/',
    '/node_modules/(?!@exodus/bytes|string-width|strip-ansi|ansi-regex|get-east-asian-width)',
  ],
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  // Jest's sandbox makes each use of a global slow, and the inner loops use these. Named here, they become locals.
  sandboxInjectedGlobals: ['Math', 'String', 'Number', 'BigInt', 'Array', 'Object', 'RegExp', 'Map', 'Infinity'],
  testTimeout: 120_000,
};

export default {
  ...SHARED,
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: ['/__tests__/(package|browser)/'],
  moduleNameMapper: {
    '^alphadecimal$': '<rootDir>/src/index.ts',
    '^alphadecimal/collations/load$': '<rootDir>/src/load-collation.ts',
    '^alphadecimal/(\\w+)$': '<rootDir>/src/$1.ts',
  },
  collectCoverageFrom: ['src/**/*.ts', '!src/collations/generated/*'],
};
