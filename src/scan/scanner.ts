// The scanner for alpha orders that rank single code points. It walks both strings once and allocates nothing.

import { CAPITAL, DROPPED, END_TRAITS, LETTER, rankOf, traitsAt, widthOf } from './characters';
import { DIGIT_RANK } from './fold';
import { compareNumerals, leftScratch, type Numeral, rightScratch } from './numbers';
import { type Ordering, type Scanner, TIES } from './ordering';
import { DIGIT_ZERO } from './units';

/** Makes the scanner for the folded or the ordinal order. */
export function createScanner(folds: boolean): Scanner {
  return (a, aStart, aEnd, b, bStart, bEnd, ordering, scope) => {
    let spelling = 0;
    let zeros = 0;
    let i = aStart;
    let j = bStart;
    for (;;) {
      const p = i < aEnd ? traitsAt(a, i) : END_TRAITS;
      const q = j < bEnd ? traitsAt(b, j) : END_TRAITS;
      if (folds && (p | q) & DROPPED) {
        if (p & DROPPED) i++;
        else j++;
        continue;
      }
      if (p === END_TRAITS || q === END_TRAITS) {
        if (p !== q) return p - q;
        if (!(scope & TIES) || !ordering.tieBreak) return 0;
        return spelling || zeros || compareCodePoints(a, aStart, aEnd, b, bStart, bEnd);
      }

      const x = p & LETTER ? undefined : ordering.readNumber(a, i, leftScratch);
      const y = q & LETTER ? undefined : ordering.readNumber(b, j, rightScratch);
      if (x && y) {
        zeros ||= compareZeros(x, y, ordering);
        const order = compareNumerals(a, x, b, y) || (ordering.eagerZeros ? zeros : 0);
        if (order) return order;
        i = x.end;
        j = y.end;
      } else {
        // Against text, a number stands where `0` would.
        const order = folds
          ? (x ? DIGIT_RANK : rankOf(p)) - (y ? DIGIT_RANK : rankOf(q))
          : (x ? DIGIT_ZERO : a.codePointAt(i)!) - (y ? DIGIT_ZERO : b.codePointAt(j)!);
        if (order) return order;
        spelling ||= (p & CAPITAL) - (q & CAPITAL);
        i += widthOf(p);
        j += widthOf(q);
      }
    }
  };
}

/** Compares the leading zeros of two numbers that have the same value. */
export function compareZeros(x: Numeral, y: Numeral, ordering: Ordering): number {
  return ((x.zeros - y.zeros) * ordering.zeroOrder) | 0; // Never -0, which the engine would allocate.
}

/** The last tie-break, which leaves only identical strings equal. */
export function compareCodePoints(a: string, i: number, aEnd: number, b: string, j: number, bEnd: number): number {
  // Equal pairs end in equal units, so the walk can go unit by unit.
  for (; i < aEnd && j < bEnd; i++, j++) {
    const order = a.codePointAt(i)! - b.codePointAt(j)!;
    if (order) return order;
  }
  return aEnd - i - (bEnd - j);
}
