export default {
  testMatch: ['<rootDir>/__tests__/*.test.ts'],
  // Tests carry no annotations, so they are transpiled and not type-checked.
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  // Jest's sandbox makes each use of a global slow, and the inner loops use these. Named here, they become locals.
  sandboxInjectedGlobals: ['Math', 'String', 'Number', 'BigInt', 'Array', 'Object', 'RegExp', 'Map', 'Infinity'],
  maxWorkers: '100%',
  testTimeout: 120_000,
};
