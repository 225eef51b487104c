// The values of one column, read once for all the items.

import { createValueOrder } from '../comparators/value-order';
import type { Column } from '../options/parse';
import { createRules } from '../options/to-rules';
import type { Comparator, Options } from '../options/types';
import type { Rules } from '../scan/rules';
import { BOOLEAN, classIn, DATE, MISSING } from '../values/classes';

export interface ColumnValues {
  values: unknown[];
  /** The types that occur among the values, as a set of bits. */
  types: number;
  options: Options;
  rules: Rules;
  compareItems: Comparator<number>;
}

// A bit for each type of value, in the order of the classes. The first three are labels, which can interleave.
export const NUMBERS = 1;
export const BIGINTS = 2;
export const STRINGS = 4;
export const DATES = 8;
export const BOOLEANS = 16;
export const MISSING_VALUES = 32;

/** Throws for a value that has no place in the order, even if no comparison would reach it. */
export function readColumn(list: unknown[], column: Column): ColumnValues {
  const { select, property, options } = column;
  // `map` skips holes, which then read as missing values.
  const values = select ? list.map((item) => select(item)) : list;
  const rules = createRules(options);
  const compare = createValueOrder(column, rules);
  const compareItems = (i: number, j: number): number => compare(values[i], values[j]);
  return { values, types: typesIn(values, property), options, rules, compareItems };
}

function typesIn(values: unknown[], property?: PropertyKey): number {
  let types = 0;
  for (let item = 0; item < values.length; item++) {
    const value = values[item];
    types |= typeof value === 'string' ? STRINGS : typeOf(value, property);
  }
  return types;
}

export function typeOf(value: unknown, property?: PropertyKey): number {
  const valueClass = classIn(property, value);
  if (valueClass === MISSING) return MISSING_VALUES;
  if (valueClass === DATE) return DATES;
  if (valueClass === BOOLEAN) return BOOLEANS;
  return typeof value === 'string' ? STRINGS : typeof value === 'number' ? NUMBERS : BIGINTS;
}
