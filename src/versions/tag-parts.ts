// Finds the parts of a tag by index: a name, an optional `v`, a release, and the tokens of a suffix. Only ASCII digits
// and ASCII case are known here, so that no engine's version of Unicode can change a key.

import { digitsEnd, isDigit } from '../kinds/ascii-numbers';
import { charCodeAt, lengthOf, unitAt } from '../scan/characters';
import { CAPITAL_A, CAPITAL_Z, DOT, HYPHEN, SMALL_A, SMALL_V, SMALL_Z, TILDE, UNDERSCORE } from '../scan/units';
import { withHashesAsWords } from './hashes';
import { asciiLowerCase } from './scheme';
import { OTHER_WORD, rankOfWord } from './tag-words';

/** Each of the special forms that `plainTag` reads has one of these, and most tags have none. */
const SIGN_OF_SPECIAL_FORM = /@sha|\.7z|\.v|\du\d|jdk\d-|_\d+-[bj]|[\da-f]{7}/;

/**
 * The build of a Java release is a number, and neither a beta nor a minor version. So the `b` of `8u402-b06` and
 * `jdk8-b132` is read as a space, and so is the `_` of `21_35-jre`.
 */
const JAVA_BUILD =
  /((?:^|[^a-z\d.]|jdk|jre)(?:\d\d?u\d+[-_]?|1\.[5-8]\.0_\d+-)|jdk\d-)b(?=\d)|((?:^|[^\w.])\d\d)_(?=\d+-j(?:dk|re))/g;

/**
 * The text that the functions below read, in which each unit has the place that it has in the label. It is in lower
 * case but for its hashes, and it ends before the digest of an image. The extension `.7z` would be taken for a part of
 * the release, so it is read as the word `zz`.
 */
export function plainTag(label: string): string {
  const text = /[A-Z]/.test(label) ? asciiLowerCase(label) : label;
  if (!SIGN_OF_SPECIAL_FORM.test(text)) return text;
  const plain = text.replace(/@sha256:.*/s, '').replace(/\.7z(?![a-z\d])/g, '.zz');
  return withHashesAsWords(plain.replace(JAVA_BUILD, '$1$2 '));
}

/** What may stand before a release, from the surest sign to the weakest. Each match ends where the release starts. */
const BEFORE_RELEASE = [
  /^(?:v[._]?)?(?=\d)/g,
  // A number with a dot and a digit after it, or one of Java's such as `8u402`. If it is the day of a date, the release
  // is that whole date.
  /\D(?=(?:\d{4}-\d\d-\d\d|\d+)\.\d)|j(?:dk|re)(?=\d+u\d|\d- \d)|[^a-z\d](?=[5-8]u\d\d)/g,
  // A number that begins a word, follows a word of one letter, or has `_` and a digit after it.
  /(?:^|[^a-z\d])[a-z]?(?=\d)|\D(?=\d+_\d)/g,
];

/** Where the release starts, or -1 if the label is no version. */
export function releaseStart(text: string): number {
  const skipped = referenceEnd(text) || afterNameWithDigit(text);
  // Most tags need no pattern.
  const first = unitAt(text, skipped) === SMALL_V ? skipped + 1 : skipped;
  if (isDigit(unitAt(text, first))) return first;
  const rest = text.slice(skipped);
  for (const pattern of BEFORE_RELEASE) {
    pattern.lastIndex = 0;
    if (pattern.test(rest)) return skipped + pattern.lastIndex;
  }
  return -1;
}

/** In an image reference or `name@version`, the place after the `:` or `@`. Otherwise 0. */
function referenceEnd(text: string): number {
  if (!text.includes(':') && !text.includes('@')) return 0;
  // A host with its port and a scope both end in a slash.
  const start = text.lastIndexOf('/') + 1;
  const [, name, rest = ''] = /^([\w.-]+)[:@](\w.*)/.exec(text.slice(start)) ?? [];
  // The first is an epoch or the like, and the second is a picture such as `logo-1.2@2x.png`.
  if (!name || /^v?\d+(?![a-z\d])/.test(name) || /^\dx\./.test(rest)) return 0;
  const end = start + name.length + 1;
  const isTime = /(?:[^a-z\d]|\dt)[0-2]?\d:$/.test(text.slice(0, end).slice(-5)) && /^[0-5]\d(?!\.?\d)/.test(rest);
  const isRemark = !/^v?\d/.test(rest) && /\d\.\d/.test(name);
  return isTime || isRemark ? 0 : end;
}

/** After a name that starts with a digit, such as `7zip` or `3d-viewer`, the place of the release. Otherwise 0. */
function afterNameWithDigit(text: string): number {
  if (!isDigit(unitAt(text, 0)) || !isLetter(unitAt(text, digitsEnd(text, 0)))) return 0;
  const [head, word = ''] = /^(?:\d{1,3}([a-z]{2,})(?:\d[a-z\d]*)?|\d[a-z])(?=[-_ /])/.exec(text) ?? [];
  // `19beta3` is a version.
  if (!head || rankOfWord(word) !== OTHER_WORD) return 0;
  const rest = text.slice(head.length);
  const separator = rest.search(/[-_ /]v?\d+\.\d/);
  if (separator >= 0) return head.length + separator + 1;
  // So are `9e-1` and `0git20310105-1`, unlike `9base-6`.
  return head.endsWith(word) && word && /^.v?\d/.test(rest) ? head.length + 1 : 0;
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
const isLetter = (unit: number): boolean =>
  (unit >= SMALL_A && unit <= SMALL_Z) || (unit >= CAPITAL_A && unit <= CAPITAL_Z) || unit >= 0x80;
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
