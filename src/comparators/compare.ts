// The comparator of the default order.

import { compareFoldedCharacters } from '../alpha/folded';
import { scanText } from '../kinds/text';
import { DEFAULT_ORDERING } from '../options/ordering';
import type { Sortable } from '../options/types';
import { charCodeAt, DIGIT, END_TRAITS, FLAG_BITS, knownTraits, PAST_END, PLAIN } from '../scan/characters';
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

  // This is `glance` for the default order, written as hot code (see docs/contributing.md). It skips what the strings
  // share, and decides at the first difference if it is sure. Every doubt leaves by the one call at the end.
  const aLength = ('' + a).length;
  const bLength = ('' + b).length;
  let index = 0;
  for (; ; index++) {
    let x = 0;
    let y = 0;
    for (; index < aLength && index < bLength; index++) {
      x = charCodeAt.call(a, index);
      y = charCodeAt.call(b, index);
      if (x !== y) break;
    }
    if (x === y) break;
    const p = knownTraits[x]!;
    const q = knownTraits[y]!;
    if (!(p & q & PLAIN)) break;
    const order = (p >> FLAG_BITS) - (q >> FLAG_BITS);
    if (!((p | q) & DIGIT)) {
      if (order) return order;
      continue;
    }

    // The first units that are not both digits.
    let left: number;
    let right: number;
    let end = index + (p & q & DIGIT ? 1 : 0);
    do {
      left = knownTraits[end < aLength ? charCodeAt.call(a, end) : PAST_END]!;
      right = knownTraits[end < bLength ? charCodeAt.call(b, end) : PAST_END]!;
      end++;
    } while (left & right & DIGIT);
    const before = index > 0 ? knownTraits[charCodeAt.call(a, index - 1)]! : END_TRAITS;
    const followsDigit = before & DIGIT;
    const followsZero = before >> FLAG_BITS === DIGIT_RANK;
    // If both strings are in a number, the longer run is the greater one, unless it may still be in its leading zeros.
    const lengthOrder = (left & DIGIT) - (right & DIGIT);
    const longer = (p & q & DIGIT) | followsDigit ? lengthOrder : 0;
    const mayBeInZeros = (longer > 0 ? p : q) >> FLAG_BITS === DIGIT_RANK && (followsZero || !followsDigit);
    // With no `order`, the units are one digit in two scripts.
    if (!(before & left & right & PLAIN) || !order || (longer && mayBeInZeros)) break;
    return longer || order;
  }
  return compareInDoubt(a, b, index);
}

const compareInDoubt = (a: string, b: string, index: number): number =>
  a === b ? 0 : compareFoldedCharacters(a, b, index, DIGIT) || scanText(a, b, DEFAULT_ORDERING);

const compareMixedLabels = (a: Label, b: Label): number => compareLabels(a, b, scanText, DEFAULT_ORDERING);
