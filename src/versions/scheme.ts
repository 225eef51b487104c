// What a version scheme is made of. A scheme is one function from a label to its key, and the core derives the
// comparator, the stored key and the digests for `sort` from that. A key is a row of markers, numbers and words, and no
// key may be the start of another. Keys are stored, so a released scheme never changes; docs/key-format.md specifies
// them.

import { END, GROUP_DIGITS, HIGHEST, writeCount } from '../key/writer';
import type { ParsedVersion, VersionScheme } from '../options/types';

/** For a label that the scheme does not allow, `keyOf` gives the empty string, and `parse` gives `undefined`. */
export function createScheme(
  name: string,
  keyOf: VersionScheme['keyOf'],
  parse: VersionScheme['parse'],
): VersionScheme {
  return Object.freeze({ [Symbol.toStringTag]: 'VersionScheme' as const, name, keyOf, parse });
}

/**
 * A version of an ecosystem, which has neither names nor variants. Its release is the numbers with dots between them at
 * the start of `text`, after an optional `v`.
 */
export function plainVersion(text: string, isPreRelease: boolean): ParsedVersion {
  const parts = /^v?([\d.]*)/i.exec(text)![1]!.split('.');
  const gap = parts.indexOf('');
  return { name: '', release: parts.slice(0, gap < 0 ? undefined : gap).map(Number), isPreRelease, variant: '' };
}

/** A scheme may have this many markers. */
export const MARKERS = 16;

/** Most counts are below this, and need no buffer. */
export const ONE_SYMBOL_COUNTS = 50;
const scratch = { bytes: /* @__PURE__ */ new Uint8Array(6), length: 0 };

function count(value: number): string {
  if (value < ONE_SYMBOL_COUNTS) return String.fromCharCode(END + 1 + value);
  scratch.length = 0;
  writeCount(scratch, value);
  let symbols = '';
  for (let index = 0; index < scratch.length; index++) symbols += String.fromCharCode(scratch.bytes[index]!);
  return symbols;
}

/**
 * One symbol that stands for something like `rc` or the end of the label. Markers go by their rank, from 0, and precede
 * all numbers.
 */
export const marker = (rank: number): string => count(rank);

/** Takes ASCII digits of any length. No digits at all are 0. */
export function number(digits: string): string {
  const significant = digits.length > GROUP_DIGITS ? digits.replace(/^0+/, '') : digits;
  if (significant.length <= GROUP_DIGITS) return count(MARKERS + Number(significant));
  return String.fromCharCode(HIGHEST) + count(significant.length) + significant;
}

/** An item that follows every number. No key may start with it. */
export const ABOVE_NUMBERS = '~~';

/** Words go by their UTF-16 units. A marker has to stand before one, since its symbols could be taken for a number. */
export function word(text: string): string {
  // Few words have a unit to escape, and `replace` is slow even when it finds none.
  return (/[^#-|]/.test(text) ? text.replace(/[^#-|]/g, escaped) : text) + String.fromCharCode(END);
}

const escaped = (unit: string): string => (unit < '#' ? '"' : '}') + count(unit.charCodeAt(0));

/** Takes a token that is all digits or has none. */
export const isDigits = (token: string): boolean => token >= '0' && token < ':';

/** Unlike `trim`, this knows only ASCII, and so does the same on every engine. */
export function withoutOuterBlanks(label: string): string {
  let end = label.length;
  while (end > 0 && /[\t-\r ]/.test(label[end - 1]!)) end--;
  return label.slice(0, end).replace(/^[\t-\r ]+/, '');
}

/** Unlike `toLowerCase`, this keeps the length, and does the same on every engine. */
export const asciiLowerCase = (label: string): string => label.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
