// One call of a numeric collator on two whole strings compares all their texts and numbers, as long as it reads numbers
// as we do.

import { charCodeAt, lengthOf } from '../scan/characters';
import type { TextOrder } from '../scan/ordering';

/**
 * Digits of other scripts, which it does not join to a run of ours; the numerals and squared signs that it weighs like
 * digits, such as a raised zero; and the keycap mark, which can make an emoji of a digit.
 */
const ODD_NUMERAL = /[^\P{N}0-9]|[\u20e3\u32c0-\u33ff\u{1f100}-\u{1f1ad}]/u;

/** A numeric collator cuts a number of more digits than this in two. */
const MAX_DIGITS = 254;
const LONG_NUMBER = /(?:^|\D)\d{255}/;

/** 1 for each UTF-16 unit that is known not to be an odd numeral, or half of one. */
const isHarmless = /* @__PURE__ */ commonLetters();

/** ASCII, the alphabets from Latin to Arabic, kana and Han. They need not wait for the pattern to compile. */
function commonLetters(): Uint8Array {
  return new Uint8Array(0x10000).fill(1, 0, 0x80).fill(1, 0xc0, 0x660).fill(1, 0x3040, 0x3100).fill(1, 0x4e00, 0xa000);
}

// A sort mostly changes only one of the two strings from each comparison to the next.
let lastLeft = '';
let lastRight = '';

/** Whether a numeric collator finds the same numbers in both strings as we do. */
export const havePlainNumbers = (a: string, b: string): boolean => {
  if (!(a === lastLeft || hasPlainNumbers(a)) || !(b === lastRight || hasPlainNumbers(b))) return false;
  lastLeft = a;
  lastRight = b;
  return true;
};

const hasPlainNumbers = (text: string): boolean => {
  const length = lengthOf(text);
  for (let index = 0; index < length; index++) {
    if (!isHarmless[charCodeAt.call(text, index)] && isOddAt(text, index)) return false;
  }
  return length <= MAX_DIGITS || !LONG_NUMBER.test(text);
};

function isOddAt(text: string, index: number): boolean {
  const codePoint = text.codePointAt(index)!;
  if (codePoint >= 0x80 && ODD_NUMERAL.test(String.fromCodePoint(codePoint))) return true;
  if (codePoint < 0xd800 || (codePoint > 0xdbff && codePoint <= 0xffff)) isHarmless[codePoint] = 1;
  return false;
}

/** A locale that moves the digits, such as `en-US-u-va-posix`, leaves the place of numbers where it was. */
export function placesNumbersAsDigits(compareNumeric: TextOrder): boolean {
  const ascending = ['/', '0', '9', '10', '9876543210', '10123456789', 'a'];
  return ascending.slice(1).every((text, n) => compareNumeric(ascending[n]!, text) < 0);
}
