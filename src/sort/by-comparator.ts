// The ways that need only the comparator: for short lists, and for lists that are nearly in order.

import type { Comparator } from '../options/types';

/** A shorter list does not repay a test of its order, the codes of a collation or the setting up of the general loop. */
export const FEWEST_IN_LONG_LIST = 200;

/** How many pairs `looksOrdered` tries, and how many of those may go against the rest. */
const PAIRS_TRIED = 64;
const PAIRS_AGAINST = 2;

/** Makes as few comparisons as the built-in sort, and is faster since the engine can inline them. */
export function orderByInsertion(count: number, compareItems: Comparator<number>): number[] {
  const order = indexes(count);
  for (let item = 1, inOrder = true; item < count; item++) {
    let low = 0;
    let high = item;
    // After an item that stayed at the end, the next one is likely to stay there too.
    for (let middle = inOrder ? high - 1 : high >> 1; low < high; middle = (low + high) >> 1) {
      if (compareItems(order[middle]!, item) > 0) high = middle;
      else low = middle + 1;
    }
    inOrder = low === item;
    for (let place = item; place > low; place--) order[place] = order[place - 1]!;
    order[low] = item;
  }
  return order;
}

/**
 * Whether a list mostly ascends or mostly descends. The built-in sort then makes about one comparison for each item.
 */
export function looksOrdered(count: number, compareItems: Comparator<number>): boolean {
  let descents = 0;
  for (let tried = 1; tried <= PAIRS_TRIED; tried++) {
    // Every other pair is far apart, since a list of many short, sorted stretches ascends between neighbours too.
    const step = Math.floor(count / (PAIRS_TRIED + 3));
    if (compareItems(tried * step, tried * step + (tried % 2 || 2 * step)) > 0) descents++;
    if (Math.min(descents, tried - descents) > PAIRS_AGAINST) return false;
  }
  return true;
}

export function indexes(count: number): number[] {
  const list = new Array<number>(count);
  for (let index = 0; index < count; index++) list[index] = index;
  return list;
}
