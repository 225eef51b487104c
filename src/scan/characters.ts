// What the scanner knows about a code point, packed into one small integer: its folded rank above these flags.
// Traits are worked out on first sight and kept, so a comparison only looks them up.

import { digitValue } from './digits';
import { DIGIT_RANK, fold, isDroppedMark, rankOfFolded } from './fold';

const ASTRAL = 1;
export const DIGIT = 2;
/** Categories L and M. */
export const LETTER = 4;
export const CAPITAL = 8;
export const DROPPED = 16;
/** Not a surrogate, a pair of them or a dropped mark: one unit that has a rank of its own. */
export const PLAIN = 32;
/** A dot, a slash or a backslash, which can end a part of a path. */
export const SPLITS_PATH = 64;
export const FLAG_BITS = 7;

/** The unit past the end of every string. */
export const PAST_END = 0x10000;
/** The traits of an end: the lowest rank, and no flag that says what it is. */
export const END_TRAITS = (0 << FLAG_BITS) | PLAIN;

/** The traits of each UTF-16 unit and of the end; 0 for those not seen yet. */
export const knownTraits = /* @__PURE__ */ new Int32Array(PAST_END + 1).fill(END_TRAITS, PAST_END);
const pairTraits: Record<number, number> = {};

// Hot code reads strings through the next four. docs/contributing.md says why.

// eslint-disable-next-line @typescript-eslint/unbound-method
export const { charCodeAt, codePointAt } = String.prototype;

export const lengthOf = (text: string): number => ('' + text).length;

/** The UTF-16 unit at `index`, or `PAST_END`. */
export const unitAt = (text: string, index: number): number =>
  index < lengthOf(text) ? charCodeAt.call(text, index) : PAST_END;

/** How many units two strings have in common at their start. */
export const sharedLength = (a: string, b: string): number => {
  const aLength = lengthOf(a);
  const bLength = lengthOf(b);
  let index = 0;
  while (index < aLength && index < bLength && charCodeAt.call(a, index) === charCodeAt.call(b, index)) index++;
  return index;
};

export const widthOf = (traits: number): number => 1 + (traits & ASTRAL);

export const rankOf = (traits: number): number => traits >> FLAG_BITS;

/** A digit's value. For anything else the result is outside 0 to 9. */
export const digitOf = (traits: number): number => rankOf(traits) - DIGIT_RANK;

/** The traits of the code point that starts at `index`. */
export const traitsAt = (text: string, index: number): number => {
  const traits = knownTraits[unitAt(text, index)]!;
  return traits & PLAIN ? traits : traitsOf(text.codePointAt(index)!);
};

export function traitsOf(codePoint: number): number {
  const known = codePoint < PAST_END ? knownTraits : pairTraits;
  return (known[codePoint] ||= codePoint < 0x80 ? describeAscii(codePoint) : describeBeyondAscii(codePoint));
}

/** Categories L, M and N, which rank above all others. */
export function isWordCharacter(traits: number): boolean {
  return rankOf(traits) >= DIGIT_RANK;
}

/** The traits of the code point that ends just before `index`. */
export function traitsBefore(text: string, index: number): number {
  const pair = index > 1 ? traitsAt(text, index - 2) : 0;
  return pair & ASTRAL ? pair : index > 0 ? traitsAt(text, index - 1) : END_TRAITS;
}

function describeAscii(codePoint: number): number {
  const character = String.fromCharCode(codePoint);
  const lowered = character.toLowerCase();
  if (lowered >= '0' && lowered <= '9') return ((DIGIT_RANK + +lowered) << FLAG_BITS) | DIGIT | PLAIN;
  const isLetter = lowered >= 'a' && lowered <= 'z';
  const role = isLetter ? LETTER : './\\'.includes(character) ? SPLITS_PATH : 0;
  const flags = role | (lowered === character ? 0 : CAPITAL) | PLAIN;
  return (rankOfFolded(lowered, isLetter) << FLAG_BITS) | flags;
}

// A pattern with a Unicode property takes about as long to compile as a thousand names take to sort. So the commonest
// letters are told without one.

function describeBeyondAscii(codePoint: number): number {
  if (isCaselessLetter(codePoint)) return ((DIGIT_RANK + codePoint) << FLAG_BITS) | LETTER | PLAIN;
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  const form = codePoint > 0xffff ? ASTRAL : isDroppedMark(codePoint) ? DROPPED : isSurrogate ? 0 : PLAIN;
  const digit = digitValue(codePoint);
  if (digit >= 0) return ((DIGIT_RANK + digit) << FLAG_BITS) | DIGIT | form;

  const character = String.fromCodePoint(codePoint);
  const lowered = character.toLowerCase();
  // Below U+2000, whatever has a case is a letter.
  const isLetter =
    form === DROPPED || (codePoint < 0x2000 && lowered !== character.toUpperCase()) || isLetterOrMark(character);
  const rank = rankOfFolded(fold(character), isLetter || /\p{N}/u.test(character));
  return (rank << FLAG_BITS) | (isLetter ? LETTER : 0) | (lowered === character ? 0 : CAPITAL) | form;
}

/** The everyday letters and marks of Hebrew, Arabic, Thai, Japanese, Chinese and Korean. Folding changes none of them. */
const isCaselessLetter = (codePoint: number): boolean =>
  (codePoint >= 0x5d0 && codePoint <= 0x5ea) ||
  (codePoint >= 0x620 && codePoint <= 0x65f) ||
  (codePoint >= 0xe01 && codePoint <= 0xe3a) ||
  (codePoint >= 0xe40 && codePoint <= 0xe4e) ||
  codePoint === 0x3005 ||
  (codePoint >= 0x3041 && codePoint <= 0x3096) ||
  (codePoint >= 0x30a1 && codePoint <= 0x30ff && codePoint !== 0x30fb) ||
  (codePoint >= 0x4e00 && codePoint <= 0x9ffc) ||
  (codePoint >= 0xac00 && codePoint <= 0xd7a3);

/** Two patterns compile faster than one for both categories, and most texts need only the first. */
const isLetterOrMark = (character: string): boolean => /\p{L}/u.test(character) || /\p{M}/u.test(character);
