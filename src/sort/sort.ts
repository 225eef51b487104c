import { inTurn } from '../comparators/create';
import { show } from '../errors/show';
import { parseOptions } from '../options/parse';
import type { Comparator, GivenOptions, OptionName, Sortable, SortableUnlessBy } from '../options/types';
import { byColumn } from './by-column';
import { type ColumnValues, MISSING_VALUES, readColumn } from './column';
import { createWorkspace, type RangeSorter } from './workspace';

/** Below this many items, reading words costs more than it saves. */
export const FEWEST_FOR_WORDS = 200;

/** How many pairs `looksOrdered` tries, and how many of those may go against the rest. */
const PAIRS_TRIED = 64;
const PAIRS_AGAINST = 2;

/**
 * Sorts into a new array in natural order, as a stable sort with {@link compare} would, and much faster on long lists.
 *
 * @throws TypeError for an item that is not {@link Sortable}.
 * @example
 * sort(new Set(['track 10', 'track 9'])); // => ['track 9', 'track 10']
 */
export function sort<T extends Sortable>(items: Iterable<T>): T[];
/**
 * Sorts into a new array, as a stable sort with `createComparator(options)` would, and much faster on long lists. It
 * calls each `by` function once for each item. Without `by`, the items themselves must be {@link Sortable}.
 *
 * @throws TypeError for bad options, or a value that is not {@link Sortable}.
 * @example
 * sort([{ seat: '10A' }, { seat: '9C' }], { by: 'seat' }); // => [{ seat: '9C' }, { seat: '10A' }]
 */
export function sort<T, Given extends OptionName = 'by', const Picked = never>(
  items: Iterable<T> & SortableUnlessBy<Given>,
  options: GivenOptions<NoInfer<T>, Given, Picked> | undefined,
): T[];
export function sort(items: Iterable<unknown>, options?: unknown): unknown[] {
  const list = copyOf(items);
  const columns = parseOptions(options).map((column) => readColumn(list, column));
  if (columns.every(({ types }) => types & MISSING_VALUES)) fillHoles(list);
  return rearrange(list, orderOf(columns, list.length));
}

/** The indexes of the items, in sorted order. */
function orderOf(columns: ColumnValues[], count: number): Int32Array | number[] {
  const compareItems = inTurn(columns.map((column) => column.compareItems));
  if (count < FEWEST_FOR_WORDS) return orderByInsertion(count, compareItems);
  return looksOrdered(count, compareItems) ? indexes(count).sort(compareItems) : orderByWords(columns, count);
}

/** Makes as few comparisons as the built-in sort, and is faster since the engine can inline them. */
function orderByInsertion(count: number, compareItems: Comparator<number>): number[] {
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

/** Whether a list mostly ascends or mostly descends. The built-in sort then makes about one comparison for each item. */
function looksOrdered(count: number, compareItems: Comparator<number>): boolean {
  let descents = 0;
  for (let tried = 1; tried <= PAIRS_TRIED; tried++) {
    // Every other pair is far apart, since a list of many short runs ascends between neighbours too.
    const step = Math.floor(count / (PAIRS_TRIED + 3));
    if (compareItems(tried * step, tried * step + (tried % 2 || 2 * step)) > 0) descents++;
    if (Math.min(descents, tried - descents) > PAIRS_AGAINST) return false;
  }
  return true;
}

/** A plain array, whatever class the items came in, and with any holes that they have. */
function copyOf(items: Iterable<unknown>): unknown[] {
  // `slice` is the faster, but it would construct a subclass.
  if (Array.isArray(items)) return items.constructor === Array ? items.slice() : ([] as unknown[]).concat(items);
  if (typeof items?.[Symbol.iterator] === 'function') return [...items];
  throw new TypeError(`Items must be iterable, but got ${show(items)}`);
}

/** Holes are kept only until the columns are read. */
function fillHoles(list: unknown[]): void {
  for (let index = 0; index < list.length; index++) if (list[index] === undefined) list[index] = undefined;
}

function orderByWords(columns: ColumnValues[], count: number): Int32Array {
  const space = createWorkspace(count);
  const sortAll = columns.reduceRight<RangeSorter | undefined>(
    (sortTies, column) => byColumn(space, column, sortTies),
    undefined,
  );
  sortAll?.(0, count);
  return space.order;
}

function indexes(count: number): number[] {
  const list = new Array<number>(count);
  for (let index = 0; index < count; index++) list[index] = index;
  return list;
}

/** Puts the items in the given order, one cycle of places at a time, since a second array is slower. Spoils `order`. */
function rearrange(list: unknown[], order: Int32Array | number[]): unknown[] {
  for (let start = 0; start < list.length; start++) {
    const first = list[start];
    let place = start;
    for (let from = order[place]!; from !== start; from = order[place]!) {
      list[place] = list[from];
      order[place] = place;
      place = from;
    }
    list[place] = first;
    order[place] = place;
  }
  return list;
}
