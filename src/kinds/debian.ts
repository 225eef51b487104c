// The order of dpkg. A label is `epoch:upstream-revision`, and the epoch and the revision are optional.

import { charCodeAt, lengthOf, unitAt } from '../scan/characters';
import type { Ordering } from '../scan/ordering';
import { CAPITAL_A, CAPITAL_Z, COLON, HYPHEN, SMALL_A, SMALL_Z, TILDE } from '../scan/units';
import { compareDigits, digitsEnd, isDigit } from './ascii-numbers';
import { compareText } from './text';

// The weight of a letter is its code, and that of any other character is its code point plus `NON_LETTER`.
export const TILDE_WEIGHT = -1;
export const END_WEIGHT = 0;
export const NON_LETTER = 0x100;

export function compareDebianLabels(a: string, b: string, ordering: Ordering): number {
  const i = upstreamStart(a);
  const j = upstreamStart(b);
  const aEnd = upstreamEnd(a);
  const bEnd = upstreamEnd(b);
  return (
    compareDigits(a, 0, epochEnd(i), b, 0, epochEnd(j)) ||
    compareParts(a, i, aEnd, b, j, bEnd) ||
    compareParts(a, aEnd + 1, lengthOf(a), b, bEnd + 1, lengthOf(b)) ||
    (ordering.tieBreak ? compareText(a, b, ordering) : 0)
  );
}

/** Compares texts and numbers in turn. A part that runs out goes on with empty texts and zeros. */
function compareParts(a: string, i: number, aEnd: number, b: string, j: number, bEnd: number): number {
  while (i < aEnd || j < bEnd) {
    // Equal pairs end in equal units, so the walk can go unit by unit.
    for (; ; i++, j++) {
      const weight = weightAt(a, i, aEnd);
      const order = weight - weightAt(b, j, bEnd);
      if (order) return order;
      if (weight === END_WEIGHT) break;
    }
    const aStop = digitsEnd(a, i);
    const bStop = digitsEnd(b, j);
    const order = compareDigits(a, i, aStop, b, j, bStop);
    if (order) return order;
    i = aStop;
    j = bStop;
  }
  return 0;
}

/** The weight of the code point at `index`, in a part that stops at `end`. A digit ends a text too. */
export const weightAt = (label: string, index: number, end: number): number => {
  if (index >= end) return END_WEIGHT;
  const unit = charCodeAt.call(label, index);
  if (isDigit(unit)) return END_WEIGHT;
  if (unit === TILDE) return TILDE_WEIGHT;
  const isLetter = (unit >= SMALL_A && unit <= SMALL_Z) || (unit >= CAPITAL_A && unit <= CAPITAL_Z);
  return isLetter ? unit : NON_LETTER + (unit < 0xd800 ? unit : label.codePointAt(index)!);
};

export const upstreamStart = (label: string): number => {
  const end = digitsEnd(label, 0);
  return end > 0 && unitAt(label, end) === COLON ? end + 1 : 0;
};

/** Where the epoch ends, given where the upstream version starts. */
export const epochEnd = (upstream: number): number => Math.max(upstream - 1, 0);

/** The place of the last hyphen, or else the end. */
export const upstreamEnd = (label: string): number => {
  let index = lengthOf(label) - 1;
  while (index >= 0 && charCodeAt.call(label, index) !== HYPHEN) index--;
  return index < 0 ? lengthOf(label) : index;
};
