// The choice among the ways to sort. All of them give the comparator's order, so the choice changes only the time.

import { inTurn } from '../comparators/create';
import { FEWEST_IN_LONG_LIST, indexes, looksOrdered, orderByInsertion } from './by-comparator';
import { type ColumnValues, MISSING_VALUES, readColumn, STRINGS } from './column';
import { orderByColumns } from './general/by-column';
import { DEFAULT_CODES, MOST_FOR_LIGHT_WAY } from './light/state';
import { orderLightly } from './light/way';
import { clustersOf, ENGINE_CAN_SORT, type UnitCodes } from './shared/codes';

/** Below this many items, setting up the light way costs more than it saves. */
const FEWEST_FOR_LIGHT_WAY = 32;

/**
 * The general loop is the faster way for long lists, but only once the engine has optimised it. So the light way gets
 * this many more strings of a program. The count also keeps away any list that is too long for the light way.
 */
let firstStringsLeft = MOST_FOR_LIGHT_WAY;

export function sortByColumns(list: unknown[], columns: ColumnValues[]): unknown[] {
  const count = list.length;
  const isLong = count >= FEWEST_IN_LONG_LIST;
  const only = columns.length === 1 ? columns[0] : undefined;
  const compareItems = only?.compareItems ?? inTurn(columns.map((column) => column.compareItems));

  if (isLong && looksOrdered(count, compareItems)) {
    // The built-in sort never shows `undefined` to a comparator, so only strings are handed to it as they are.
    if (only?.values === list && only.types === STRINGS) return list.sort(only.compareValues);
    return gather(list, indexes(count).sort(compareItems));
  }
  if (isLong && only?.types === (STRINGS | MISSING_VALUES)) return sortAroundMissing(list, only);

  const codes =
    only?.types === STRINGS && ENGINE_CAN_SORT && (isLong ? codesForLongList(only) : codesForShortList(only));
  if (codes) return gather(list, orderLightly(only, codes));
  return gather(list, isLong ? orderByColumns(columns, count) : orderByInsertion(count, compareItems));
}

// The next two give the codes by which the light way sorts a column of strings, unless another way is the faster.

/** Paths from several folders tie in many small ranges for many rounds, so those are left to the comparator. */
function codesForShortList({ values, hasDefaultOrder }: ColumnValues): UnitCodes | undefined {
  if (!hasDefaultOrder || values.length < FEWEST_FOR_LIGHT_WAY) return undefined;
  return folderOf(values[0] as string) === folderOf(values[values.length - 1] as string) ? DEFAULT_CODES : undefined;
}

const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

function codesForLongList({ values, hasDefaultOrder, ordering, options }: ColumnValues): UnitCodes | undefined {
  firstStringsLeft -= values.length;
  if (firstStringsLeft < 0) return undefined;
  if (hasDefaultOrder) return DEFAULT_CODES;
  const isPlainText = ordering.plainNumbers && !ordering.eagerZeros && (options.kind ?? 'text') === 'text';
  return isPlainText ? clustersOf(ordering.alpha)?.unitCodesFor(values as string[]) : undefined;
}

/** Missing values all tie and keep to one end. Once they are set aside, the strings can take any way. */
function sortAroundMissing(list: unknown[], { values, options }: ColumnValues): unknown[] {
  const hasString = (_: unknown, item: number): boolean => typeof values[item] === 'string';
  const strings = readColumn(values.filter(hasString), { select: undefined, by: undefined, options });
  const sorted = sortByColumns(list.filter(hasString), [strings]);
  const missing = list.filter((_, item) => !hasString(_, item));
  return options.nulls === 'first' ? missing.concat(sorted) : sorted.concat(missing);
}

/** `map` takes twice as long on a first call, since it looks at the type of each item that it stores. */
function gather(list: unknown[], order: Int32Array | number[]): unknown[] {
  const sorted = list.slice();
  for (let place = 0; place < sorted.length; place++) sorted[place] = list[order[place]!];
  return sorted;
}
