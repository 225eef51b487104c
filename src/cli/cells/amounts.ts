// Reads the amounts that -n, -g and -h compare, from the start of a text.

import { asBytes } from 'alphadecimal/by';
import type { Flags } from '../arguments/flags';
import type { NumberLetter } from '../arguments/letters';

/** A number, or its digits where a float would round them, or null if there is none. */
export type Amount = number | string | null;

export type DecimalMark = '.' | ',';

const EXACT_DIGITS = 15;

export const SIGN = '[-+\\u2212]';
export const EXPONENT = '[eE][-+]?\\d+';

/** The parts of a number as they were found. The whole part may have marks between its groups. */
export function toAmount(sign = '', whole = '', fraction = '', exponent = ''): Amount {
  const digits = whole.replace(/\D/g, '');
  const plain = `${sign === '' || sign === '+' ? '' : '-'}${digits || 0}.${fraction || 0}`;
  return exponent || digits.length + fraction.length <= EXACT_DIGITS ? Number(plain + exponent) : plain;
}

/** The mark that --decimal gives, or that --thousands leaves. */
export function decimalMarkOf({ decimal, thousands }: Flags): DecimalMark | undefined {
  return (decimal as DecimalMark | undefined) ?? (thousands === '.' ? ',' : thousands === ',' ? '.' : undefined);
}

/** A pattern for the mark that --thousands gives. */
export const groupMarkPattern = (mark: string): string => (mark === ' ' ? '[ \\u00a0\\u202f]' : `[${mark}]`);

/** As in sort(1), a text that starts with no number is 0 for -n, and has no amount for the other two. */
export function createAmountReader(letter: NumberLetter, flags: Flags): (text: string) => Amount {
  const decimal = decimalMarkOf(flags) ?? '.';
  if (letter === 'h') {
    const readSize = createSizeReader(decimal);
    return (text) => readSize(text).bytes;
  }
  const grouped = flags.thousands ? `\\d{1,3}(?:${groupMarkPattern(flags.thousands)}\\d{3}(?!\\d))+|` : '';
  const exponent = letter === 'g' ? `(${EXPONENT})?` : '';
  const number = new RegExp(`^[ \\t]*(${SIGN})?(${grouped}\\d+|(?=[${decimal}]\\d))(?:[${decimal}](\\d*))?${exponent}`);
  return (text) => {
    const match = number.exec(text);
    if (match) return toAmount(match[1], match[2], match[3], match[4]);
    return letter === 'n' ? 0 : infinityIn(text);
  };
}

function infinityIn(text: string): Amount {
  const match = /^[ \t]*([-+]?)inf(?:inity)?\b/i.exec(text);
  return match && (match[1] === '-' ? -Infinity : Infinity);
}

/**
 * Finds where the size at the start of a text ends, and has `asBytes` read it. A unit that stands apart must be a word
 * of its own, or `10 Photos` would be ten petabytes.
 */
export function createSizeReader(decimal: DecimalMark): (text: string) => { bytes: number | null; rest: string } {
  const group = `[${decimal === '.' ? ',' : '.'} \\u00a0\\u202f]`;
  const whole = `\\d{1,3}(?:${group}\\d{3}(?!\\d))+|\\d+|(?=[${decimal}]\\d)`;
  const number = `${SIGN}?(?:${whole})(?:[${decimal}]\\d+)?(?:${EXPONENT})?`;
  const unit = '(?:bytes?|[kmgtpe]i?[bo]?|[bo])';
  const size = new RegExp(`^[ \\t]*${number}(?:${unit}|[^\\S\\t]+${unit}(?![\\p{L}\\p{N}]))?`, 'iu');
  return (text) => {
    const start = size.exec(text)?.[0] ?? '';
    return { bytes: asBytes(start, { decimal }), rest: text.slice(start.length) };
  };
}
