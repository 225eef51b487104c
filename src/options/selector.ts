// What `by`, or another option that names a property, picks from an item.

import { badValue } from '../errors/show';

export type Selector = (item: unknown) => unknown;
type Row = Record<PropertyKey, unknown> | undefined;

/** Gives none if the option is not set. `allowed` is what the message for any other value asks for. */
export function selectorOf(given: unknown, allowed: string, option = 'by'): Selector | undefined {
  if (given === undefined || typeof given === 'function') return given as Selector | undefined;
  if (typeof given === 'string' && given.includes('.')) return dottedSelector(given);
  if (typeof given === 'string' || typeof given === 'number' || typeof given === 'symbol') {
    return (item) => (item as Row)?.[given];
  }
  throw badValue(option, given, allowed);
}

/** A property that has the whole name wins. Otherwise the name is a path through nested objects. */
function dottedSelector(name: string): Selector {
  const steps = name.split('.');
  return (item) =>
    name in Object(item) ? (item as Row)![name] : steps.reduce((value, step) => (value as Row)?.[step], item);
}
