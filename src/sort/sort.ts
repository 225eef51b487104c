import { inTurn } from '../comparator';
import { type Key, parseOptions } from '../options';
import { createRules, createValueOrder } from '../order';
import { compare } from '../presets';
import { show } from '../show';
import type { ByOptions, Comparator, Options, Sortable } from '../types';
import { classOf } from '../values/classes';
import { type Column, packKeys } from './pack';
import { identityOrder, radixSort } from './radix';

/** Below this many items, writing keys costs more than it saves. */
export const RADIX_THRESHOLD = 64;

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
    throw new TypeError(`sort() takes an array or another iterable, but got ${show(items)}`);
  }
  const keys = options === undefined ? undefined : parseOptions(options);
  const list = [...items];
  if (!keys && list.length < RADIX_THRESHOLD) return insertionSort(checked(list), compare as Comparator<unknown>);

  const columns = (keys ?? parseOptions()).map((key) => extract(list, key));
  const compareAt = inTurn(
    columns.map(({ values, options, rules }): Comparator<number> => {
      const order = keys ? createValueOrder(options, rules) : (compare as Comparator<unknown>);
      return (i, j) => order(values[i], values[j]);
    }),
  );
  if (isAscending(list.length, compareAt)) return list;
  const order = sortIndexes(columns, list.length, compareAt);
  return list.map((_, place) => list[order[place]!]);
}

function extract(list: unknown[], { select, options }: Key): Column {
  const values = select ? list.map((item) => select(item)) : list;
  return { values: checked(values), options, rules: createRules(options) };
}

/** An unsortable value is an error even where no comparison would reach it. */
function checked(values: unknown[]): unknown[] {
  for (let index = 0; index < values.length; index++) classOf(values[index]);
  return values;
}

function isAscending(count: number, compareAt: Comparator<number>): boolean {
  for (let index = 1; index < count; index++) {
    if (compareAt(index - 1, index) > 0) return false;
  }
  return true;
}

function sortIndexes(columns: Column[], count: number, compareAt: Comparator<number>): Uint32Array {
  const settleTies = (order: Uint32Array, low: number, high: number): void => {
    for (let k = low + 1; k < high; k++) {
      if (compareAt(order[k - 1]!, order[k]!) > 0) {
        return order.set(Array.from(order.subarray(low, high)).sort(compareAt), low);
      }
    }
  };
  const keys = count < RADIX_THRESHOLD ? undefined : packKeys(columns, count);
  if (keys) return radixSort(keys, settleTies);
  const order = identityOrder(count);
  settleTies(order, 0, count);
  return order;
}

/** Not `Array.prototype.sort`, which moves `undefined` to the end without asking the comparator. */
function insertionSort<T>(list: T[], order: Comparator<T>): T[] {
  for (let next = 1; next < list.length; next++) {
    const item = list[next]!;
    let low = 0;
    for (let high = next; low < high;) {
      const middle = (low + high) >> 1;
      if (order(item, list[middle]!) < 0) high = middle;
      else low = middle + 1;
    }
    for (let place = next; place > low; place--) list[place] = list[place - 1]!;
    list[low] = item;
  }
  return list;
}
