import { inspect } from 'node:util';

/** -1, 0 or 1, and never -0. */
const signOf = (order) => Math.sign(order) + 0;

export const plainOrder = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** Asserts that two comparators agree on every ordered pair of the values. */
export function expectSameOrder(values, actual, expected) {
  for (const a of values) {
    for (const b of values) {
      const [got, wanted] = [signOf(actual(a, b)), signOf(expected(a, b))];
      if (got !== wanted) throw new Error(`${inspect([a, b])} gave ${got}, not ${wanted}`);
    }
  }
}

/** Asserts an ascending list pair by pair, in both directions. A nested list holds values that are equal. */
export function expectAscending(list, compare) {
  const ranked = list.flatMap((entry, rank) => [entry].flat().map((value) => ({ value, rank })));
  expectSameOrder(
    ranked,
    (a, b) => compare(a.value, b.value),
    (a, b) => a.rank - b.rank,
  );
}
