// Values of different types sort by class: labels (strings, numbers, bigints), dates, booleans, missing values.

import { typeName } from '../show';

export type Label = string | number | bigint;

const LABEL = 0;
const DATE = 1;
const BOOLEAN = 2;
export const MISSING = 3;

/** Throws for a value that has no place in the order. */
export function classOf(value: unknown): number {
  if (value === null || value === undefined || value !== value) return MISSING;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return LABEL;
  if (typeof value === 'boolean') return BOOLEAN;
  const type = typeName(value);
  if (type === 'Date') return isNaN(+value) ? MISSING : DATE;
  throw new TypeError(`Cannot sort a value of type ${type}: use the "by" option`);
}

/** Ascending order, with missing values last. */
export function compareValues(a: unknown, b: unknown, compareLabels: (a: Label, b: Label) => number): number {
  const valueClass = classOf(a);
  const order = valueClass - classOf(b);
  if (order || valueClass === MISSING) return order;
  return valueClass === LABEL ? compareLabels(a as Label, b as Label) : +a! - +b!;
}
