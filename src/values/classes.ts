// Values of different types sort by class: labels (strings, numbers, bigints), dates, booleans, missing values.

import { show, typeName } from '../errors/show';

export type Label = string | number | bigint;

const LABEL = 0;
export const DATE = 1;
export const BOOLEAN = 2;
export const MISSING = 3;

/** Throws for a value that has no place in the order. */
function classOf(value: unknown): number {
  if (value === null || value === undefined || value !== value) return MISSING;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return LABEL;
  if (typeof value === 'boolean') return BOOLEAN;
  // The first test is fast, and the second finds the dates of other realms.
  if (value instanceof Date || typeName(value) === 'Date') return isNaN(amountOf(value)) ? MISSING : DATE;
  throw new TypeError(`Cannot sort a value of type ${typeName(value)}: use the "by" option`);
}

/** The same for a value that may have been read from a property, which the error then names. */
export function classIn(property: PropertyKey | undefined, value: unknown): number {
  try {
    return classOf(value);
  } catch (error) {
    if (property === undefined) throw error;
  }
  const remedy = 'give "by" a function that picks a sortable value';
  throw new TypeError(`Cannot sort a value of type ${typeName(value)} in the property ${show(property)}: ${remedy}`);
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
