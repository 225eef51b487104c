// The comparator of paths in the default order.

import { compareFoldedCharacters, compareFoldedUnits } from '../alpha/folded';
import { comparePath, glanceAtPaths, scanPath } from '../kinds/path';
import { DEFAULT_ORDERING } from '../options/ordering';
import type { Sortable } from '../options/types';
import { charCodeAt, DIGIT, FLAG_BITS, knownTraits, PLAIN, SPLITS_PATH } from '../scan/characters';
import { glanceAt } from '../scan/glance';
import { BACKSLASH, SLASH } from '../scan/units';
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

  // Two paths compare as plain text does, unless they differ in a dot or a separator. That settles most comparisons,
  // so it is written out here as hot code (see docs/contributing.md).
  const aLength = ('' + a).length;
  const bLength = ('' + b).length;
  let index = 0;
  let x = 0;
  let y = 0;
  for (; index < aLength && index < bLength; index++) {
    x = charCodeAt.call(a, index);
    y = charCodeAt.call(b, index);
    if (x !== y) break;
  }
  while (index < aLength && index < bLength) {
    const p = knownTraits[x]!;
    const q = knownTraits[y]!;
    // A digit in only one of the paths can change what a dot before it means.
    if (!(p & q & PLAIN) || (p | q) & SPLITS_PATH || (p ^ q) & DIGIT) break;
    const order = p & DIGIT ? glanceAt(a, b, index, x, y, compareFoldedUnits) : (p >> FLAG_BITS) - (q >> FLAG_BITS);
    if (order) return order;
    if (p & DIGIT) break;
    // The units tie, as `A` and `a` do. That outranks any later segment, so this search stops at a separator.
    for (index++; index < aLength && index < bLength; index++) {
      x = charCodeAt.call(a, index);
      y = charCodeAt.call(b, index);
      if (x !== y || x === SLASH || x === BACKSLASH) break;
    }
  }
  return compareInDoubt(a, b, index);
}

const compareInDoubt = (a: string, b: string, index: number): number =>
  glanceAtPaths(a, b, compareFoldedUnits, index) ||
  compareFoldedCharacters(a, b, index, DIGIT | SPLITS_PATH) ||
  scanPath(a, b, DEFAULT_ORDERING);

const compareMixedLabels = (a: Label, b: Label): number => compareLabels(a, b, comparePath, DEFAULT_ORDERING);
