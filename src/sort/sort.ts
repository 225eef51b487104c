import { inTurn } from '../comparators/create';
import { compare } from '../comparators/presets';
import { show } from '../errors/show';
import { parseOptions } from '../options/parse';
import type { Comparator, GivenOptions, OptionName, Sortable, SortableUnlessBy } from '../options/types';
import { byColumn } from './by-column';
import { coldWordsOf, orderWhileCold, takeColdTurn } from './cold';
import { createColdWords } from './cold-words';
import { type ColumnValues, MISSING_VALUES, readColumn, typesIn } from './column';
import { sortIfMonotonic } from './monotonic';
import { createWorkspace, type RangeSorter } from './radix';

/** Below this many items, reading words costs more than it saves. */
export const RADIX_THRESHOLD = 200;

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
  return (options === undefined && sortPlainly(list)) || sortByColumns(list, options);
}

/** Short lists and first lists are done without reading any option, which would take a good part of their time. */
function sortPlainly(list: unknown[]): unknown[] | undefined {
  const compareValues = compare as Comparator<unknown>;
  // The built-in sort would move `undefined` to the end without asking the comparator.
  if (list.length < RADIX_THRESHOLD) return typesIn(list) & MISSING_VALUES ? undefined : list.sort(compareValues);
  if (typeof list[0] !== 'string' || !takeColdTurn(list.length)) return undefined;
  const order = orderWhileCold(createColdWords(list, false), false, (i, j) => compareValues(list[i], list[j]));
  return order && gather(list, order);
}

function sortByColumns(list: unknown[], options: unknown): unknown[] {
  const columns = parseOptions(options).map((column) => readColumn(list, column));
  if (columns.every(({ types }) => types & MISSING_VALUES)) fillHoles(list);
  const compareItems = inTurn(columns.map((column) => column.compareItems));
  if (list.length < RADIX_THRESHOLD) return rearrange(list, indexes(list.length).sort(compareItems));
  const [first] = columns;
  // With no options, the cold way has had its turn.
  const words = options !== undefined && first && coldWordsOf(first);
  const order = words && orderWhileCold(words, first.options.descending ?? false, compareItems);
  if (order) return gather(list, order);
  return sortIfMonotonic(list, compareItems) ?? rearrange(list, orderByWords(columns, list.length));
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

/** The indexes of the items, in sorted order. */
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
  const list = [];
  for (let index = 0; index < count; index++) list.push(index);
  return list;
}

/** Does the work of `rearrange` with no loop of ours to warm. The spread fills the holes, which `map` would skip. */
const gather = (list: unknown[], order: Int32Array): unknown[] => [...list].map((_, place) => list[order[place]!]);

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
