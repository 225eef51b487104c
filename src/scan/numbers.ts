// Numbers are compared where they stand, digit by digit, so they have no length limit and never pass through a float.

import { DIGIT, digitOf, traitsAt, widthOf } from './characters';

/** A number found in a string. Its value is sign × 0.digits × 10^magnitude. */
export interface Numeral {
  /** -1, 0 or 1; twice that for an infinity. */
  sign: number;
  magnitude: number;
  /** The digits run from the first that is not zero, and may have separators between them. */
  from: number;
  to: number;
  /** How many zeros lead the whole part. */
  zeros: number;
  /** Where the text after the number starts. */
  end: number;
}

/** Reads the number that starts at `index`, if one does. It may fill and return `scratch`, to avoid allocating. */
export type NumberReader = (text: string, index: number, scratch: Numeral) => Numeral | undefined;

export function createNumeral(): Numeral {
  return { sign: 0, magnitude: 0, from: 0, to: 0, zeros: 0, end: 0 };
}

// Shared by every comparison, so their contents must not be relied on across a call to a user's function.
export const leftScratch = /* @__PURE__ */ createNumeral();
export const rightScratch = /* @__PURE__ */ createNumeral();

/** The default reader: a longest run of digits. */
export function readInteger(text: string, index: number, numeral: Numeral): Numeral | undefined {
  let traits = traitsAt(text, index);
  if (!(traits & DIGIT)) return undefined;
  let zeros = 0;
  let magnitude = 0;
  for (; digitOf(traits) === 0; zeros++) traits = traitsAt(text, (index += widthOf(traits)));
  numeral.from = index;
  for (; traits & DIGIT; magnitude++) traits = traitsAt(text, (index += widthOf(traits)));
  numeral.sign = magnitude && 1;
  numeral.magnitude = magnitude;
  numeral.zeros = zeros;
  numeral.to = numeral.end = index;
  return numeral;
}

/** Compares by value the number `x` in `a` with the number `y` in `b`. */
export function compareNumerals(a: string, x: Numeral, b: string, y: Numeral): number {
  if (x.sign !== y.sign || !x.sign) return x.sign - y.sign;
  let order = x.magnitude - y.magnitude;
  for (let i = x.from, j = y.from; !order && (i < x.to || j < y.to);) {
    // Digits that have run out go on as zeros: 1.5 is 1.50.
    const p = i < x.to ? traitsAt(a, i) : traitsAt('0', 0);
    const q = j < y.to ? traitsAt(b, j) : traitsAt('0', 0);
    if (!(p & DIGIT)) i++;
    else if (!(q & DIGIT)) j++;
    else {
      order = digitOf(p) - digitOf(q);
      i += widthOf(p);
      j += widthOf(q);
    }
  }
  return (order * x.sign) | 0; // Never -0, which the engine would allocate.
}
