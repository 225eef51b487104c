import { show } from '../errors/show';
import { parseOptions } from '../options/parse';
import type { GivenOptions, OptionName, Sortable, SortableUnlessBy } from '../options/types';
import { MISSING_VALUES, readColumns } from './column';
import { sortByColumns } from './ways';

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
  options: GivenOptions<T, Given, Picked> | undefined,
): T[];
export function sort(items: Iterable<unknown>, options?: unknown): unknown[] {
  const list = copyOf(items);
  const columns = readColumns(list, parseOptions(options, 'sort(items, '));
  // Holes are kept only until the columns are read. Spreading fills them.
  const mayHaveHoles = columns.some(({ types }) => types & MISSING_VALUES);
  return sortByColumns(mayHaveHoles ? [...list] : list, columns);
}

/** A plain array, whatever class the items came in, and with any holes that they have. */
export function copyOf(items: Iterable<unknown>): unknown[] {
  // `slice` is the faster, but it would construct a subclass.
  if (Array.isArray(items)) return items.constructor === Array ? items.slice() : ([] as unknown[]).concat(items);
  if (typeof items?.[Symbol.iterator] === 'function') return [...items];
  throw new TypeError(`Items must be iterable, but got ${show(items)}`);
}
