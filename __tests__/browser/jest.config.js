// These tests need Chromium, Firefox and WebKit, and the built package and site.

import { SHARED } from '../../jest.config.js';

export default { ...SHARED, testMatch: ['<rootDir>/__tests__/browser/*.test.ts'] };
