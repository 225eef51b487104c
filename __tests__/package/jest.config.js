// Here `alphadecimal` leads to `dist/`, so these tests need a build.

import { SHARED } from '../../jest.config.js';

export default { ...SHARED, testMatch: ['<rootDir>/__tests__/package/*.test.ts'] };
