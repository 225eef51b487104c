// What one entry of `by` picks from an item.

import { badValue } from '../errors/show';

export type Selector = (item: unknown) => unknown;

/** Gives none if `by` is not set. `allowed` is what the message for any other value asks for. */
export function selectorOf(by: unknown, allowed: string): Selector | undefined {
  if (by === undefined || typeof by === 'function') return by as Selector | undefined;
  if (typeof by !== 'string' && typeof by !== 'number' && typeof by !== 'symbol') throw badValue('by', by, allowed);
  return (item) => (item as Record<PropertyKey, unknown> | undefined)?.[by];
}
