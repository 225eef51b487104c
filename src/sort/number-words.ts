// The words of numbers: those in strings that are too long or too rich for a code, and those that are values.

import { DIGIT, digitOf, traitsAt, widthOf } from '../scan/characters';
import type { Numeral } from '../scan/numbers';

/** Each word reads its number from the start, so the rest of a longer one is left to the comparator. */
export const MAX_NUMBER_WORDS = 4;

const MAX_MAGNITUDE = 500;
const FIRST_WORD_DIGITS = 6;
const LATER_WORD_DIGITS = 9;

/**
 * The next word of a number in a string, after `taken` others. The first word has the magnitude and a few digits, and
 * the later ones have more digits. A word is odd if another one follows.
 */
export function numeralWord(text: string, { sign, magnitude, from, to }: Numeral, taken: number): number {
  if (sign === 0) return 0;
  if (Math.abs(magnitude) > MAX_MAGNITUDE) return magnitude > 0 ? sign * 0x7fffffff : sign;

  const last = FIRST_WORD_DIGITS + taken * LATER_WORD_DIGITS;
  const first = taken === 0 ? 0 : last - LATER_WORD_DIGITS;
  let value = taken === 0 ? magnitude + MAX_MAGNITUDE + 1 : 0;
  let place = 0;
  for (let index = from, traits; index < to; index += widthOf(traits)) {
    traits = traitsAt(text, index);
    if (!(traits & DIGIT)) continue;
    if (place >= last && digitOf(traits) > 0) return sign * (2 * value + 1);
    if (place >= first && place < last) value = value * 10 + digitOf(traits);
    place++;
  }
  // Digits that have run out go on as zeros: 1.5 is 1.50.
  for (; place < last; place++) value *= 10;
  return sign * 2 * value;
}

// The bits of a float are in the order of its value, once those of a negative one are flipped. Adding 0 turns -0 to 0.
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function highWord(amount: number): number {
  float.setFloat64(0, amount + 0);
  return float.getInt32(0) ^ (amount < 0 ? 0x7fffffff : 0);
}

export function lowWord(amount: number): number {
  float.setFloat64(0, amount);
  return float.getInt32(4) ^ (amount < 0 ? 0x7fffffff : 1 << 31);
}
