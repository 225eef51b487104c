import type { Comparator } from '../options/types';

/** Sorts a list in place if it already ascends or descends, which takes one comparison for each item. */
export function sortIfMonotonic(list: unknown[], compareItems: Comparator<number>): unknown[] | undefined {
  let direction = 0;
  const tiesWithPrevious: number[] = [];
  for (let item = 1; item < list.length; item++) {
    const step = compareItems(item - 1, item);
    if (step * direction < 0) return undefined;
    if (step !== 0) direction = step;
    else if (direction >= 0) tiesWithPrevious.push(item);
  }
  if (direction <= 0) return list;

  // Each run of equal items is turned around twice, and so keeps its order.
  for (let n = 0; n < tiesWithPrevious.length; n++) {
    const first = tiesWithPrevious[n]! - 1;
    while (tiesWithPrevious[n + 1] === tiesWithPrevious[n]! + 1) n++;
    reverse(list, first, tiesWithPrevious[n]!);
  }
  return list.reverse();
}

function reverse(list: unknown[], first: number, last: number): void {
  for (; first < last; first++, last--) [list[first], list[last]] = [list[last], list[first]];
}
