// The values of one column, read once for all the items.

import { createValueOrder, readyMadeOrder } from '../comparators/value-order';
import { createOrdering } from '../options/ordering';
import type { Column } from '../options/parse';
import { createPinRanks } from '../options/pins';
import type { Comparator, Options, VersionScheme } from '../options/types';
import type { Ordering } from '../scan/ordering';
import { BOOLEAN, classIn, DATE, MISSING } from '../values/classes';
import { FEWEST_IN_LONG_LIST } from './by-comparator';

export interface ColumnValues {
  values: unknown[];
  /** The types that occur among the values, as a set of bits. */
  types: number;
  /** Whether it has the default order, as text or as paths and in either direction. */
  hasDefaultOrder: boolean;
  options: Options;
  ordering: Ordering;
  compareValues: Comparator<unknown>;
  compareItems: Comparator<number>;
}

// A bit for each type of value, in the order of the classes. The first three are labels, which can interleave.
export const NUMBERS = 1;
export const BIGINTS = 2;
export const STRINGS = 4;
const DATES = 8;
const BOOLEANS = 16;
export const MISSING_VALUES = 32;
/** The type of all values in a column that has a comparator of its own. */
export const UNKNOWN = 64;

/** A column with pins becomes two, of which the first has the ranks. */
export function readColumns(list: unknown[], columns: Column[]): ColumnValues[] {
  const all: ColumnValues[] = [];
  for (const column of columns) {
    const read = readColumn(list, column);
    const rankOf = createPinRanks(column.options);
    if (rankOf)
      all.push(readColumn(Array.from(read.values, rankOf), { select: undefined, by: undefined, options: {} }));
    all.push(read);
  }
  return all;
}

/** Throws for a value that has no place in the order, even if no comparison would reach it. */
export function readColumn(list: unknown[], column: Column): ColumnValues {
  const { select, by, options } = column;
  if (typeof options.kind === 'object' && list.length < FEWEST_IN_LONG_LIST) {
    column = { ...column, options: { ...options, kind: keepingKeys(options.kind) } };
  }
  // `map` skips holes, which then read as missing values.
  const values = select ? list.map((item) => select(item)) : list;
  const ordering = createOrdering(options);
  const types = options.compare ? UNKNOWN | MISSING_VALUES : typesIn(values, by);
  const readyMade = readyMadeOrder(options, ordering) as Comparator<unknown> | undefined;
  const hasDefaultOrder = readyMade !== undefined;
  const isReadyMade = hasDefaultOrder && types === STRINGS && !options.descending;
  const compareValues = isReadyMade ? readyMade : createValueOrder(column, ordering);
  const compareItems = (i: number, j: number): number => compareValues(values[i], values[j]);
  return { values, types, hasDefaultOrder, options, ordering, compareValues, compareItems };
}

/** A short list is sorted by the comparator, which would make the key of a label anew for nearly every comparison. */
function keepingKeys(scheme: VersionScheme): VersionScheme {
  const keys = new Map<string, string>();
  function keyOf(label: string): string {
    let key = keys.get(label);
    if (key === undefined) keys.set(label, (key = scheme.keyOf(label)));
    return key;
  }
  return { ...scheme, keyOf };
}

function typesIn(values: unknown[], by: unknown): number {
  let types = 0;
  for (let item = 0; item < values.length; item++) {
    const value = values[item];
    types |= typeof value === 'string' ? STRINGS : typeOf(value, by);
  }
  return types;
}

export function typeOf(value: unknown, by?: unknown): number {
  const valueClass = classIn(by, value);
  if (valueClass === MISSING) return MISSING_VALUES;
  if (valueClass === DATE) return DATES;
  if (valueClass === BOOLEAN) return BOOLEANS;
  return typeof value === 'string' ? STRINGS : typeof value === 'number' ? NUMBERS : BIGINTS;
}
