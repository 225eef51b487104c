// `sort` takes another way for a program's first lists. Tests choose the way, so that none depends on those before it.

import { createComparator, sort } from '../../src';
import * as columns from '../../src/sort/column';
import { MOST_FOR_LIGHT_WAY } from '../../src/sort/light-digests';
import { firstLists } from '../../src/sort/sort';

export const WAYS = [
  ['a first list', MOST_FOR_LIGHT_WAY],
  ['a later list', 0],
];

export const useWay = (itemsLeft) => (firstLists.itemsLeft = itemsLeft);

/** Asserts for both ways that `sort` gives what a stable sort with the comparator gives. */
export function expectStableSort(items, options) {
  const comparator = createComparator(options);
  // Boxed, because `Array.prototype.sort` never shows `undefined` to a comparator.
  const expected = items.map((item) => [item]).sort(([a], [b]) => comparator(a, b));
  for (const [way, itemsLeft] of WAYS) {
    useWay(itemsLeft);
    const actual = sort(items, options);
    const firstWrong = expected.findIndex(([item], n) => !Object.is(item, actual[n]));
    expect({ way, length: actual.length, firstWrong }).toEqual({ way, length: items.length, firstWrong: -1 });
    // A list that was not counted has only one way.
    if (firstLists.itemsLeft === itemsLeft) return;
  }
}

/** How often the calls of `sort` in `run` ask a column's comparator. */
export function countComparisons(run) {
  const { readColumn } = columns;
  let count = 0;
  const counted = (compare) => (a, b) => (count++, compare(a, b));
  const spy = jest.spyOn(columns, 'readColumn').mockImplementation((...given) => {
    const column = readColumn(...given);
    return { ...column, compareValues: counted(column.compareValues), compareItems: counted(column.compareItems) };
  });
  try {
    run();
  } finally {
    spy.mockRestore();
  }
  return count;
}
