import type { Comparator } from '../types';

/** The stable order of a list that already ascends or descends, found with one comparison for each item. */
export function orderIfMonotonic(count: number, compareItems: Comparator<number>): Int32Array | undefined {
  let direction = 0;
  const tiesWithPrevious: number[] = [];
  for (let item = 1; item < count; item++) {
    const step = compareItems(item - 1, item);
    if (step * direction < 0) return undefined;
    if (step !== 0) direction = step;
    else if (direction >= 0) tiesWithPrevious.push(item);
  }

  const order = new Int32Array(count);
  if (direction <= 0) {
    for (let item = 0; item < count; item++) order[item] = item;
    return order;
  }
  // The runs of equal items change places, and each keeps its own order.
  for (let end = count, place = 0; end > 0;) {
    let start = end - 1;
    for (; tiesWithPrevious.at(-1) === start; start--) tiesWithPrevious.pop();
    for (let item = start; item < end; item++) order[place++] = item;
    end = start;
  }
  return order;
}
