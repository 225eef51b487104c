import fc from 'fast-check';
import { sort } from '../../src';
import { asId } from '../../src/by';
import { stringOf } from '../support/arbitraries';

test.each([{}, { alpha: 'ordinal' }, { locale: 'en' }])('asId puts hashes in their plain order with %j', (options) => {
  const hashes = fc.sample(stringOf([...'0019af'], 6), 300);
  expect(sort(hashes, { ...options, by: asId })).toEqual(hashes.toSorted());
});
