// Finds the parts of a tag by index: a name, an optional `v`, a release, and the tokens of a suffix. Only ASCII digits
// and ASCII case are known here, so that no engine's version of Unicode can change a key.

import { digitsEnd, isDigit } from '../kinds/ascii-numbers';
import { charCodeAt, lengthOf, unitAt } from '../scan/characters';
import { DOT, HYPHEN, SMALL_A, SMALL_V, SMALL_Z, TILDE, UNDERSCORE } from '../scan/units';

/**
 * The text that the functions below read. It is in lower case and has the label's length. The extension `.7z` would be
 * taken for a part of the release, so it is read as the word `zz`.
 */
export function plainTag(label: string): string {
  if (!/[A-Z]|\.7z/.test(label)) return label;
  return label.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase()).replace(/\.7z(?![a-z\d])/g, '.zz');
}

/** What may stand before a release, from the surest sign to the weakest. Each match ends where the release starts. */
const BEFORE_RELEASE = [
  /^(?:v[._]?)?(?=\d)/g,
  // A number with a dot and a digit after it. If it is the day of a date, the release is that whole date.
  /\D(?=(?:\d{4}-\d\d-\d\d|\d+)\.\d)/g,
  // A number that begins a word, follows a word of one letter, or has `_` and a digit after it.
  /(?:^|[^a-z\d])[a-z]?(?=\d)|\D(?=\d+_\d)/g,
];

/** Where the release starts, or -1 if the label is no version. */
export function releaseStart(text: string): number {
  // Most tags need no pattern.
  const first = unitAt(text, 0) === SMALL_V ? 1 : 0;
  if (isDigit(unitAt(text, first))) return first;
  for (const pattern of BEFORE_RELEASE) {
    pattern.lastIndex = 0;
    if (pattern.test(text)) return pattern.lastIndex;
  }
  return -1;
}

/** The release runs on over the numbers that are joined as its first two are. */
export function releaseEnd(text: string, start: number): number {
  const length = lengthOf(text);
  let end = digitsEnd(text, start);
  const joint = unitAt(text, end);
  if (joint !== DOT && joint !== UNDERSCORE && joint !== HYPHEN) return end;
  for (let index = end + 1; index < length; index++) {
    const unit = charCodeAt.call(text, index);
    if (isDigit(unit)) end = index + 1;
    else if (unit !== joint || index > end) break;
  }
  return end;
}

/** Where the last word or number of the name ends. A `v` before the release is no part of the name. */
export function nameEnd(text: string, release: number): number {
  if (release === 0) return 0;
  const isAt = (index: number, unit: number): boolean => index >= 0 && unitAt(text, index) === unit;
  const v = release - (isAt(release - 1, DOT) || isAt(release - 1, UNDERSCORE) ? 2 : 1);
  let end = isAt(v, SMALL_V) && (v === 0 || !/[a-z\d]/.test(text[v - 1]!)) ? v : release;
  while (end > 0 && !isInToken(charCodeAt.call(text, end - 1))) end--;
  return end;
}

export function suffixEnd(text: string, suffix: number): number {
  const plus = text.indexOf('+', suffix);
  return plus < 0 ? text.length : plus;
}

/** Every unit outside ASCII counts as a letter. */
const isLetter = (unit: number): boolean => (unit >= SMALL_A && unit <= SMALL_Z) || unit >= 0x80;
const isInToken = (unit: number): boolean => isDigit(unit) || isLetter(unit);

/** Skips separators, up to the next number, word or `~`, or else up to `limit`. */
export function tokenStart(text: string, index: number, limit: number): number {
  for (let unit; index < limit && !isInToken((unit = charCodeAt.call(text, index))) && unit !== TILDE;) index++;
  return index;
}

export function tokenEnd(text: string, start: number, limit: number): number {
  const first = charCodeAt.call(text, start);
  if (isDigit(first)) return digitsEnd(text, start);
  let end = start + 1;
  if (first !== TILDE) while (end < limit && isLetter(charCodeAt.call(text, end))) end++;
  return end;
}
