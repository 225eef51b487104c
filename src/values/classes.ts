// Values of different types sort by class: labels (strings, numbers, bigints), dates, booleans, missing values.

import { show, typeName } from '../errors/show';

export type Label = string | number | bigint;

const LABEL = 0;
export const DATE = 1;
export const BOOLEAN = 2;
export const MISSING = 3;

export const isMissing = (value: unknown): boolean =>
  value === null ||
  value === undefined ||
  value !== value ||
  (typeof value === 'object' && typeName(value) === 'Date' && isNaN(amountOf(value)));

/** Throws for a value that has no place in the order. */
function classOf(value: unknown): number {
  if (value === null || value === undefined || value !== value) return MISSING;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return LABEL;
  if (typeof value === 'boolean') return BOOLEAN;
  // The first test is fast, and the second finds the dates of other realms.
  if (value instanceof Date || typeName(value) === 'Date') return isNaN(amountOf(value)) ? MISSING : DATE;
  throw new TypeError(`Cannot sort a value of type ${typeName(value)}: use the "by" option, or "compare"`);
}

/** The same for a value that `by` may have picked, so that the error can say what to change there. */
export function classIn(by: unknown, value: unknown): number {
  try {
    return classOf(value);
  } catch (error) {
    if (by === undefined) throw error;
  }
  const isFunction = typeof by === 'function';
  const remedy =
    isFunction && Array.isArray(value)
      ? 'to sort by several values, give "by" a list of columns, as in by: [first, second]'
      : 'give "by" a function that picks a sortable value, or give the column a "compare"';
  const source = isFunction ? 'from the function in "by"' : `in the property ${show(by)}`;
  throw new TypeError(`Cannot sort a value of type ${typeName(value)} ${source}: ${remedy}`);
}

/** The number by which a value that is not a string sorts within its type. A long bigint is rounded. */
export function amountOf(value: unknown): number {
  return value instanceof Date ? value.getTime() : Number(value);
}

/** Ascending order, with missing values last. */
export function compareValues(a: unknown, b: unknown, compareLabels: (a: Label, b: Label) => number): number {
  const valueClass = classOf(a);
  const order = valueClass - classOf(b);
  if (order || valueClass === MISSING) return order;
  return valueClass === LABEL ? compareLabels(a as Label, b as Label) : amountOf(a) - amountOf(b);
}
