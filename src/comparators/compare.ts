// The comparator of the default order.

import { scanText } from '../kinds/text';
import { DEFAULT_ORDERING } from '../options/ordering';
import type { Sortable } from '../options/types';
import {
  charCodeAt,
  DIGIT,
  END_TRAITS,
  FLAG_BITS,
  knownTraits,
  learnsAt,
  PAST_END,
  PLAIN,
  unitAt,
} from '../scan/characters';
import { DIGIT_RANK } from '../scan/fold';
import { compareValues, type Label } from '../values/classes';
import { compareLabels } from '../values/labels';

/**
 * Compares in natural order: numbers by value, and case and accents only to break ties. Two strings give 0 only if
 * they are identical.
 *
 * @throws TypeError for a value that is not {@link Sortable}.
 * @example
 * ['img10', 'IMG2', 'img1'].sort(compare); // => ['img1', 'IMG2', 'img10']
 */
export function compare(a: Sortable, b: Sortable): number {
  if (typeof a !== 'string' || typeof b !== 'string') return compareValues(a, b, compareMixedLabels);

  // This loop is `glance` for the default order, in one piece. A program's first sort is mostly over before the engine
  // has optimised it, and until then a call costs more than the work that it does. Every doubt leaves by the one call
  // at the end, since V8 throws its optimised code away when it reaches a call that has not run before.
  const aLength = ('' + a).length;
  const bLength = ('' + b).length;
  let index = 0;
  for (; index < aLength && index < bLength; index++) {
    const x = charCodeAt.call(a, index);
    const y = charCodeAt.call(b, index);
    if (x === y) continue;
    const p = knownTraits[x]!;
    const q = knownTraits[y]!;
    if (!(p & q & PLAIN)) break;

    if ((p | q) & DIGIT) {
      const before = index > 0 ? knownTraits[charCodeAt.call(a, index - 1)]! : END_TRAITS;
      if (!(before & PLAIN)) break;
      if (((p & q) | before) & DIGIT) {
        // Both strings are in a number.
        const mayBeInZeros = !(before & DIGIT) || before >> FLAG_BITS === DIGIT_RANK;
        let left = p;
        let right = q;
        let end = index;
        while (left & right & DIGIT) {
          left = knownTraits[++end < aLength ? charCodeAt.call(a, end) : PAST_END]!;
          right = knownTraits[end < bLength ? charCodeAt.call(b, end) : PAST_END]!;
        }
        if (!(left & right & PLAIN)) {
          index = end;
          break;
        }
        const longer = (left & DIGIT) - (right & DIGIT);
        // The longer run is the greater number, unless it may still be in its leading zeros.
        if (longer && (longer > 0 ? p : q) >> FLAG_BITS === DIGIT_RANK && mayBeInZeros) break;
        // One digit in two scripts decides nothing.
        if (p === q) break;
        return longer || p - q;
      }
    }
    const order = (p >> FLAG_BITS) - (q >> FLAG_BITS);
    if (order) return order;
  }
  return compareInDoubt(a, b, index);
}

/** Each second glance is a deeper call, so only units near the start get one. */
const REACH_OF_RETRIES = 100;

/** Goes on from the `index` at which a string has ended, or at which a unit has left a doubt. */
function compareInDoubt(a: string, b: string, index: number): number {
  if (a === b) return 0;
  const p = knownTraits[unitAt(a, index)]!;
  const q = knownTraits[unitAt(b, index)]!;
  const hasDigit = (p | q) & DIGIT;
  // A plain unit of a text leaves no doubt, so one string has ended here, and it comes first.
  if (p & q & PLAIN && !hasDigit && p !== q) return p - q;
  // The doubt may only be that a unit here, or the one before a digit, has not been seen before. A second glance then
  // costs less than the scanner.
  const glancesAgain = (hasDigit || !p || !q) && index < REACH_OF_RETRIES && learnsAt(a, b, index);
  return glancesAgain ? compare(a, b) : scanText(a, b, DEFAULT_ORDERING);
}

const compareMixedLabels = (a: Label, b: Label): number => compareLabels(a, b, scanText, DEFAULT_ORDERING);
