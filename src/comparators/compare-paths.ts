// The comparator of paths in the default order.

import { compareFoldedUnits } from '../alpha/folded';
import { comparePath, glanceAtPaths, scanPath } from '../kinds/path';
import { DEFAULT_ORDERING } from '../options/ordering';
import type { Sortable } from '../options/types';
import { charCodeAt, DIGIT, FLAG_BITS, knownTraits, PLAIN, SPLITS_PATH } from '../scan/characters';
import { compareValues, type Label } from '../values/classes';
import { compareLabels } from '../values/labels';

/**
 * Compares file names and paths: a folder's contents stay together, and a name precedes its variants.
 *
 * @throws TypeError for a value that is not {@link Sortable}.
 * @example
 * ['a (2).txt', 'a b/c', 'a.txt', 'a/z'].sort(comparePaths); // => ['a/z', 'a.txt', 'a (2).txt', 'a b/c']
 */
export function comparePaths(a: Sortable, b: Sortable): number {
  if (typeof a !== 'string' || typeof b !== 'string') return compareValues(a, b, compareMixedLabels);

  // From their first difference up to the next digit, dot or separator, two paths compare as plain text does. That
  // settles most comparisons, so it has a loop of the same shape as the one in `compare`.
  const aLength = ('' + a).length;
  const bLength = ('' + b).length;
  let index = 0;
  for (let hasDiffered = false; index < aLength && index < bLength; index++) {
    const x = charCodeAt.call(a, index);
    const y = charCodeAt.call(b, index);
    if (x === y && !hasDiffered) continue;
    hasDiffered = true;
    const p = knownTraits[x]!;
    const q = knownTraits[y]!;
    if (!(p & q & PLAIN) || (p | q) & (DIGIT | SPLITS_PATH)) break;
    const order = (p >> FLAG_BITS) - (q >> FLAG_BITS);
    if (order) return order;
  }
  return compareFrom(a, b, index);
}

const compareFrom = (a: string, b: string, index: number): number =>
  glanceAtPaths(a, b, compareFoldedUnits, index) || scanPath(a, b, DEFAULT_ORDERING);

const compareMixedLabels = (a: Label, b: Label): number => compareLabels(a, b, comparePath, DEFAULT_ORDERING);
