import { parseOptions } from '../options/parse';
import { createPinRanks } from '../options/pins';
import type { ByNameOptions, Comparator, ComparatorByName, ComparatorOptions, Options } from '../options/types';
import { createValueOrder } from './value-order';

/**
 * Makes a comparator for items that are sorted by one or more of their values.
 *
 * @throws TypeError for an unknown option, a bad value or a clash.
 * @example
 * const rooms = [{ name: 'B12' }, { name: 'B7' }];
 * rooms.sort(createComparator({ by: 'name' })); // => [{ name: 'B7' }, { name: 'B12' }]
 */
export function createComparator<T, const Picked = never>(options: ComparatorOptions<T, Picked>): Comparator<T>;
/**
 * Makes a comparator for any items that have the named properties.
 *
 * @throws TypeError for an unknown option, a bad value or a clash.
 * @example
 * const byName = createComparator({ by: 'name' });
 * byName({ name: 'B7' }, { name: 'B12' }) < 0; // => true
 */
export function createComparator<K extends PropertyKey>(options: ByNameOptions<K>): ComparatorByName<K>;
/**
 * Makes a comparator from one of your own, and adds the direction, the pins and the place of missing values.
 *
 * @throws TypeError for an unknown option, a bad value or a clash.
 * @example
 * const bySize = createComparator({ compare: (a: number[], b) => a.length - b.length });
 * [[1, 2], null, [3]].sort(bySize); // => [[3], [1, 2], null]
 */
export function createComparator<T>(
  options: Options & { by?: undefined; compare: Comparator<T> },
): Comparator<T | null | undefined>;
/**
 * Makes a comparator for the order that the options describe.
 *
 * @throws TypeError for an unknown option, a bad value or a clash.
 * @example
 * ['2.5', '-1', '2.25'].sort(createComparator({ signed: true, decimal: '.' })); // => ['-1', '2.25', '2.5']
 */
export function createComparator(options?: Options & { by?: undefined }): Comparator;
export function createComparator(given?: unknown): Comparator<unknown> {
  const comparators = parseOptions(given, 'createComparator(').map((column): Comparator<unknown> => {
    const { select } = column;
    const rankOf = createPinRanks(column.options);
    const byValue = createValueOrder(column);
    const order: Comparator<unknown> = rankOf ? (a, b) => rankOf(a) - rankOf(b) || byValue(a, b) : byValue;
    return select ? (a, b) => order(select(a), select(b)) : order;
  });
  return inTurn(comparators);
}

/** The first comparator that finds a difference decides. */
export function inTurn<T>(comparators: Comparator<T>[]): Comparator<T> {
  if (comparators.length < 2) return comparators[0] ?? (() => 0);
  // Joining halves keeps the calls shallow, however many columns there are.
  const middle = comparators.length >> 1;
  const first = inTurn(comparators.slice(0, middle));
  const next = inTurn(comparators.slice(middle));
  return (a, b) => first(a, b) || next(a, b);
}
