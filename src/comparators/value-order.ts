// The comparison of one column's values, whatever their types.

import { show } from '../errors/show';
import { compareDebianLabels } from '../kinds/debian';
import { type KindName, kindOf } from '../kinds/names';
import { comparePath } from '../kinds/path';
import { compareByKeys } from '../kinds/scheme';
import { compareSemverLabels } from '../kinds/semver';
import { compareText } from '../kinds/text';
import { compareVersion } from '../kinds/version';
import { createOrdering, DEFAULT_ORDERING } from '../options/ordering';
import type { Column } from '../options/parse';
import type { Comparator, Options } from '../options/types';
import type { Ordering, StringOrder } from '../scan/ordering';
import { classIn, compareValues, isMissing, type Label, MISSING } from '../values/classes';
import { compareLabels, compareSpelled } from '../values/labels';
import { compare } from './compare';
import { comparePaths } from './compare-paths';

const STRING_ORDERS: Record<KindName, StringOrder> = {
  text: compareText,
  path: comparePath,
  version: compareVersion,
  semver: compareSemverLabels,
  debian: compareDebianLabels,
};

/** `compare` or `comparePaths`, if one of them has this order. They are the fastest, above all on a first call. */
export function readyMadeOrder({ kind = 'text' }: Options, ordering: Ordering): Comparator | undefined {
  if (ordering !== DEFAULT_ORDERING) return undefined;
  return kind === 'text' ? compare : kind === 'path' ? comparePaths : undefined;
}

export function createValueOrder({ options, by }: Column, ordering = createOrdering(options)): Comparator<unknown> {
  if (options.compare) return createOwnOrder(options.compare, options);
  const { kind = 'text', descending, nulls } = options;
  const compareStrings = typeof kind === 'string' ? STRING_ORDERS[kind] : compareByKeys(kind.keyOf);
  const compareTwoStrings = readyMadeOrder(options, ordering) ?? compareStrings;
  const { spellsNumbers } = kindOf(kind);
  const direction = descending ? -1 : 1;
  const compareMixed = spellsNumbers ? compareSpelled : compareLabels;
  const labelOrder = (a: Label, b: Label): number => compareMixed(a, b, compareStrings, ordering);

  function compareAny(a: unknown, b: unknown): number {
    const isReversed = Math.max(classIn(by, a), classIn(by, b)) === MISSING ? nulls === 'first' : descending;
    return isReversed ? compareValues(b, a, labelOrder) : compareValues(a, b, labelOrder);
  }

  // Most columns hold values of one type, so two strings, two numbers and two dates each have a short way.
  return (a, b) => {
    if (typeof a === 'string' && typeof b === 'string') {
      return descending ? compareTwoStrings(b, a, ordering) : compareTwoStrings(a, b, ordering);
    }
    let difference = NaN;
    if (typeof a === 'number' && typeof b === 'number' && !spellsNumbers) difference = a - b;
    else if (a instanceof Date && b instanceof Date) difference = a.getTime() - b.getTime();
    if (difference === 0) return 0;
    return difference > 0 ? direction : difference < 0 ? -direction : compareAny(a, b);
  };
}

/** The user's comparator never sees a missing value. */
function createOwnOrder(
  compareOwn: (a: unknown, b: unknown) => unknown,
  { descending, nulls }: Options,
): Comparator<unknown> {
  return (a, b) => {
    const [x, y] = [Number(isMissing(a)), Number(isMissing(b))];
    if (x || y) return nulls === 'first' ? y - x : x - y;
    const order = descending ? compareOwn(b, a) : compareOwn(a, b);
    if (typeof order === 'number' && !isNaN(order)) return order;
    throw new TypeError(`The function in "compare" must return a number, but gave ${show(order)} for ${show([a, b])}`);
  };
}
