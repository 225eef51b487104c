// Numbers in the formats that know only the digits 0 to 9. An empty run is 0.

import { charCodeAt, unitAt } from '../scan/characters';
import { DIGIT_NINE, DIGIT_ZERO } from '../scan/units';

export const isDigit = (unit: number): boolean => unit >= DIGIT_ZERO && unit <= DIGIT_NINE;

export const digitsEnd = (text: string, index: number): number => {
  while (isDigit(unitAt(text, index))) index++;
  return index;
};

export const zerosEnd = (text: string, index: number, end: number): number => {
  while (index < end && charCodeAt.call(text, index) === DIGIT_ZERO) index++;
  return index;
};

/** Compares by value the digits of `a` from `i` up to `aEnd` with a like range of `b`. */
export const compareDigits = (a: string, i: number, aEnd: number, b: string, j: number, bEnd: number): number => {
  i = zerosEnd(a, i, aEnd);
  j = zerosEnd(b, j, bEnd);
  let order = aEnd - i - (bEnd - j);
  for (; !order && i < aEnd; i++, j++) order = charCodeAt.call(a, i) - charCodeAt.call(b, j);
  return order;
};
