export default {
  testMatch: ['<rootDir>/__tests__/*.test.ts'],
  // Tests carry no annotations, so they are transpiled and not type-checked.
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  testTimeout: 120_000,
};
