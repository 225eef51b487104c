// The fast path. Most comparisons are settled by the few units around the first place where the strings differ.
// Whatever is in doubt there, a unit that has not been seen before included, is left to the scanner.

import { charCodeAt, DIGIT, digitOf, END_TRAITS, knownTraits, lengthOf, PLAIN, traitsAt, unitAt } from './characters';

/** What a glance at one place tells: the order, 0 if in doubt, or undefined if the two units there rank alike. */
type GlanceResult = number | undefined;

/** Ranks the units `x` and `y` at `index`, whose traits are known. A digit stands for a number. */
export type UnitOrder = (x: number, y: number, a: string, b: string, index: number) => GlanceResult;

/** Gives the order of two strings if their first difference settles it, as in `img2` and `img10`, and otherwise 0. */
export const glance = (a: string, b: string, compareUnits: UnitOrder): number => {
  const aLength = lengthOf(a);
  const bLength = lengthOf(b);
  let index = 0;
  for (; index < aLength && index < bLength; index++) {
    const x = charCodeAt.call(a, index);
    const y = charCodeAt.call(b, index);
    if (x === y) continue;
    const order = glanceAt(a, b, index, x, y, compareUnits);
    if (order !== undefined) return order;
  }
  return aLength === bLength ? 0 : (glanceAt(a, b, index, unitAt(a, index), unitAt(b, index), compareUnits) ?? 0);
};

/** Looks at the different units `x` and `y` at `index`. All the units before them rank alike. */
export const glanceAt = (
  a: string,
  b: string,
  index: number,
  x: number,
  y: number,
  compareUnits: UnitOrder,
): GlanceResult => {
  const p = knownTraits[x]!;
  const q = knownTraits[y]!;
  if (!(p & q & PLAIN)) return inDoubt(a, b, index);
  if ((p | q) & DIGIT) {
    const before = index ? knownTraits[charCodeAt.call(a, index - 1)]! : END_TRAITS;
    if (!(before & PLAIN)) return inDoubt(a, b, index);
    if (((p & q) | before) & DIGIT) return glanceAtNumbers(a, b, index, p, q, before);
  }
  return compareUnits(x, y, a, b, index);
};

/** Compares two digit runs that first differ at `index`, given the traits there and just before. */
const glanceAtNumbers = (a: string, b: string, index: number, p: number, q: number, before: number): number => {
  let left = p;
  let right = q;
  while (left & right & DIGIT) {
    left = knownTraits[unitAt(a, ++index)]!;
    right = knownTraits[unitAt(b, index)]!;
  }
  if (!(left & right & PLAIN)) return inDoubt(a, b, index);
  if (!((left | right) & DIGIT)) return p - q;
  // The longer run is the greater number, unless it may still be in its leading zeros.
  return digitOf(left & DIGIT ? p : q) || (before & DIGIT && digitOf(before)) ? (left & DIGIT) - (right & DIGIT) : 0;
};

/** Leaves the comparison to the scanner, and learns the units around `index` for the next time. */
function inDoubt(a: string, b: string, index: number): 0 {
  traitsAt(a, index);
  traitsAt(b, index);
  if (index > 0) traitsAt(a, index - 1);
  return 0;
}
