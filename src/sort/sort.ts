import { inTurn } from '../comparator';
import { parseOptions } from '../options';
import { createValueOrder } from '../order';
import { compare } from '../presets';
import { show } from '../show';
import type { ByOptions, Comparator, Options, Sortable } from '../types';
import { classOf } from '../values/classes';
import { type Column, packKeys } from './pack';
import { radixSort } from './radix';

/** Below this many items, writing keys costs more than it saves. */
export const RADIX_THRESHOLD = 200;

/**
 * Sorts items by one or more of their values into a new array. The sort is stable, and calls each `by` function once
 * for each item.
 *
 * @throws TypeError for bad options, or a key whose value is not {@link Sortable}.
 * @example
 * sort([{ seat: '10A' }, { seat: '9C' }], { by: 'seat' }); // => [{ seat: '9C' }, { seat: '10A' }]
 */
export function sort<T>(items: Iterable<T>, options: ByOptions<NoInfer<T>>): T[];
/**
 * Sorts into a new array, as a stable sort with `createComparator(options)` would, and much faster on long lists.
 *
 * @throws TypeError for bad options, or an item that is not {@link Sortable}.
 * @example
 * sort(new Set(['track 10', 'track 9'])); // => ['track 9', 'track 10']
 */
export function sort<T extends Sortable>(items: Iterable<T>, options?: Options & { by?: undefined }): T[];
export function sort(items: Iterable<unknown>, options?: unknown): unknown[] {
  if (typeof items?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`Items must be iterable, but got ${show(items)}`);
  }
  const list: unknown[] = Array.isArray(items) ? items : [...items];
  const compareAny = compare as Comparator<unknown>;
  if (options === undefined) {
    // The built-in sort moves `undefined` to the end without asking the comparator.
    if (list.length < RADIX_THRESHOLD && !list.includes(undefined)) return checked([...list]).sort(compareAny);
    // Calling `compare` directly gets through sorted input sooner than the built-in sort does.
    let sortedCount = 1;
    while (sortedCount < list.length && compareAny(list[sortedCount - 1], list[sortedCount]) <= 0) sortedCount++;
    if (sortedCount === list.length) return [...list];
  }

  const columns = parseOptions(options).map(([select, keyOptions]): Column => {
    return [checked(select ? list.map((item) => select(item)) : list), keyOptions];
  });
  const compareAt = inTurn(
    columns.map(([values, keyOptions]): Comparator<number> => {
      const order = createValueOrder(keyOptions);
      return (i, j) => (values[i] === values[j] ? 0 : order(values[i], values[j]));
    }),
  );
  const order = sortIndexes(columns, list.length, compareAt);
  const sorted = [...list];
  for (let place = 0; place < list.length; place++) sorted[place] = list[order[place]!];
  return sorted;
}

/** An unsortable value is an error even where no comparison would reach it. */
function checked(values: unknown[]): unknown[] {
  for (let index = 0; index < values.length; index++) classOf(values[index]);
  return values;
}

function sortIndexes(columns: Column[], count: number, compareAt: Comparator<number>): Int32Array {
  const order = new Int32Array(count);
  for (let index = 0; index < count; index++) order[index] = index;

  const isSorted = (low: number, high: number): boolean => {
    while (++low < high) if (compareAt(order[low - 1]!, order[low]!) > 0) return false;
    return true;
  };
  const sortByComparator = (low: number, high: number): void => {
    if (!isSorted(low, high)) order.set([...order.subarray(low, high)].sort(compareAt), low);
  };

  if (isSorted(0, count)) return order;
  const keys = count >= RADIX_THRESHOLD && packKeys(columns, count);
  if (keys) radixSort(order, ...keys, sortByComparator);
  else sortByComparator(0, count);
  return order;
}
