// `first` and `last`, which pin items to the ends of a list.

import { badValue, typeName } from '../errors/show';
import { amountOf, isMissing } from '../values/classes';
import type { Options, Pin } from './types';

const TYPES_OF_PINS = ['String', 'Number', 'BigInt', 'Boolean', 'Date', 'RegExp'];

export function checkPins(name: string, pins: unknown): void {
  const allowed = 'a list of values and regular expressions';
  if (!Array.isArray(pins)) throw badValue(name, pins, allowed);
  for (const pin of pins) {
    if (isMissing(pin)) throw badValue(name, pins, allowed, '. The option "nulls" places missing values');
    if (!TYPES_OF_PINS.includes(typeName(pin))) throw badValue(name, pins, allowed);
  }
}

/**
 * Gives a function from a value to its rank, which decides before the value itself does, and always ascends. There is
 * none if nothing is pinned.
 */
export function createPinRanks({ first, last, nulls }: Options): ((value: unknown) => number) | undefined {
  if (!first?.length && !last?.length) return undefined;
  const tests = [...(first ?? []), ...(last ?? [])].map(testOf);
  const unpinned = (first?.length ?? 0) - 0.5;
  return (value) => {
    if (isMissing(value)) return nulls === 'first' ? -1 : tests.length;
    const rank = tests.findIndex((matches) => matches(value));
    return rank < 0 ? unpinned : rank;
  };
}

function testOf(pin: Pin): (value: unknown) => boolean {
  if (typeName(pin) === 'RegExp') {
    // `search` starts at 0 whatever the flags are, and the copy leaves the caller's pattern untouched.
    const pattern = new RegExp(pin as RegExp);
    return (value) => typeof value === 'string' && value.search(pattern) >= 0;
  }
  if (typeName(pin) !== 'Date') return (value) => value === pin;
  const time = amountOf(pin);
  return (value) => typeName(value) === 'Date' && amountOf(value) === time;
}
