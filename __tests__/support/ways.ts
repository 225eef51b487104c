// The way that `sort` takes depends on what it has sorted before. Tests choose the way, so that none depends on another.

import { createComparator, sort } from '../../src';
import * as columns from '../../src/sort/column';
import * as lightPairs from '../../src/sort/light-pairs';
import { FIRST_ITEMS, firstLists } from '../../src/sort/sort';

export const WAYS = ['a first list', 'a later list', 'a list too long for the light way'];

/** Calls `run` while `sort` takes each list for the one that `way` names. */
export function inWay(way, run) {
  firstLists.itemsLeft = way === WAYS[0] ? FIRST_ITEMS : 0;
  const limit = way === WAYS.at(-1) ? jest.replaceProperty(lightPairs, 'MOST_FOR_LIGHT_WAY', 0) : undefined;
  try {
    return run();
  } finally {
    limit?.restore();
  }
}

/** Asserts for each way that `sort` gives what a stable sort with the comparator gives. */
export function expectStableSort(items, options) {
  const comparator = createComparator(options);
  // Boxed, because `Array.prototype.sort` never shows `undefined` to a comparator.
  const expected = items.map((item) => [item]).sort(([a], [b]) => comparator(a, b));
  for (const way of WAYS) {
    const actual = inWay(way, () => sort(items, options));
    const firstWrong = expected.findIndex(([item], n) => !Object.is(item, actual[n]));
    expect({ way, length: actual.length, firstWrong }).toEqual({ way, length: items.length, firstWrong: -1 });
    // Only the light way counts items. A list that it did not take has just one way.
    if (firstLists.itemsLeft === FIRST_ITEMS) return;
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
