import { createSortKey } from 'alphadecimal';
import KEYS_V1 from '../support/keys-v1.json';

// Users have stored these. A failure here is a broken promise, and never a reason to update the file.
test.each(KEYS_V1)('format 1 is unchanged for $options', ({ options, keys }) => {
  expect(keys.map(([text]) => [text, createSortKey(options)(text)])).toEqual(keys);
});
