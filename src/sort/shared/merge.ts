// How the comparator settles what digests leave open. The merge sort makes one comparison for each item if they are in
// order, a few more for each misplaced one, and about n log n at worst.

import type { Comparator } from '../../options/types';

/** The items in their present order, and as much room again. */
type Places = Record<'order' | 'spare', Int32Array>;

/**
 * Equal items end up in the order that they have in the list, even if a guess has moved them. Of the two items that the
 * comparator gets, the first is always the one that stood first in the order.
 */
export function mergeSort(space: Places, low: number, high: number, compareItems: Comparator<number>): void {
  const { order, spare } = space;
  const middle = (low + high) >>> 1;
  if (middle - low > 1) mergeSort(space, low, middle, compareItems);
  if (high - middle > 1) mergeSort(space, middle, high, compareItems);
  if (precedes(order[middle - 1]!, order[middle]!, compareItems)) return;

  // Only the end of the left half has to move. Doubling steps find a place that is far enough back.
  let start = middle - 1;
  for (let step = 1; start > low && !precedes(order[start - 1]!, order[middle]!, compareItems); step *= 2) {
    start = Math.max(start - step, low);
  }
  for (let place = start; place < middle; place++) spare[place] = order[place]!;
  for (let place = start, left = start, right = middle; left < middle; place++) {
    const takesLeft = right === high || precedes(spare[left]!, order[right]!, compareItems);
    order[place] = takesLeft ? spare[left++]! : order[right++]!;
  }
}

const precedes = (i: number, j: number, compareItems: Comparator<number>): boolean => (compareItems(i, j) || i - j) < 0;

/** The engine's sort makes fewer comparisons than `mergeSort` on items in no order at all. */
export function builtInSort({ order }: Places, low: number, high: number, compareItems: Comparator<number>): void {
  order.set([...order.subarray(low, high)].sort(compareItems), low);
}

export function areIdentical(order: Int32Array, values: unknown[], low: number, high: number): boolean {
  const first = values[order[low]!];
  for (let place = low + 1; place < high; place++) if (values[order[place]!] !== first) return false;
  return true;
}
