// Finds the size at the start of a line or a field, for -h, and has `asBytes` read it.

import { asBytes } from 'alphadecimal/by';
import { type DecimalMark, EXPONENT, SIGN } from './exact';

const UNIT = /^(?:bytes?|[kmgtpezy]i?[bo]?|[bo])/i;
const WORD_END = /^[.,;:)\]]*(?:\s|$)/;

/** With no `decimal`, the mark is a dot, or else a comma that cannot mark thousands. */
export function createSizeReader(
  decimal: DecimalMark | undefined,
  separator: string | undefined,
): (text: string) => number | null {
  const marks: DecimalMark[] = decimal ? [decimal] : ['.', ','];
  const patterns = marks.map((mark) => {
    // With no separator, digits after a space are another field.
    const group = `[${mark === '.' ? ',' : '.'}'\\u00a0\\u202f${separator === undefined ? '' : ' '}]`;
    const whole = `[1-9]\\d{0,2}(?:${group}\\d{3}(?!\\d))+|\\d+|(?=[${mark}]\\d)`;
    return { mark, pattern: new RegExp(`^[ \\t]*${SIGN}?(?:${whole})(?:[${mark}]\\d+)?(?:${EXPONENT})?`) };
  });

  return (text) => {
    const field = separator === undefined ? text : text.split(separator, 1)[0]!;
    let longest = '';
    let longestMark = marks[0]!;
    for (const { mark, pattern } of patterns) {
      const number = pattern.exec(field)?.[0] ?? '';
      if (number.length > longest.length) [longest, longestMark] = [number, mark];
      if (field[longest.length] !== ',') break;
    }
    return longest ? bytesIn(longest + unitAtStart(field.slice(longest.length)), longestMark) : null;
  };
}

/** Reads a text that is all size. The units Z and Y are beyond `asBytes`, so they count as multiples of E. */
export function bytesIn(size: string, decimal: DecimalMark): number | null {
  const [, number, prefix, rest] = /^([^a-z]*)([zy])(.*)/is.exec(size) ?? [];
  if (!prefix) return asBytes(size, { decimal });
  const exabytes = asBytes(`${number}E${rest}`, { decimal });
  return exabytes && exabytes * 1024 ** (prefix.toUpperCase() === 'Z' ? 1 : 2);
}

/** What follows a number is often a name, as in `12 e.txt`, `10 Photos` or `3years`. */
function unitAtStart(text: string): string {
  const word = text.replace(/^[^\S\t]+/, '');
  const unit = UNIT.exec(word)?.[0] ?? '';
  const rest = word.slice(unit.length);
  // Directly after the number, sort(1) takes these letters whatever follows them.
  const isUnit =
    word === text ? /^[kKMGTPEZY]/.test(unit) || !/^\p{L}/u.test(rest) : WORD_END.test(rest) && !/^[a-z]$/.test(unit);
  return isUnit ? unit : '';
}
