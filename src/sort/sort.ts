import { inTurn } from '../comparators/create';
import { show } from '../errors/show';
import { parseOptions } from '../options/parse';
import type { GivenOptions, OptionName, Sortable, SortableUnlessBy } from '../options/types';
import type { UnitCodes } from '../scan/ordering';
import { orderByColumns } from './by-column';
import { FEWEST_IN_LONG_LIST, indexes, looksOrdered, looksShuffled, orderByInsertion } from './by-comparator';
import { type ColumnValues, MISSING_VALUES, readColumn, STRINGS } from './column';
import { MOST_FOR_LIGHT_WAY } from './light-pairs';
import { DEFAULT_CODES, orderLightly } from './light-way';
import { ENGINE_CAN_SORT } from './order-range';

/** Below this many items, setting up the light way costs more than it saves. */
export const FEWEST_FOR_LIGHT_WAY = 32;

/**
 * A program's first lists are those that the light way sorts within this many items in all. They are mostly done before
 * the engine has optimised anything, so they are fastest with few loops of our own. On more items, even in a single
 * list, more loops repay the time that they take to warm up.
 */
export const FIRST_ITEMS = 24_000;
export const firstLists = { itemsLeft: FIRST_ITEMS };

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
  const columns = parseOptions(options, 'sort(items, ').map((column) => readColumn(list, column));
  if (columns.every(({ types }) => types & MISSING_VALUES)) fillHoles(list);
  return sortByColumns(list, columns);
}

/** Chooses the way. All of them give the comparator's order, so the choice changes only the time. */
export function sortByColumns(list: unknown[], columns: ColumnValues[]): unknown[] {
  const count = list.length;
  const only = columns.length === 1 ? columns[0] : undefined;
  const compareItems = only?.compareItems ?? inTurn(columns.map((column) => column.compareItems));
  const strings = only?.types === STRINGS && ENGINE_CAN_SORT ? only : undefined;

  if (count < FEWEST_IN_LONG_LIST) {
    if (strings?.hasDefaultOrder && paysForShortList(strings)) return sortLightly(list, strings, DEFAULT_CODES);
    return gather(list, orderByInsertion(count, compareItems));
  }
  const isShuffled = strings?.hasDefaultOrder && looksShuffled(strings.values as string[]);
  if (!isShuffled && looksOrdered(count, compareItems)) {
    // The built-in sort never shows `undefined` to a comparator, so only strings are handed to it as they are.
    if (only?.values === list && only.types === STRINGS) return list.sort(only.compareValues);
    return gather(list, indexes(count).sort(compareItems));
  }
  if (only?.types === (STRINGS | MISSING_VALUES)) return sortAroundMissing(list, only);

  const codes = strings && count <= MOST_FOR_LIGHT_WAY && lightCodesOf(strings);
  return codes ? sortLightly(list, strings, codes) : gather(list, orderByColumns(columns, count));
}

function sortLightly(list: unknown[], strings: ColumnValues, codes: UnitCodes): unknown[] {
  firstLists.itemsLeft -= list.length;
  const isFirstList = firstLists.itemsLeft >= 0;
  return gather(list, orderLightly(strings, codes, isFirstList));
}

/** Missing values all tie and keep to one end. Once they are set aside, the strings can take any way. */
function sortAroundMissing(list: unknown[], { values, options }: ColumnValues): unknown[] {
  const hasString = (_: unknown, item: number): boolean => typeof values[item] === 'string';
  const strings = readColumn(values.filter(hasString), { select: undefined, property: undefined, options });
  const sorted = sortByColumns(list.filter(hasString), [strings]);
  const missing = list.filter((_, item) => !hasString(_, item));
  return options.nulls === 'first' ? missing.concat(sorted) : sorted.concat(missing);
}

/** Paths from several folders tie in many small ranges for many rounds, so there the comparator is the faster. */
function paysForShortList({ values }: ColumnValues): boolean {
  if (values.length < FEWEST_FOR_LIGHT_WAY) return false;
  return folderOf(values[0] as string) === folderOf(values[values.length - 1] as string);
}

const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** The codes by which the light way can sort a column of strings: those of the default order, or of a collation. */
function lightCodesOf({ values, hasDefaultOrder, ordering, options }: ColumnValues): UnitCodes | undefined {
  if (hasDefaultOrder) return DEFAULT_CODES;
  const isPlainText = ordering.plainNumbers && !ordering.eagerZeros && (options.kind ?? 'text') === 'text';
  return isPlainText ? ordering.alpha.clusters?.unitCodesFor(values as string[]) : undefined;
}

/** A plain array, whatever class the items came in, and with any holes that they have. */
export function copyOf(items: Iterable<unknown>): unknown[] {
  // `slice` is the faster, but it would construct a subclass.
  if (Array.isArray(items)) return items.constructor === Array ? items.slice() : ([] as unknown[]).concat(items);
  if (typeof items?.[Symbol.iterator] === 'function') return [...items];
  throw new TypeError(`Items must be iterable, but got ${show(items)}`);
}

/** Holes are kept only until the columns are read. */
function fillHoles(list: unknown[]): void {
  for (let index = 0; index < list.length; index++) if (list[index] === undefined) list[index] = undefined;
}

/** `map` takes twice as long on a first call, since it looks at the type of each item that it stores. */
function gather(list: unknown[], order: Int32Array | number[]): unknown[] {
  const sorted = list.slice();
  for (let place = 0; place < sorted.length; place++) sorted[place] = list[order[place]!];
  return sorted;
}
