// The tests by which `sort` tells a list that is nearly in order from one that is not.

import fc from 'fast-check';
import { sort } from '../../src';
import { FEWEST_IN_LONG_LIST, looksShuffled } from '../../src/sort/by-comparator';
import { familyOf, UNITS } from '../support/arbitraries';
import { countComparisons } from '../support/ways';

/** Words of three letters in no order, and each just once. */
function wordsOf(alphabet) {
  const letters = [...alphabet];
  const words = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  return fc.sample(fc.shuffledSubarray(words, { minLength: words.length }), { seed: 1, numRuns: 1 })[0];
}

test.each(['text', 'path'])('a list that is sorted as %s never looks shuffled', (kind) => {
  fc.assert(
    fc.property(familyOf(UNITS[kind], FEWEST_IN_LONG_LIST), fc.boolean(), (texts, descending) => {
      expect(looksShuffled(sort(texts, { kind, descending }))).toBe(false);
    }),
  );
});

test.each(['abcdefgh', 'aBcDéF_-', 'абвгдежз', 'あいうえお漢字😀'])(
  'shuffled words of the letters %s need no call of the comparator',
  (alphabet) => {
    const words = wordsOf(alphabet);
    expect(countComparisons(() => sort(words))).toBe(0);
  },
);

test('a list that is nearly in order takes about one comparison for each item', () => {
  const [first, second, ...others] = wordsOf('abcdefghijkl');
  const words = [...sort(others), first, second];
  const comparisons = countComparisons(() => sort(words));
  expect(comparisons).toBeGreaterThanOrEqual(words.length - 1);
  expect(comparisons).toBeLessThan(1.1 * words.length);
});
